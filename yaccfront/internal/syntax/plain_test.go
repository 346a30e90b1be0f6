package syntax

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/alecthomas/participle/v2/lexer"
	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

func TestShortcutBuildsParticiplesTree(t *testing.T) {
	words := strings.Fields(`a a b 'c' "d" {} {} | | ; %prec <t> 1 , [l] = %empty`)
	random, taken := rand.New(rand.NewPCG(1, 1)), 0
	for i := range 5000 {
		name, text := "%token", ""
		if i%2 == 0 {
			name, text = "", "head:"
		}
		for range random.IntN(8) {
			text += " " + words[random.IntN(len(words))]
		}
		tokens := Scan(source.NewFile("", text)).Tokens
		got := parsePlain(name, tokens)
		if got == nil {
			continue
		}
		taken++
		peeking, _ := lexer.Upgrade(&replay{tokens})
		want, err := forms()[name].parse(peeking)
		if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); err != nil || diff != "" {
			t.Fatalf("%s %s: %v\n%s", name, text, err, diff)
		}
	}
	if taken < 1000 {
		t.Errorf("the shortcut was taken only %d times", taken)
	}
}
