package counterexample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A claim says that the lookahead can follow lhs, which begins depth states
// further down the stack.
type claim struct {
	lhs   grammar.Symbol
	depth int
}

// met reports whether c has been shown to hold, which leaves the zero claim.
func (c claim) met() bool { return c == claim{} }

// A retreat is a step of the search for a prefix, which walks down the stack.
type retreat struct {
	retreatKey
	length int      // of the stack above state
	above  *retreat // the next state up
}

type retreatKey struct {
	state  lalr.State
	known  int // how many of the states below are given
	claims [2]claim
}

// maxRetreats is far more than real grammars need. It only keeps the search,
// which is cubic at worst, from holding up a pathological one.
const maxRetreats = 200_000

// findPrefix returns a shortest stack that ends in the given states and makes
// both claims about token true, or nil. This is the paper's shortest
// lookahead-sensitive path, found backwards and for two reductions at once.
func (m *roadmap) findPrefix(top []lalr.State, token grammar.Symbol, claims [2]claim) (path []lalr.State, steps int) {
	var pending queue[*retreat]
	push := func(r retreat) {
		steps++
		below := m.distance[r.state]
		if r.known > 0 {
			below = r.known + m.distance[top[0]]
		}
		pending.push(r.length+below, &r)
	}
	push(retreat{retreatKey: retreatKey{top[len(top)-1], len(top) - 1, claims}})
	seen := make(map[retreatKey]bool)
	for _, r := range pending.drain {
		if steps > maxRetreats {
			break
		}
		if seen[r.retreatKey] {
			continue
		}
		seen[r.retreatKey] = true
		due := slices.IndexFunc(r.claims[:], func(c claim) bool { return !c.met() && c.depth == 0 })
		switch {
		case due >= 0:
			for _, item := range m.automaton.States[m.automaton.Successor(r.state, r.claims[due].lhs)].Kernel {
				next := *r
				if rest := m.rest(item); m.opener(rest, token) >= 0 {
					next.claims[due] = claim{}
				} else if m.nullable(rest) {
					next.claims[due] = claim{m.lhs(item), m.grammar.Dot(item) - 1}
				} else {
					continue
				}
				push(next)
			}
		case r.claims == [2]claim{} && r.known == 0:
			path = m.pathTo(r.state)
			for r = r.above; r != nil; r = r.above {
				path = append(path, r.state)
			}
			return path, steps
		default:
			next := retreat{retreatKey{known: max(r.known-1, 0), claims: r.claims}, r.length + 1, r}
			for i, c := range next.claims {
				next.claims[i].depth = max(c.depth-1, 0)
			}
			below := m.predecessors[r.state]
			if r.known > 0 {
				below = top[r.known-1 : r.known]
			}
			for _, next.state = range below {
				push(next)
			}
		}
	}
	return nil, steps
}
