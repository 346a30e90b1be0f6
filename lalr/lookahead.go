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
	includes, lookbacks := gotos.walkRules()
	digraph(includes, follow)

	a.clearLookaheads()
	union := a.Grammar.NewTokenSet()
	for _, l := range lookbacks.groups {
		clear(union)
		for id := l.last; id != noGoto; id = lookbacks.previous[id] {
			union.AddAll(follow[id])
		}
		for i, r := range a.Grammar.RulesOf(l.nonterminal) {
			a.States[l.ends[i]].reduction(r).Lookahead.AddAll(union)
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
func (x *gotoIndex) walkRules() (includes relation[gotoID], lookbacks *lookbacks) {
	g := x.Grammar
	lookbacks = newLookbacks(x.count())
	edges := make([]edge[gotoID], 0, x.countIncludes())
	var path, ends []State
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
			id, lhs := x.first[p]+gotoID(i), x.States[target].Symbol
			ends = ends[:0]
			for _, r := range g.RulesOf(lhs) {
				if item := g.FirstItem(r); isOneToken(g, item) {
					ends = append(ends, firstStep[g.AfterDot(item)])
					continue
				}
				rhs := g.Rules[r].RHS
				path = append(path[:0], State(p))
				for k, symbol := range rhs {
					if k == 0 {
						path = append(path, firstStep[symbol])
					} else {
						path = append(path, x.Successor(path[k], symbol))
					}
				}
				ends = append(ends, path[len(rhs)])
				for k := tailOf(g, rhs); k < len(rhs); k++ {
					edges = append(edges, edge[gotoID]{x.id(path[k], rhs[k]), id})
				}
			}
			lookbacks.add(id, lhs, ends)
		}
	}
	return newRelation(x.count(), edges), lookbacks
}

// tailOf returns the index from which every symbol is a nonterminal that can
// end the rule, since all after it can vanish.
func tailOf(g *grammar.Grammar, rhs []grammar.Symbol) int {
	k := len(rhs)
	for k > 0 && !g.IsToken(rhs[k-1]) && (k == len(rhs) || g.Nullable(rhs[k])) {
		k--
	}
	return k
}

// countIncludes returns the number of pairs that walkRules finds for includes.
func (x *gotoIndex) countIncludes() (count int) {
	g := x.Grammar
	tails := make([]int, len(g.Symbols))
	for lhs := range g.Nonterminals() {
		for _, r := range g.RulesOf(lhs) {
			tails[lhs] += len(g.Rules[r].RHS) - tailOf(g, g.Rules[r].RHS)
		}
	}
	for p := range x.States {
		for _, target := range x.States[p].Gotos {
			count += tails[x.States[target].Symbol]
		}
	}
	return count
}

// isOneToken reports whether a single token follows the dot of an item.
func isOneToken(g *grammar.Grammar, item grammar.Item) bool {
	symbol := g.AfterDot(item)
	return symbol != grammar.NoSymbol && g.IsToken(symbol) && g.AfterDot(item+1) == grammar.NoSymbol
}
