package json

import (
	standard "encoding/json"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
)

func Example() {
	fmt.Println(Parse(`{"primes": [2, 3, 5], "more": true}`))
	fmt.Println(Parse(`{"primes": [2, 3 5]}`))
	// Output:
	// map[more:true primes:[2 3 5]] <nil>
	// <nil> 1:18: syntax error: unexpected number, expecting ',' or ']'
}

func document(random *rand.Rand, depth int) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	text := func() string {
		var b strings.Builder
		for range random.IntN(4) {
			b.WriteString(pick("a", "é", "😀", `\n`, `\"`, `\/`, `\\`, `\u00e9`, `\ud83d`, `\ude00`, "\xff", " "))
		}
		return `"` + b.String() + `"`
	}
	kind := random.IntN(5)
	if depth == 0 || kind < 2 {
		return pick(text(), text(), "true", "false", "null", "0", "-0", "12.5", "-3e2", "1E-2", "1e999")
	}
	parts := make([]string, random.IntN(4))
	for i := range parts {
		if parts[i] = pick("", " ", "\n") + document(random, depth-1); kind == 2 {
			parts[i] = text() + ":" + parts[i]
		}
	}
	if kind == 2 {
		return "{" + strings.Join(parts, ",") + "}"
	}
	return "[" + strings.Join(parts, ",") + "]"
}

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	accepted, rejected := 0, 0
	for i := range 10_000 {
		text := document(random, 4)
		if i%2 == 1 {
			const noise = "[]{}:,\"\\ 0-.eu\x00\t"
			at, n := random.IntN(len(text)), random.IntN(len(noise))
			text = text[:at] + noise[n:n+random.IntN(2)] + text[at+random.IntN(2):]
		}
		var want any
		failure := standard.Unmarshal([]byte(text), &want)
		got, err := Parse(text)
		switch {
		case (err == nil) != (failure == nil) || err == nil && !reflect.DeepEqual(got, want):
			t.Fatalf("%q: got %#v, %v; want %#v, %v", text, got, err, want, failure)
		case err == nil:
			accepted++
		default:
			rejected++
		}
	}
	if accepted < 2000 || rejected < 2000 {
		t.Errorf("%d accepted and %d rejected: the documents are too much alike", accepted, rejected)
	}
}
