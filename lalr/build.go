// Package lalr builds LR parse tables: LR(0), SLR(1), LALR(1), IELR(1) and
// canonical LR(1).
//
// A method only yields an [Automaton]: states, and lookaheads for their
// reductions. One resolver then turns any automaton into a [Table].
package lalr

import (
	"fmt"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// Build returns the parse table of g, with every conflict resolved and
// recorded. The only error is a [*TooLargeError].
func Build(g *grammar.Grammar, how grammar.Construction) (*Table, error) {
	automaton, err := buildAutomaton(g, how.Method)
	if err != nil {
		return nil, err
	}
	table := resolve(automaton, how)
	if !how.KeepUnreachable && !g.Dialect.Traits().KeepsUnreachableStates {
		table.removeUnreachable()
	}
	return table, nil
}

func buildAutomaton(g *grammar.Grammar, method grammar.Method) (*Automaton, error) {
	limit := &budget{method: method, setSize: 2*len(g.NewTokenSet()) + 6}
	a, err := buildLR0(g, limit)
	if err != nil {
		return nil, err
	}
	switch method {
	case grammar.LR0:
		a.setLR0Lookaheads()
	case grammar.SLR:
		a.setSLRLookaheads()
	case grammar.LALR:
		a.setLALRLookaheads(indexGotos(a))
	case grammar.IELR:
		return splitIELR(a, limit)
	case grammar.LR1:
		return splitCanonical(a, limit)
	}
	return a, nil
}

// These limits keep a construction that explodes well within 2 GB.
const (
	maxStates = 500_000
	maxCells  = 150_000_000 // of four bytes each
)

// A TooLargeError says that an automaton outgrew the limit on states or on memory.
type TooLargeError struct {
	Method grammar.Method
	States int // how many had been built
}

func (e *TooLargeError) Error() string {
	message := fmt.Sprintf("the automaton is too large: stopped at %d states (the limits are %d states and %d MB)",
		e.States, maxStates, maxCells*4/1_000_000)
	if e.Method == grammar.LR1 {
		message += "; canonical LR can explode, and %define lr.type ielr accepts the same language with far fewer states"
	}
	return message
}

// A budget estimates the memory that an automaton and its table will take.
type budget struct {
	method  grammar.Method
	setSize int // of one token set, in cells
	cells   int
}

// spend accounts for more cells and token sets, in an automaton that now has
// the given number of states.
func (b *budget) spend(states, cells, sets int) error {
	b.cells += cells + sets*b.setSize
	if states > maxStates || b.cells > maxCells {
		return &TooLargeError{b.method, states}
	}
	return nil
}
