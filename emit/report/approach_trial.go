package report

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// tokenToEnter runs the parser on an input and a few tokens that s acts on.
func (f *finder) tokenToEnter(a *approach, s lalr.State) *grammar.Symbol {
	const maxTokens = 12
	stack := []lalr.State{f.table.Entry(a.Start)}
	for _, token := range a.Input {
		stack = f.reduce(stack, token, lalr.NoState)
		action := f.table.Action(stack[len(stack)-1], token)
		if action.Kind != lalr.Shift && action.Kind != lalr.Accept {
			return nil
		}
		stack = append(stack, action.Target)
	}
	tried := 0
	for token := range f.table.Grammar.Tokens() {
		if _, acts := f.table.ExplicitAction(s, token); acts || token == grammar.End {
			if after := f.reduce(slices.Clone(stack), token, s); after[len(after)-1] == s {
				return &token
			}
			if tried++; tried == maxTokens {
				break
			}
		}
	}
	return nil
}

// reduce makes the reductions that a token causes, until it comes to the goal.
// Unlike the interpreter it gives up, for their number can be exponential, and
// it takes error for a token like any other.
func (f *finder) reduce(stack []lalr.State, token grammar.Symbol, goal lalr.State) []lalr.State {
	const maxReductions = 1000
	for range min(maxReductions, f.fuel) {
		action := f.table.Action(stack[len(stack)-1], token)
		if stack[len(stack)-1] == goal || action.Kind != lalr.Reduce {
			break
		}
		rule := f.table.Grammar.Rules[action.Rule]
		stack = stack[:len(stack)-len(rule.RHS)]
		stack = append(stack, f.table.Successor(stack[len(stack)-1], rule.LHS))
		f.fuel--
	}
	return stack
}
