package emit

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// An example is the cell of the table at which a %error example fails.
type example struct {
	State   lalr.State
	Column  int
	Message string
}

func (w *writer) runExamples(problems *source.Diagnostics) []example {
	var examples []example
	seen := make(map[example]bool)
	for _, e := range w.spec.ErrorExamples {
		state, symbol, fails := runExample(w.table, e.Symbols)
		switch {
		case !fails:
			problems.Errorf(e.Span, "this example reaches no syntax error").Mend("end it with a token that cannot follow the others")
		case !w.table.Grammar.IsToken(symbol):
			problems.Errorf(e.Span, "this example fails at the nonterminal %s", w.table.Grammar.Name(symbol)).Mend("end it with a token that cannot follow the others")
		case !seen[example{State: state, Column: w.tables.Column(symbol)}]:
			seen[example{State: state, Column: w.tables.Column(symbol)}] = true
			examples = append(examples, example{state, w.tables.Column(symbol), e.Message})
		}
	}
	return examples
}

// runExample feeds tokens and nonterminals to the parser until it fails.
func runExample(t *lalr.Table, symbols []grammar.Symbol) (lalr.State, grammar.Symbol, bool) {
	g := t.Grammar
	stack := []lalr.State{t.Entry(0)}
	// A cyclic grammar could reduce for ever.
	for steps := (len(symbols) + 64) * len(g.Rules); len(symbols) > 0 && steps > 0; steps-- {
		top, symbol := stack[len(stack)-1], symbols[0]
		action := t.DefaultAction(top)
		if g.IsToken(symbol) {
			action = t.Action(top, symbol)
		} else if target := t.Successor(top, symbol); target != lalr.NoState {
			action = lalr.Action{Kind: lalr.Shift, Target: target}
		}
		switch action.Kind {
		case lalr.Error:
			return top, symbol, true
		case lalr.Accept:
			symbols = nil
		case lalr.Shift:
			stack, symbols = append(stack, action.Target), symbols[1:]
		case lalr.Reduce:
			rule := g.Rules[action.Rule]
			stack = stack[:len(stack)-len(rule.RHS)]
			stack = append(stack, t.Successor(stack[len(stack)-1], rule.LHS))
		}
	}
	return lalr.NoState, grammar.NoSymbol, false
}
