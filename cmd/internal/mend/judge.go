package mend

import (
	"fmt"
	"strings"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A trial costs about as much as the table, so a large grammar gets fewer.
const (
	statesToRebuild = 40_000
	minTrials       = 4
)

// A judge tries proposals, each only once.
type judge struct {
	spec         *yaccfront.Spec
	options      yaccfront.Options
	before       census
	neverReduced int
	lostShifts   int
	trials       map[string]trial // by their edits
	maxTrials    int
}

// A trial is the outcome of a proposal. Its mend is nil if that did harm.
type trial struct {
	mend  *Mend
	after census
}

// A census counts conflicts by a description that survives the renumbering of
// states, rules and symbols.
type census map[string]int

func newJudge(spec *yaccfront.Spec, options yaccfront.Options, table *lalr.Table) *judge {
	maxTrials := max(minTrials, statesToRebuild/(len(table.States)+len(spec.File.Text)/100))
	return &judge{spec, options, takeCensus(spec, table.Conflicts), len(table.NeverReduced()), countLostShifts(table), make(map[string]trial), maxTrials}
}

// try returns p as a Mend if it removes the conflicts of a group.
func (j *judge) try(p proposal, group *counterexample.Group) *Mend {
	key := fmt.Sprint(p.edits)
	t, tried := j.trials[key]
	if !tried && len(j.trials) < j.maxTrials {
		t = j.rebuild(p)
		j.trials[key] = t
	}
	for conflict, count := range takeCensus(j.spec, group.Conflicts) {
		if t.after[conflict] > j.before[conflict]-count {
			return nil
		}
	}
	return t.mend
}

func (j *judge) rebuild(p proposal) trial {
	file := j.spec.File
	text, ok := apply(file, source.SpanOf(0, len(file.Text)), p.edits)
	if !ok {
		return trial{}
	}
	spec, _ := yaccfront.Read(source.NewFile(file.Name, text), j.options)
	if spec == nil {
		return trial{}
	}
	table, err := lalr.Build(spec.Grammar, j.spec.Construction)
	if err != nil || len(table.NeverReduced()) > j.neverReduced || p.onlyShifts && countLostShifts(table) > j.lostShifts {
		return trial{}
	}
	after := takeCensus(spec, table.Conflicts)
	for conflict, count := range after {
		if count > j.before[conflict] {
			return trial{}
		}
	}
	return trial{&Mend{p.message, changes(file, p.edits)}, after}
}

func countLostShifts(table *lalr.Table) (n int) {
	for _, d := range table.Decisions {
		if d.Outcome != precedence.Shift {
			n++
		}
	}
	return n
}

func takeCensus(spec *yaccfront.Spec, conflicts []lalr.Conflict) census {
	g := spec.Grammar
	counts := make(census)
	for _, c := range conflicts {
		words := []string{g.Name(c.Token)}
		for _, r := range [2]grammar.RuleID{c.Rule, c.Earlier} {
			if r == grammar.NoRule {
				break
			}
			for _, s := range append([]grammar.Symbol{g.Rules[r].LHS}, g.Rules[r].RHS...) {
				if spec.Symbols[s].Origin != yaccfront.MidRule { // whose name is its position
					words = append(words, g.Name(s))
				}
			}
			words = append(words, ";")
		}
		counts[strings.Join(words, " ")]++
	}
	return counts
}
