package counterexample

import (
	"cmp"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// A roadmap holds the moves that are open to a parser: those of the automaton,
// less those that precedence has ruled out. Both sides of a conflict are open.
type roadmap struct {
	*expander
	automaton  *lalr.Automaton
	shifts     []grammar.TokenSet // by state
	reductions [][]lalr.Reduction // by state
	// successors are sorted by symbol, and predecessors by distance.
	successors, predecessors [][]lalr.State
	distance                 []int // from state 0 in symbols, or -1
	unread                   []int // the fewest symbols that complete a kernel item
}

func newRoadmap(t *lalr.Table, e *expander, obeyPrecedence bool) *roadmap {
	n := len(t.States)
	m := &roadmap{
		expander:   e,
		automaton:  t.Automaton,
		shifts:     t.Grammar.NewTokenSets(n),
		reductions: make([][]lalr.Reduction, n),
		successors: make([][]lalr.State, n),
		unread:     make([]int, n),
	}
	for s, node := range t.States {
		m.reductions[s] = node.Reductions
		m.unread[s] = len(e.rest(slices.MinFunc(node.Kernel, e.compareRests)))
		for _, target := range node.Shifts {
			if token := m.symbol(target); !obeyPrecedence || t.Rows[s].Shifts.Has(token) {
				m.shifts[s].Add(token)
				m.successors[s] = append(m.successors[s], target)
			}
		}
	}
	if obeyPrecedence && len(t.Decisions) > 0 {
		m.closeReductions(t.Decisions)
		m.openGotos()
	} else {
		for s, node := range t.States {
			m.successors[s] = append(m.successors[s], node.Gotos...)
		}
	}
	m.measure()
	return m
}

// symbol returns the label of the transitions into s.
func (m *roadmap) symbol(s lalr.State) grammar.Symbol { return m.automaton.States[s].Symbol }

// closeReductions takes from each reduction the tokens that it lost to precedence.
func (m *roadmap) closeReductions(decisions []lalr.Decision) {
	for i, d := range decisions {
		if i == 0 || decisions[i-1].State != d.State {
			own := slices.Clone(m.reductions[d.State])
			for k := range own {
				own[k].Lookahead = slices.Clone(own[k].Lookahead)
			}
			m.reductions[d.State] = own
		}
		for _, reduction := range m.reductions[d.State] {
			if d.Outcome == precedence.Error || d.Outcome == precedence.Shift && reduction.Rule == d.Rule {
				reduction.Lookahead.Remove(d.Token)
			}
		}
	}
}

// openGotos adds the transitions on those nonterminals of which the parser can
// still read and reduce some rule. Precedence never removes a goto from the
// table, but may leave no way to it.
func (m *roadmap) openGotos() {
	type transition struct{ from, to lalr.State }
	var closed []transition
	for s, node := range m.automaton.States {
		for _, target := range node.Gotos {
			closed = append(closed, transition{lalr.State(s), target})
		}
	}
	for before := 0; before != len(closed); {
		before = len(closed)
		slices.Reverse(closed) // so that a chain of rules opens in one sweep, whichever way it runs
		closed = slices.DeleteFunc(closed, func(t transition) bool {
			lhs := m.symbol(t.to)
			if !slices.ContainsFunc(m.grammar.RulesOf(lhs), func(r grammar.RuleID) bool { return m.canRecognize(t.from, r) }) {
				return false
			}
			i, _ := m.find(t.from, lhs)
			m.successors[t.from] = slices.Insert(m.successors[t.from], i, t.to)
			return true
		})
	}
}

func (m *roadmap) canRecognize(s lalr.State, r grammar.RuleID) bool {
	for _, symbol := range m.grammar.Rules[r].RHS {
		i, ok := m.find(s, symbol)
		if !ok {
			return false
		}
		s = m.successors[s][i]
	}
	return slices.ContainsFunc(m.reductions[s], func(x lalr.Reduction) bool { return x.Rule == r && x.Lookahead.Len() > 0 })
}

// find returns where the successor on symbol is, or would be.
func (m *roadmap) find(s lalr.State, symbol grammar.Symbol) (int, bool) {
	return slices.BinarySearchFunc(m.successors[s], symbol, func(target lalr.State, symbol grammar.Symbol) int {
		return cmp.Compare(m.symbol(target), symbol)
	})
}

// measure finds distances and predecessors, breadth first.
func (m *roadmap) measure() {
	m.distance = slices.Repeat([]int{-1}, len(m.successors))
	m.predecessors = make([][]lalr.State, len(m.successors))
	m.distance[0] = 0
	for pending := []lalr.State{0}; len(pending) > 0; pending = pending[1:] {
		s := pending[0]
		for _, target := range m.successors[s] {
			m.predecessors[target] = append(m.predecessors[target], s)
			if m.distance[target] < 0 {
				m.distance[target], pending = m.distance[s]+1, append(pending, target)
			}
		}
	}
}

// pathTo returns a shortest way from state 0 to s, with both ends.
func (m *roadmap) pathTo(s lalr.State) []lalr.State {
	path := make([]lalr.State, m.distance[s]+1)
	for i := len(path) - 1; i > 0; i-- {
		path[i], s = s, m.predecessors[s][0]
	}
	return path
}

// nearestFirst returns the conflicts that can be reached, by distance.
func (m *roadmap) nearestFirst(conflicts []lalr.Conflict) []lalr.Conflict {
	reached := slices.DeleteFunc(slices.Clone(conflicts), func(c lalr.Conflict) bool { return m.distance[c.State] < 0 })
	slices.SortStableFunc(reached, func(a, b lalr.Conflict) int { return cmp.Compare(m.distance[a.State], m.distance[b.State]) })
	return reached
}
