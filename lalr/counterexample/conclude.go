package counterexample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// conclude makes the group's examples from a pair with equal stacks. It fails
// if they met before the token of the conflict, and that cannot follow.
func (u *unifier) conclude(p *pair) bool {
	moves, stack := p.history()
	below, token, next := u.pathTo(stack[0]), grammar.NoSymbol, grammar.NoSymbol
	if p.passed {
		token = grammar.Symbol(moves[slices.IndexFunc(moves, func(m move) bool { return m.kind == shift })].operand)
	} else if below, token = u.findContext(p); below != nil {
		next = token
	} else {
		return false
	}

	examples := &u.group.Examples
	for side := range examples {
		replay := u.newParser(slices.Concat(below, stack[1:]))
		for _, m := range moves {
			if m.kind == shift {
				replay.shift(grammar.Symbol(m.operand))
			} else if m.side == side {
				replay.reduce(grammar.RuleID(m.operand))
			}
		}
		examples[side] = newExample(u.grammar, replay.finish(next))
	}
	examples[0].Focus, examples[1].Focus = difference(examples[0].Tree, examples[1].Tree)
	for _, c := range u.group.Conflicts {
		if c.State == stack[len(stack)-1] && c.Token == token {
			u.group.Shown = c
		}
	}
	return true
}

// findContext returns the shortest way to the bottom of p after which one of
// its lookaheads can follow its stack, with that token; or nil.
func (u *unifier) findContext(p *pair) (below []lalr.State, token grammar.Symbol) {
	under := p.stacks[0][:len(p.stacks[0])-1]
	tries := 0
	for candidate := range p.lookahead.All() {
		path, steps := u.findPrefix(under, candidate, [2]claim{{lhs: u.symbol(p.top(0))}})
		u.steps += steps
		if length := len(path) - len(under) + 1; path != nil && (below == nil || length < len(below)) {
			below, token = path[:length], candidate
		}
		if tries++; tries == maxTries || len(below) == u.distance[under[0]]+1 {
			break
		}
	}
	return below, token
}
