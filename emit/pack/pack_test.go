package pack

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// compare checks every cell of both layouts against the plain table.
func compare(table *lalr.Table) error {
	for _, limit := range []int{0, 1 << 20} {
		p := &Tables{table: table}
		p.packActions(limit)
		p.packGotos()
		for s := range lalr.State(len(table.States)) {
			if table.IsFinal(s) {
				continue // the parser accepts instead of entering it
			}
			if reads := p.pact[s] != 0; reads != table.Rows[s].NeedsLookahead {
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
				if got := p.Goto(s, table.States[want].Symbol); got != want {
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
		total, each := 0, ""
		for _, a := range Pack(table).Arrays() {
			total += a.Bytes()
			each += fmt.Sprint(" ", a.Name, "=", a.Bytes())
		}
		t.Log(filepath.Base(path), total, each)
	}
}
