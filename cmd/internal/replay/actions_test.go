package replay

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// In this grammar, {N} stands for a random action after N symbols, and {N!}
// for one that has no $1 in its place.
const skeleton = `%token <a> 'n'
%%
top: list {1} ;
list: item | list item {2} | list error ';' {3} ;
item: sum ';' | 'p' sum {2!} optional ';' {5} | 'q' word ';' {3} ;
sum: word {1} | sum '+' word {3} ;
word: 'n' | 'm' {1} | '(' sum ')' {3} ;
optional: {0!} | ',' sum {2} ;
`

const skeletonProgram = `%%{
package parser

import "fmt"
%%}
%%union {
	a, b, c int
	d box
}
%s
%%%%
type box struct{ n int; pair [2]int }

func (b *box) bump() int { b.n += 3; return b.n }

var seen []int

func see(n int) int { seen = append(seen, n); return n%%1000 + 1 }

func set(p *int, n int) { *p = n }

type lexer struct{ input []int }

func (l *lexer) Lex(v *yySymType) int {
	if len(l.input) == 0 {
		return 0
	}
	n, token := len(l.input), l.input[0]
	l.input, v.a, v.b, v.c, v.d = l.input[1:], n, 100+n, 200+n, box{300 + n, [2]int{n, n}}
	return int("???n;pq+m(),"[token])
}

func (l *lexer) Error(string) { see(-1) }

func Parse([]int, bool) uint64 { return 0 }

func Replay(input []int) string {
	seen = nil
	status := yyParse(&lexer{input})
	return fmt.Sprint(seen, "\t", status, "\t")
}
`

// In these statements R is a field of $$, V one of any value, F one of $1,
// and B is a box.
var statements = []string{
	"R = see(V)", "R = see(V)", "R = F", "R = 7", "R += F", "see(V)", "see(F)", "see(R)", "V = see(V)", "F++",
	"R, V = V, R", "R = 5; see(F)", "if see(V)%2 == 0 { R = F + 1 }", "if see(V)%2 == 0 { break }",
	"for i := 0; i < 2; i++ { R = see(F) }", "for R = range [3]int{} { see(F) }",
	"{ f := func() int { return F }; R = 9; see(f()) }", "func() { defer func() { R = see(F) }(); R = 4 }()",
	"{ p := &F; R = 11; see(*p) }", "{ p := &R; *p = 12; see(F) }", "set(&F, 13)", "set(&R, see(F))",
	"see(B.bump())", "{ m := B.bump; B.n = 1; see(m()) }", "B = B", "see(B.n)", "{ s := B.pair[:]; s[0]++; see(B.pair[0]) }",
	"B.pair[1] = see(V)", "B = box{n: B.bump()}", "see($<a>0)",
}

var rawStatements = []string{"see(yyVAL.b)", "yyVAL.c = see(V)", "see(yyDollar[len(yyDollar)-1].c)", "see(yyS[yypt].b)", "yyVAL = yyDollar[0]"}

func randomAction(random *rand.Rand, operands int, fresh bool, pool []string) string {
	var code []string
	if fresh { // goyacc leaves junk in such a $$
		code = append(code, "$<a>$, $<b>$, $<c>$, $<d>$ = 1, 2, 3, box{}")
	}
	for range random.IntN(4) {
		code = append(code, pool[random.IntN(len(pool))])
	}
	// Statements that share a field are the ones that can disturb each other.
	fields := string(rune('a' + random.IntN(3)))
	fields += fields + fields + "abc"
	return "{\n" + regexp.MustCompile(`\b[RVFB]\b`).ReplaceAllStringFunc(strings.Join(code, "\n"), func(kind string) string {
		field, place := fields[random.IntN(len(fields))], "$"
		if kind == "B" {
			field = 'd'
		}
		switch n := random.IntN(operands + 1); {
		case kind == "R" || operands == 0:
		case kind == "F" || kind == "B" && n > 1:
			place = "1"
		case n > 0:
			place = fmt.Sprint(n)
		}
		return fmt.Sprintf("$<%c>%s", field, place)
	}) + "\n}"
}

// TestRandomActions checks that no action can tell that $$ lies in the place
// of $1, or that fields which nobody reads are left behind.
func TestRandomActions(t *testing.T) {
	random, m, goyacc := rand.New(rand.NewPCG(*seed, 4)), &Module{Dir: t.TempDir()}, buildGoyacc(t)
	marker := regexp.MustCompile(`\{\d!?\}`)
	var texts []string
	for i := range *grammars {
		// A few statements at a time leave most fields dead.
		var pool []string
		for range 2 + random.IntN(8) {
			pool = append(pool, statements[random.IntN(len(statements))])
		}
		if pool = append(pool, statements[i%len(statements)], "see(V)"); i%6 == 0 {
			pool = append(pool, rawStatements[i/6%len(rawStatements)])
		}
		text := fmt.Sprintf(skeletonProgram, marker.ReplaceAllStringFunc(skeleton, func(mark string) string {
			return randomAction(random, int(mark[1]-'0'), mark[2] == '!', pool)
		}))
		generate(t, m, text, goyacc)
		generate(t, m, text, "")
		texts = append(texts, text)
	}
	program := must(m.Build("-gcflags=-N -l"))(t)
	_, table := read(t, marker.ReplaceAllString(skeleton, "{}"), grammar.Goyacc)
	inputs := Inputs(table, 1, 100, 20)
	for i, text := range texts {
		want, got := must(Outcomes(program, 2*i, inputs))(t), must(Outcomes(program, 2*i+1, inputs))(t)
		for k := range inputs {
			if got[k] != want[k] {
				t.Fatalf("on %v\n   got %v\ngoyacc %v\n%s", inputs[k], got[k], want[k], text)
			}
		}
	}
}
