package lalr_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// randomGrammar returns a small grammar, whose rules may be useless if asked.
// Every other one is built of contexts around overlapping phrases, since
// uniformly random rules are seldom the kind that needs states split.
func randomGrammar(seed uint64, uselessRules bool) string {
	for random := rand.New(rand.NewPCG(seed, 0)); ; {
		d := dice{random, 2 + random.IntN(5), 2 + random.IntN(6)}
		text := d.declarations() + "%%\n" + d.rules(seed%2 == 0)
		spec, _ := yaccfront.Read(source.NewFile("random.y", text), yaccfront.Options{})
		// The rules that occur in no sentence come last.
		if spec != nil && (uselessRules || spec.Grammar.Useful(grammar.RuleID(len(spec.Rules)-1))) {
			return text
		}
	}
}

type dice struct {
	*rand.Rand
	tokens, nonterminals int
}

func (d dice) token() string { return fmt.Sprintf("'%c'", 'a'+d.IntN(d.tokens)) }

// nonterminal returns one whose number is at least from, if there is any.
func (d dice) nonterminal(from int) string {
	from = min(from, d.nonterminals-1)
	return fmt.Sprint("n", from+d.IntN(d.nonterminals-from))
}

func (d dice) declarations() string {
	directives := []string{"%left", "%right", "%nonassoc", "%precedence"}
	var b strings.Builder
	for _, t := range d.Perm(d.tokens)[:d.IntN(d.tokens+1)] {
		if b.Len() == 0 || d.IntN(3) > 0 {
			b.WriteString("\n" + directives[d.IntN(len(directives))])
		}
		fmt.Fprintf(&b, " '%c'", 'a'+t)
	}
	if b.Len() > 0 && d.IntN(8) == 0 {
		b.WriteString(" error")
	}
	return b.String() + "\n"
}

func (d dice) rules(contexts bool) string {
	var b strings.Builder
	for n := range d.nonterminals {
		for range 1 + d.IntN(3) + max(0, 2-2*n) {
			var rhs []string
			switch {
			case contexts && n == 0:
				rhs = []string{d.token(), d.nonterminal(1), d.token()}
			case contexts && d.IntN(4) > 0:
				rhs = []string{"'a'", d.nonterminal(n + 1), d.token()}[:d.IntN(4)]
			default:
				for range d.IntN(5) {
					rhs = append(rhs, d.symbol())
				}
			}
			if d.IntN(3) == 0 {
				rhs = append(rhs, "%prec", d.token())
			}
			fmt.Fprintf(&b, "n%d: %s ;\n", n, strings.Join(rhs, " "))
		}
	}
	return b.String()
}

func (d dice) symbol() string {
	switch n := d.IntN(24); {
	case n == 0:
		return "error"
	case n == 1:
		return "{}"
	case n < 12:
		return d.nonterminal(0)
	}
	return d.token()
}

// defines are the values of %define variables.
type defines = map[string]string

func read(t testing.TB, text string, with defines) *yaccfront.Spec {
	t.Helper()
	spec, problems := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{Defines: with})
	if spec == nil {
		t.Fatal(problems)
	}
	return spec
}

func build(t testing.TB, g *grammar.Grammar, how grammar.Construction) *lalr.Table {
	t.Helper()
	table, err := lalr.Build(g, how)
	if err != nil {
		t.Fatal(err)
	}
	return table
}
