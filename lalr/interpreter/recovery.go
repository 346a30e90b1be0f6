package interpreter

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// tokensOfSilence is how many tokens must be shifted after an error before
// the next is reported.
const tokensOfSilence = 3

// recover deals with a syntax error in the current state.
func (p *parser) recover() {
	if p.silence == 0 {
		p.observe(Step{Kind: Report})
		p.result.Errors = append(p.result.Errors, SyntaxError{p.consumed, p.lookahead, p.top(), Expected(p.table, p.atShift)})
	} else {
		p.observe(Step{Kind: Silent})
	}
	if p.silence == tokensOfSilence {
		// Nothing was shifted since the last error, so the token must go.
		if p.lookahead == grammar.End {
			p.finish(Abort)
			return
		}
		if p.lookahead != grammar.NoSymbol {
			p.observe(Step{Kind: Discard})
			p.dropLookahead()
		}
		if p.traits.DiscardsInPlace {
			return
		}
	}
	p.shiftError()
}

// shiftError pops to a state that can shift the error token, and shifts it.
func (p *parser) shiftError() {
	p.silence, p.checked = tokensOfSilence, false
	for !p.table.Rows[p.top()].Shifts.Has(grammar.Error) {
		if len(p.states) == 1 {
			p.finish(Abort)
			return
		}
		p.observe(Step{Kind: Pop})
		p.popTo(len(p.states) - 1)
	}
	p.push(ShiftError, grammar.Error, p.table.Successor(p.top(), grammar.Error))
}

// Expected returns the tokens, other than error, that a parser with this
// stack could shift next.
func Expected(t *lalr.Table, stack []lalr.State) []grammar.Symbol {
	var tokens []grammar.Symbol
	for token := range t.Grammar.Tokens() {
		if token != grammar.Error && canShift(t, stack, token) {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

// canShift reports whether a parser with this stack, which is left as it is,
// would shift token after whatever reductions it causes.
func canShift(t *lalr.Table, stack []lalr.State, token grammar.Symbol) bool {
	// The stack is stack + pushed; reductions shorten the first and never write to it.
	var pushed []lalr.State
	var loops loopDetector
	at := func(depth int) lalr.State {
		if depth > len(stack) {
			return pushed[depth-len(stack)-1]
		}
		return stack[depth-1]
	}
	for {
		depth := len(stack) + len(pushed)
		action := t.Action(at(depth), token)
		if action.Kind != lalr.Reduce {
			return action.Kind != lalr.Error
		}
		if loops.revisits(depth, moment{state: at(depth)}) {
			return false
		}
		rule := t.Grammar.Rules[action.Rule]
		depth -= len(rule.RHS)
		target := t.Successor(at(depth), rule.LHS)
		loops.poppedTo(depth)
		stack = stack[:min(depth, len(stack))]
		pushed = append(pushed[:depth-len(stack)], target)
	}
}
