package pack

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// follow looks up a goto as the driver does.
func (p *Tables) follow(s lalr.State, nonterminal grammar.Symbol) lalr.State {
	column, usual, _ := p.GotoColumn(nonterminal)
	if cell := int(p.pgo[s]) + column; int(p.gotoChk[cell]) == column {
		return lalr.State(p.gotos[cell])
	}
	return usual
}

// compare checks every cell of the layouts with and without sets against the plain table.
func compare(table *lalr.Table) error {
	for _, limit := range []int{math.MinInt, math.MaxInt} {
		p := &Tables{table: table}
		p.packActions(limit)
		p.packGotos()
		for s := range lalr.State(len(table.States)) {
			if table.IsFinal(s) {
				continue // the parser accepts instead of entering it
			}
			if reads := p.pact[s] > 0; reads != table.Rows[s].NeedsLookahead {
				return fmt.Errorf("state %d: reads a lookahead = %v", s, reads)
			}
			for token := range table.Grammar.Tokens() {
				want := table.Action(s, token)
				if want.Kind == lalr.Accept {
					want.Target = 0
				}
				if got := p.Action(s, token); got != want {
					return fmt.Errorf("state %d on %s: got %v, want %v", s, table.Grammar.Name(token), got, want)
				}
			}
			for _, want := range table.States[s].Gotos {
				if got := p.follow(s, table.States[want].Symbol); got != want {
					return fmt.Errorf("goto of state %d: got %d, want %d", s, got, want)
				}
			}
		}
	}
	return nil
}

func build(t *testing.T, text, dialect string) *lalr.Table {
	spec, problems := yaccfront.Read(source.NewFile("g.y", text), yaccfront.Options{Defines: map[string]string{"dialect": dialect}})
	if spec == nil {
		t.Fatalf("%v\n%s", problems, text)
	}
	table, err := lalr.Build(spec.Grammar, spec.Construction)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestCorpus(t *testing.T) {
	if os.Getenv("ANOA_CORPUS") == "" {
		t.Skip("ANOA_CORPUS is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("ANOA_CORPUS"), "*.y"))
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		table := build(t, string(text), "bison")
		if err := compare(table); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestRandomGrammars(t *testing.T) {
	symbols := strings.Fields("'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' error A B C D A B C D")
	rightSide := rapid.SliceOfN(rapid.SampledFrom(symbols), 0, 4)
	grammars := rapid.Custom(func(t *rapid.T) string {
		text := "%left 'a' 'b'\n%nonassoc 'c' error\n%right 'd'\n%%\n"
		for _, lhs := range "ABCD" {
			text += string(lhs) + ": " + rapid.SampledFrom(symbols[:9]).Draw(t, "token")
			for _, rhs := range rapid.SliceOfN(rightSide, 0, 6).Draw(t, "rules") {
				text += " | " + strings.Join(rhs, " ")
			}
			text += " ;\n"
		}
		return text
	})
	for seed := range 500 {
		text := grammars.Example(seed)
		if err := compare(build(t, text, []string{"goyacc", "bison"}[seed%2])); err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
	}
}
