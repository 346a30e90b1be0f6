// Package interpreter runs a parse table on tokens, as plainly as it can be
// done. It is the reference that generated parsers are tested against.
package interpreter

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// Options adjust a run. The zero value parses the first start symbol.
type Options struct {
	Start int  // an index into [grammar.Grammar.Starts]
	LAC   bool // find an error before any reduction that it would cause
	// Observe, if not nil, is called before each step is carried out.
	Observe func(Step)
}

// A StepKind is a move of the parser.
type StepKind uint8

const (
	Shift      StepKind = iota
	Reduce              // by Step.Rule
	Accept              // ends the parse
	Report              // a syntax error, with a message
	Silent              // a syntax error too soon after the last, without one
	Pop                 // recovery drops the top of the stack
	ShiftError          // recovery shifts the error token
	Discard             // recovery drops the lookahead
	Abort               // recovery fails, which ends the parse
	Loop                // the parser would go on for ever without reading; ends the parse
)

// A Step is a move with the configuration in which it is made. Its slices are
// valid only during the call of [Options.Observe].
type Step struct {
	Kind   StepKind
	States []lalr.State // the stack
	Trees  []*Tree      // a tree for each state but the first
	// Read counts the calls of the lexer so far, and Consumed the tokens
	// that were shifted or discarded.
	Read, Consumed int
	Lookahead      grammar.Symbol // or NoSymbol
	Rule           grammar.RuleID // of Reduce
	Target         lalr.State     // of Shift, ShiftError and Reduce
}

// A Tree is a parse tree.
type Tree struct {
	Symbol   grammar.Symbol
	Rule     grammar.RuleID // NoRule for a token
	Children []*Tree
}

// A SyntaxError is an error that the parser reported.
type SyntaxError struct {
	Position int // of the token in the input
	Token    grammar.Symbol
	State    lalr.State
	// Expected holds exactly the tokens that could have been shifted instead.
	Expected []grammar.Symbol
}

// A Result is the outcome of a run.
type Result struct {
	Accepted bool // perhaps after recovering from Errors
	Looped   bool // the run ended with a Loop step
	Tree     *Tree
	Errors   []SyntaxError
}

// Run parses input, to which it adds the end marker.
func Run(t *lalr.Table, input []grammar.Symbol, options Options) Result {
	p := &parser{table: t, traits: t.Grammar.Dialect.Traits(), options: options, input: input, lookahead: grammar.NoSymbol}
	p.states = []lalr.State{t.Entry(options.Start)}
	p.noteShift()
	for !p.done {
		p.step()
	}
	return p.result
}

type parser struct {
	table   *lalr.Table
	traits  grammar.Traits
	options Options

	input          []grammar.Symbol
	read, consumed int
	lookahead      grammar.Symbol
	checked        bool // LAC has passed the lookahead

	states  []lalr.State
	trees   []*Tree
	atShift []lalr.State // the stack as the last shift left it
	intact  int          // how much of states still equals atShift
	silence int          // tokens to shift before errors are reported again
	loops   loopDetector

	done   bool
	result Result
}

func (p *parser) top() lalr.State { return p.states[len(p.states)-1] }

func (p *parser) step() {
	if p.loops.repeats(p.states, p.lookahead, p.silence, min(p.consumed, len(p.input))) {
		p.result.Looped = true
		p.finish(Loop)
		return
	}
	action := p.table.DefaultAction(p.top())
	if p.table.Rows[p.top()].NeedsLookahead {
		p.readLookahead()
		if p.lookahead == grammar.Error && p.traits.LexerStartsRecovery {
			p.lookahead = grammar.Undefined
			p.observe(Step{Kind: Silent})
			p.shiftError()
			return
		}
		action = p.table.Action(p.top(), p.lookahead)
		if p.options.LAC && !p.checked && action.Kind == lalr.Reduce {
			if p.checked = true; !canShift(p.table, p.states, p.lookahead) {
				action = lalr.Action{Kind: lalr.Error}
			}
		}
	}
	switch action.Kind {
	case lalr.Shift:
		p.push(Shift, p.lookahead, action.Target)
		p.dropLookahead()
		p.silence = max(p.silence-1, 0)
	case lalr.Reduce:
		p.reduce(action.Rule)
	case lalr.Accept:
		p.result.Accepted, p.result.Tree = true, p.trees[len(p.trees)-1]
		p.finish(Accept)
	case lalr.Error:
		p.recover()
	}
}

func (p *parser) readLookahead() {
	if p.lookahead == grammar.NoSymbol {
		p.lookahead = grammar.End
		if p.read < len(p.input) {
			p.lookahead = p.input[p.read]
		}
		p.read++
	}
}

func (p *parser) dropLookahead() {
	p.lookahead, p.checked, p.consumed = grammar.NoSymbol, false, p.read
}

func (p *parser) push(kind StepKind, token grammar.Symbol, target lalr.State) {
	p.observe(Step{Kind: kind, Target: target})
	p.states = append(p.states, target)
	p.trees = append(p.trees, &Tree{Symbol: token, Rule: grammar.NoRule})
	p.noteShift()
}

func (p *parser) noteShift() {
	p.atShift = append(p.atShift[:p.intact], p.states[p.intact:]...)
	p.intact = len(p.states)
}

// popTo leaves depth states on the stack.
func (p *parser) popTo(depth int) {
	p.states, p.trees = p.states[:depth], p.trees[:depth-1]
	p.intact = min(p.intact, depth)
	p.loops.poppedTo(depth)
}

func (p *parser) reduce(r grammar.RuleID) {
	rule := p.table.Grammar.Rules[r]
	depth := len(p.states) - len(rule.RHS)
	target := p.table.Successor(p.states[depth-1], rule.LHS)
	p.observe(Step{Kind: Reduce, Rule: r, Target: target})
	tree := &Tree{rule.LHS, r, slices.Clone(p.trees[depth-1:])}
	p.popTo(depth)
	p.states, p.trees = append(p.states, target), append(p.trees, tree)
}

func (p *parser) finish(kind StepKind) {
	p.observe(Step{Kind: kind})
	p.done = true
}

func (p *parser) observe(step Step) {
	if p.options.Observe != nil {
		step.States, step.Trees = p.states, p.trees
		step.Read, step.Consumed, step.Lookahead = p.read, p.consumed, p.lookahead
		p.options.Observe(step)
	}
}
