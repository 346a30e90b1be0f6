package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A State is an index into [Automaton.States].
type State int32

// NoState stands for the absence of a state.
const NoState State = -1

// An Automaton is the characteristic machine of a grammar: what a parser
// could do in each state, before any conflict is resolved.
type Automaton struct {
	Grammar *grammar.Grammar
	States  []Node
}

// A Node describes one state.
type Node struct {
	// Symbol labels every transition into the state. State 0 has NoSymbol.
	Symbol grammar.Symbol
	// Kernel is sorted.
	Kernel []grammar.Item
	// Shifts and Gotos are the successors on tokens and on nonterminals,
	// each sorted by Symbol.
	Shifts, Gotos []State
	// Reductions is sorted by rule.
	Reductions []Reduction
}

// A Reduction is a rule with the tokens on which to reduce by it.
type Reduction struct {
	Rule      grammar.RuleID
	Lookahead grammar.TokenSet
}

// Successor returns the state that follows s on a symbol, or NoState.
func (a *Automaton) Successor(s State, symbol grammar.Symbol) State {
	targets := a.States[s].Gotos
	if a.Grammar.IsToken(symbol) {
		targets = a.States[s].Shifts
	}
	if i := a.find(targets, symbol); i >= 0 {
		return targets[i]
	}
	return NoState
}

// find returns the index of the target that symbol leads to, or -1.
func (a *Automaton) find(targets []State, symbol grammar.Symbol) int {
	low, high := 0, len(targets)
	for low < high {
		middle := (low + high) >> 1
		switch found := a.States[targets[middle]].Symbol; {
		case found == symbol:
			return middle
		case found < symbol:
			low = middle + 1
		default:
			high = middle
		}
	}
	return -1
}

// Entry returns the state in which a parse of the i'th start symbol begins.
func (a *Automaton) Entry(i int) State {
	if rhs := a.Grammar.Rules[i].RHS; len(rhs) == 3 {
		return a.Successor(0, rhs[0])
	}
	return 0
}

// IsFinal reports whether the parser accepts on entering s.
func (a *Automaton) IsFinal(s State) bool {
	g, reductions := a.Grammar, a.States[s].Reductions
	return len(reductions) > 0 && g.Rules[reductions[0].Rule].LHS == g.Accept()
}

// Closure returns the items that the kernel of s implies, sorted.
func (a *Automaton) Closure(s State) []grammar.Item {
	g := a.Grammar
	var items []grammar.Item
	for _, target := range a.States[s].Gotos {
		for _, r := range g.RulesOf(a.States[target].Symbol) {
			items = append(items, g.FirstItem(r))
		}
	}
	slices.Sort(items)
	return items
}

// Predecessors returns, for each state, the states with a transition to it.
func (a *Automaton) Predecessors() [][]State {
	predecessors := make([][]State, len(a.States))
	for s, node := range a.States {
		for _, targets := range [][]State{node.Shifts, node.Gotos} {
			for _, target := range targets {
				predecessors[target] = append(predecessors[target], State(s))
			}
		}
	}
	return predecessors
}

// consistent reports whether s needs no lookahead to choose its action.
func (a *Automaton) consistent(s State) bool {
	node := &a.States[s]
	return len(node.Reductions) == 0 || len(node.Reductions) == 1 && len(node.Shifts) == 0
}

// addShifted adds to set the tokens on which s has a transition.
func (a *Automaton) addShifted(set grammar.TokenSet, s State) {
	for _, target := range a.States[s].Shifts {
		set.Add(a.States[target].Symbol)
	}
}

// clearLookaheads gives every reduction an empty set of its own.
func (a *Automaton) clearLookaheads() {
	count := 0
	for s := range a.States {
		count += len(a.States[s].Reductions)
	}
	sets := a.Grammar.NewTokenSets(count)
	for s := range a.States {
		for i := range a.States[s].Reductions {
			a.States[s].Reductions[i].Lookahead, sets = sets[0], sets[1:]
		}
	}
}

// An arena cuts many small slices from few large ones.
type arena[T any] struct {
	free []T
	size int // of the last large one
}

func (a *arena[T]) make(n int) []T {
	if n > len(a.free) {
		a.size = min(2*a.size+32, 2048)
		a.free = make([]T, max(n, a.size))
	}
	slice := a.free[:n:n]
	a.free = a.free[n:]
	return slice
}

func (a *arena[T]) clone(from []T) []T {
	to := a.make(len(from))
	copy(to, from)
	return to
}
