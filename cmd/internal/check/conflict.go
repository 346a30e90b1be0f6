package check

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A choice is one of the two things that the parser could do in a conflict.
type choice struct {
	action lalr.ActionKind
	item   grammar.Item
	span   source.Span
	chosen bool
}

func (r *Report) choices(c *conflict) (choices [2]choice) {
	g := r.spec.Grammar
	taken := r.table.Action(c.Shown.State, c.Shown.Token)
	for i, item := range c.Items {
		rule := g.RuleOf(item)
		choices[i] = choice{lalr.Reduce, item, r.spec.Rules[rule].Span, taken.Kind == lalr.Reduce && taken.Rule == rule}
		if g.AfterDot(item) != grammar.NoSymbol {
			choices[i].action, choices[i].chosen = lalr.Shift, taken.Kind == lalr.Shift || taken.Kind == lalr.Accept
		}
	}
	return choices
}

// chosen says what the parser does, which may be neither of the choices if a
// third action competes.
func (r *Report) chosen(c *conflict) string {
	switch taken := r.table.Action(c.Shown.State, c.Shown.Token); taken.Kind {
	case lalr.Reduce:
		return "reduce by " + r.spec.Grammar.RuleString(taken.Rule)
	case lalr.Error:
		return "report a syntax error"
	}
	return "shift"
}

func (c *conflict) states() (states []lalr.State) {
	for _, each := range c.Conflicts {
		states = append(states, each.State)
	}
	return slices.Compact(states)
}

func names(g *grammar.Grammar, symbols []grammar.Symbol) []string {
	words := make([]string, len(symbols))
	for i, s := range symbols {
		words[i] = g.Name(s)
	}
	return words
}
