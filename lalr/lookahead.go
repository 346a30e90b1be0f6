package lalr

import "github.com/anoa-parser/anoa/lalr/grammar"

// This file follows DeRemer and Pennello, "Efficient Computation of LALR(1)
// Look-Ahead Sets" (1982).

// A gotoID numbers the nonterminal transitions (p, A), state by state.
type gotoID int32

type gotoIndex struct {
	*Automaton
	first []gotoID // by state, and one more for the total
}

func indexGotos(a *Automaton) *gotoIndex {
	first := make([]gotoID, len(a.States)+1)
	for s := range a.States {
		first[s+1] = first[s] + gotoID(len(a.States[s].Gotos))
	}
	return &gotoIndex{a, first}
}

func (x *gotoIndex) count() int { return int(x.first[len(x.States)]) }

// id returns the transition (p, A), which must exist.
func (x *gotoIndex) id(p State, nonterminal grammar.Symbol) gotoID {
	return x.first[p] + gotoID(x.find(x.States[p].Gotos, nonterminal))
}

// setLALRLookaheads computes
//
//	Follow(p, A) = Read(p, A) ∪ ⋃ { Follow(p′, B) | (p, A) includes (p′, B) }
//	LA(q, A → ω) = ⋃ { Follow(p, A) | (q, A → ω) lookback (p, A) }
//
// It stores LA in the reductions, and returns Follow.
func (a *Automaton) setLALRLookaheads(gotos *gotoIndex) []grammar.TokenSet {
	follow := gotos.readSets()
	includes, lookback := gotos.walkRules()
	digraph(includes, follow)

	a.clearLookaheads()
	g := a.Grammar
	for p := range a.States {
		for i, target := range a.States[p].Gotos {
			set := follow[gotos.first[p]+gotoID(i)]
			for _, r := range g.RulesOf(a.States[target].Symbol) {
				a.States[lookback[0]].reduction(r).Lookahead.AddAll(set)
				lookback = lookback[1:]
			}
		}
	}
	return follow
}

func (n *Node) reduction(r grammar.RuleID) *Reduction {
	i := 0
	for n.Reductions[i].Rule != r {
		i++
	}
	return &n.Reductions[i]
}

// readSets returns
//
//	Read(p, A) = DR(p, A) ∪ ⋃ { Read(r, C) | (p, A) reads (r, C) }
//	DR(p, A) = { t | p —A→ r —t→ }
//	(p, A) reads (r, C)  iff  p —A→ r —C→ and C ⇒* ε
//
// All three depend on r alone, so they are solved once for each state.
func (x *gotoIndex) readSets() []grammar.TokenSet {
	g := x.Grammar
	byState := g.NewTokenSets(len(x.States))
	var reads []edge[State]
	for r := range x.States {
		if node := &x.States[r]; !g.IsToken(node.Symbol) {
			x.addShifted(byState[r], State(r))
			for _, target := range node.Gotos {
				if g.Nullable(x.States[target].Symbol) {
					reads = append(reads, edge[State]{State(r), target})
				}
			}
		}
	}
	digraph(newRelation(len(x.States), reads), byState)

	sets := g.NewTokenSets(x.count())
	for p := range x.States {
		for i, r := range x.States[p].Gotos {
			copy(sets[x.first[p]+gotoID(i)], byState[r])
		}
	}
	return sets
}

// walkRules follows every rule of B from every transition (p′, B), for
//
//	(p, A) includes (p′, B)      iff  B → β A γ, γ ⇒* ε and p′ —β→ p
//	(q, B → ω) lookback (p′, B)  iff  p′ —ω→ q
//
// lookback holds only the states q, in the order of transitions and rules.
func (x *gotoIndex) walkRules() (includes relation[gotoID], lookback []State) {
	g := x.Grammar
	walks := 0
	for p := range x.States {
		for _, target := range x.States[p].Gotos {
			walks += len(g.RulesOf(x.States[target].Symbol))
		}
	}
	lookback = make([]State, 0, walks)
	var edges []edge[gotoID]
	var path []State
	// Most walks take one step, so the first step is a plain index.
	firstStep := make([]State, len(g.Symbols))
	for p := range x.States {
		node := &x.States[p]
		if len(node.Gotos) == 0 {
			continue
		}
		for _, targets := range [][]State{node.Shifts, node.Gotos} {
			for _, target := range targets {
				firstStep[x.States[target].Symbol] = target
			}
		}
		for i, target := range node.Gotos {
			for _, r := range g.RulesOf(x.States[target].Symbol) {
				rhs := g.Rules[r].RHS
				path = append(path[:0], State(p))
				for k, symbol := range rhs {
					if k == 0 {
						path = append(path, firstStep[symbol])
					} else {
						path = append(path, x.Successor(path[k], symbol))
					}
				}
				lookback = append(lookback, path[len(rhs)])
				for k := len(rhs) - 1; k >= 0 && !g.IsToken(rhs[k]); k-- {
					edges = append(edges, edge[gotoID]{x.id(path[k], rhs[k]), x.first[p] + gotoID(i)})
					if !g.Nullable(rhs[k]) {
						break
					}
				}
			}
		}
	}
	return newRelation(x.count(), edges), lookback
}
