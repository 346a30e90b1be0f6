// Package classic holds the two textbook methods that are not LR: predictive
// parsing by an LL(1) table, and operator-precedence parsing.
//
// Both are for studying a grammar. Neither recovers from a syntax error.
package classic

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// Options adjust a run. The zero value parses the first start symbol.
type Options struct {
	Start int // an index into [grammar.Grammar.Starts]
	// Observe, if not nil, is called before each step is carried out.
	Observe func(Step)
}

// A StepKind is a move of one of the parsers.
type StepKind uint8

const (
	Expand   StepKind = iota // predictive: replace the top by a right side
	Match                    // predictive: pop the token that comes next
	Loop                     // predictive: the top is left-recursive; ends the parse
	Shift                    // operator: push the token that comes next
	Reduce                   // operator: replace the handle by a nonterminal
	Mismatch                 // operator: the handle fits no rule; ends the parse
	Accept                   // ends the parse
	Reject                   // the table has no entry; ends the parse
)

// A Step is a move with the configuration in which it is made. Its slices are
// valid only during the call of [Options.Observe].
type Step struct {
	Kind     StepKind
	Stack    []grammar.Symbol // with the end marker at the bottom
	Consumed int              // how many tokens were matched or shifted
	// Rules holds the rule of Expand, every rule that fits the handle of
	// Reduce, or those that have the tokens of the handle of Mismatch.
	Rules    []grammar.RuleID
	Handle   []grammar.Symbol // of Reduce and Mismatch
	Relation Relation         // that called for Shift or Reduce
}

// A run is what the two parsers have in common.
type run struct {
	options  Options
	input    []grammar.Symbol
	consumed int
	stack    []grammar.Symbol
}

func (r *run) lookahead() grammar.Symbol {
	if r.consumed < len(r.input) {
		return r.input[r.consumed]
	}
	return grammar.End
}

func (r *run) observe(step Step) {
	if r.options.Observe != nil {
		step.Stack, step.Consumed = r.stack, r.consumed
		r.options.Observe(step)
	}
}

func (r *run) accept(tree *interpreter.Tree) interpreter.Result {
	r.observe(Step{Kind: Accept})
	return interpreter.Result{Accepted: true, Tree: tree}
}

// fail ends the parse with a syntax error at the lookahead.
func (r *run) fail(step Step, expected []grammar.Symbol) interpreter.Result {
	r.observe(step)
	return interpreter.Result{Errors: []interpreter.SyntaxError{
		{Position: r.consumed, Token: r.lookahead(), State: lalr.NoState, Expected: expected},
	}}
}

func leaf(symbol grammar.Symbol) *interpreter.Tree {
	return &interpreter.Tree{Symbol: symbol, Rule: grammar.NoRule}
}

// usefulRules returns the user's rules that occur in some sentence.
func usefulRules(g *grammar.Grammar) []grammar.RuleID {
	var rules []grammar.RuleID
	for r, rule := range g.Rules {
		if rule.LHS != g.Accept() && g.Useful(grammar.RuleID(r)) {
			rules = append(rules, grammar.RuleID(r))
		}
	}
	return rules
}
