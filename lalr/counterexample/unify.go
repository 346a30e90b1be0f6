package counterexample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// The costs steer the search to short examples, and away from tall stacks,
// which are rules begun that must all be ended.
const (
	reductionCost = 1
	heightCost    = 2
	symbolCost    = 4
)

// A unifier searches, cheapest first, for a pair of parsers whose stacks have
// become equal. Any ending then suits both, and makes an input with two
// derivations: what the paper calls a unifying counterexample.
type unifier struct {
	*roadmap
	group *Group
	// guide, if not nil, is the only stack at the conflict that is tried.
	guide    []lalr.State
	anyToken grammar.TokenSet
	pending  queue[*pair]
	steps    int
}

// run searches from all the conflicts at once, and reports whether it has
// given the group its examples. It stops when steps exceeds the budget.
func (u *unifier) run(conflicts []lalr.Conflict, budget int) bool {
	u.anyToken = u.grammar.NewTokenSet()
	for token := range u.grammar.Tokens() {
		u.anyToken.Add(token)
	}
	var start *pair
	for _, c := range conflicts {
		if start == nil || start.top(0) != c.State {
			stack := []lalr.State{c.State}
			start = &pair{stacks: [2][]lalr.State{stack, stack}, owed: [2]grammar.RuleID{c.Earlier, c.Rule}, lookahead: u.grammar.NewTokenSet()}
			u.push(start)
		}
		start.lookahead.Add(c.Token)
	}

	seen := make(map[uint64]bool)
	for _, p := range u.pending.drain {
		if u.steps > budget {
			return false
		}
		switch p.move.kind {
		case wait:
			u.shiftBoth(p.parent)
			continue
		case deepen:
			u.deepen(p.parent, p.move.side, p.move.operand+1)
		}
		if key := p.fingerprint(); !seen[key] {
			seen[key] = true
			if !p.owes() && !u.frozen(p, 0) && slices.Equal(p.stacks[0], p.stacks[1]) && u.conclude(p) {
				return true
			}
			u.expand(p)
		}
	}
	return false
}

// push queues p by its cost, plus what it is still sure to need: the way from
// state 0 to its bottom, and the end of the rules that it is in.
func (u *unifier) push(p *pair) {
	height := len(p.stacks[0]) + len(p.stacks[1])
	u.steps += 1 + (height+len(p.lookahead))/32 // so that the budget bounds memory too
	unread := max(u.unread[p.top(0)], u.unread[p.top(1)])
	u.pending.push(p.cost+symbolCost*(u.distance[p.stacks[0][0]]+unread)+heightCost*height, p)
}

// frozen reports whether a side is the one that shifts at the conflict, and
// has yet to.
func (u *unifier) frozen(p *pair, side int) bool {
	return side == 0 && !p.passed && u.group.Kind == lalr.ShiftReduce
}

func (u *unifier) expand(p *pair) {
	for side, r := range p.owed {
		if r != grammar.NoRule {
			u.reduce(p, side, r, p.lookahead)
			return
		}
	}
	// A side that cannot shift moves alone, which saves trying every order of
	// the same moves. The taller goes first, lest it be left behind.
	taller := 0
	if len(p.stacks[1]) > len(p.stacks[0]) {
		taller = 1
	}
	for _, side := range [2]int{taller, 1 - taller} {
		if !u.frozen(p, side) && !intersects(u.shifts[p.top(side)], p.lookahead) {
			u.reduceByAny(p, side)
			return
		}
	}
	u.push(p.then(move{kind: wait}, 2*heightCost)) // no shift costs less
	for side := range 2 {
		if !u.frozen(p, side) {
			u.reduceByAny(p, side)
		}
	}
}

func (u *unifier) reduceByAny(p *pair, side int) {
	for _, reduction := range u.reductions[p.top(side)] {
		if intersects(p.lookahead, reduction.Lookahead) {
			u.reduce(p, side, reduction.Rule, intersection(p.lookahead, reduction.Lookahead))
		}
	}
}

// reduce lets one side reduce by r or, if its stack is too short, owe that.
func (u *unifier) reduce(p *pair, side int, r grammar.RuleID, lookahead grammar.TokenSet) {
	rule, stack := u.grammar.Rules[r], p.stacks[side]
	height := len(stack) - len(rule.RHS)
	if height < 1 {
		owing := *p
		owing.owed[side], owing.lookahead = r, lookahead
		u.deepen(&owing, side, 0)
		return
	}
	next := p.then(move{reduce, side, int(r)}, reductionCost)
	next.stacks[side] = append(stack[:height:height], u.automaton.Successor(stack[height-1], rule.LHS))
	next.owed[side], next.lookahead, next.fresh = grammar.NoRule, lookahead, 0
	u.push(next)
}

// deepen puts the i'th predecessor under both stacks. There may be hundreds,
// so each is queued only when the one before, which is no dearer, comes up.
func (u *unifier) deepen(p *pair, side, i int) {
	below := u.predecessors[p.stacks[0][0]]
	if u.guide != nil {
		below = u.guide[len(u.guide)-p.depth-2:][:1]
	}
	if i < len(below) {
		next := p.then(move{deepen, side, i}, symbolCost)
		next.depth++
		for k, stack := range p.stacks {
			next.stacks[k] = slices.Concat(below[i:i+1], stack)
		}
		u.push(next)
	}
}

// shiftBoth lets both sides read each symbol that both can: first the token of
// the conflict, and after that nonterminals too.
func (u *unifier) shiftBoth(p *pair) {
	left, right := u.successors[p.top(0)], u.successors[p.top(1)]
	if u.frozen(p, 0) {
		left = u.automaton.States[p.top(0)].Shifts // a third action may have beaten this one
	}
	u.steps += (len(left) + len(right)) / 64
	for len(left) > 0 && len(right) > 0 {
		switch s, other := u.symbol(left[0]), u.symbol(right[0]); {
		case s < other:
			left = left[1:]
		case s > other:
			right = right[1:]
		case !p.passed && !u.grammar.IsToken(s):
			return
		default:
			if intersects(u.first[s], p.lookahead) && !(p.passed && u.inSameRules(left[0], right[0], p.fresh+1)) {
				next := p.then(move{kind: shift, operand: int(s)}, symbolCost)
				next.stacks = [2][]lalr.State{slices.Concat(p.stacks[0], left[:1]), slices.Concat(p.stacks[1], right[:1])}
				if next.lookahead, next.passed = u.anyToken, true; p.passed {
					next.fresh++
				}
				u.push(next)
			}
			left, right = left[1:], right[1:]
		}
	}
}

// inSameRules reports whether two states are in the same rules, all begun
// within the last n symbols. Reading a left side instead gets there sooner.
func (u *unifier) inSameRules(a, b lalr.State, n int) bool {
	kernel := u.automaton.States[a].Kernel
	return slices.Equal(kernel, u.automaton.States[b].Kernel) &&
		!slices.ContainsFunc(kernel, func(item grammar.Item) bool { return u.grammar.Dot(item) > n })
}
