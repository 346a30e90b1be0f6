package counterexample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A pair is two parsers that took different actions at a conflict, and have
// read the same symbols since. Their stacks begin with the same state; what
// lies under it is chosen only when a reduction needs it.
type pair struct {
	stacks [2][]lalr.State
	// owed holds the rule that each must reduce by next, or NoRule.
	owed [2]grammar.RuleID
	// lookahead holds the tokens that may come next, given the reductions
	// since the last shift.
	lookahead grammar.TokenSet
	// passed: the token of the conflict has been shifted.
	passed bool
	// fresh counts the symbols that both have read since that token, and
	// since the last reduction.
	fresh int
	// depth counts the states that were put under that of the conflict.
	depth int

	cost   int
	move   move // that led here from parent
	parent *pair
}

type move struct {
	kind moveKind
	side int
	// operand is the rule of a reduction, the symbol of a shift, or for a
	// deepening the index of the new bottom among the old one's predecessors.
	operand int
}

type moveKind uint8

const (
	begin moveKind = iota
	deepen
	reduce
	shift
	wait // holds the place in the queue of all the shifts of its parent
)

// then returns a copy of p that follows it by a move.
func (p *pair) then(m move, cost int) *pair {
	next := *p
	next.cost, next.move, next.parent = p.cost+cost, m, p
	return &next
}

func (p *pair) top(side int) lalr.State { return p.stacks[side][len(p.stacks[side])-1] }

func (p *pair) owes() bool { return p.owed != [2]grammar.RuleID{grammar.NoRule, grammar.NoRule} }

// fingerprint stands for all that the future of p depends on. A collision
// could hide an example, but never yield a false one.
func (p *pair) fingerprint() uint64 {
	var hash uint64
	mix := func(word uint64) {
		hash = (hash ^ word) * 0x9E3779B97F4A7C15
		hash ^= hash >> 29
	}
	for side, stack := range p.stacks {
		mix(uint64(len(stack))<<32 | uint64(uint32(p.owed[side])))
		for _, s := range stack {
			mix(uint64(s))
		}
	}
	for _, word := range p.lookahead {
		mix(word)
	}
	if p.passed {
		mix(1)
	}
	return hash
}

// history returns the moves that led to p, and the stack at the conflict as
// far down as they have chosen it.
func (p *pair) history() (moves []move, stack []lalr.State) {
	for ; p != nil; p = p.parent {
		if p.move.kind == begin || p.move.kind == deepen {
			stack = append(stack, p.stacks[0][0])
		} else {
			moves = append(moves, p.move)
		}
	}
	slices.Reverse(moves)
	return moves, stack
}

func intersects(a, b grammar.TokenSet) bool {
	for i, word := range a {
		if word&b[i] != 0 {
			return true
		}
	}
	return false
}

func intersection(a, b grammar.TokenSet) grammar.TokenSet {
	if b.Contains(a) {
		return a
	}
	both := slices.Clone(a)
	for i, word := range b {
		both[i] &= word
	}
	return both
}
