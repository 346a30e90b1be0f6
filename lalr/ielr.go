package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// splitIELR returns the IELR(1) automaton: two copies are one unless some
// inadequacy would have a different winner in each.
func splitIELR(lr0 *Automaton, limit *budget) (*Automaton, error) {
	gotos := indexGotos(lr0)
	follow := lr0.setLALRLookaheads(gotos)
	origins := findOrigins(gotos)
	annotations, err := annotate(origins, follow, limit)
	if err != nil {
		return nil, err
	}
	sp := &ielrSplitter{newSplitter(origins, limit), annotations, lookaheadFilters(lr0, annotations)}
	for s := 0; s < len(sp.copies); s++ {
		for i := range sp.copies[s].successors {
			if sp.propagate(sp.copies[s], i); sp.err != nil {
				return nil, sp.err
			}
		}
	}
	a := sp.automaton()
	a.setLALRLookaheads(indexGotos(a))
	return a, nil
}

type ielrSplitter struct {
	*splitter
	annotations [][]annotation       // by core
	filters     [][]grammar.TokenSet // by core and kernel item
}

// lookaheadFilters returns the only lookaheads that are worth tracking: those
// that some annotation asks about.
func lookaheadFilters(lr0 *Automaton, annotations [][]annotation) [][]grammar.TokenSet {
	filters := make([][]grammar.TokenSet, len(lr0.States))
	for s, list := range annotations {
		if len(list) > 0 {
			filters[s] = lr0.Grammar.NewTokenSets(len(lr0.States[s].Kernel))
		}
		for _, a := range list {
			for _, c := range a.contributions {
				for _, k := range c.items {
					filters[s][k].Add(a.token)
				}
			}
		}
	}
	return filters
}

// propagate passes the lookaheads of from along its i'th transition, and
// points that transition at a copy that suits them.
func (sp *ielrSplitter) propagate(from *isocore, i int) {
	start := from.successors[i]
	core := sp.copies[start].core
	if sp.filters[core] == nil {
		sp.copies[start].visited = true
		return
	}
	lookaheads := sp.Grammar.NewTokenSets(len(sp.filters[core]))
	for k, item := range sp.States[core].Kernel {
		sp.addLookaheads(lookaheads[k], from, item-1)
		for w, word := range sp.filters[core][k] {
			lookaheads[k][w] &= word
		}
	}
	winners := make([]contender, len(sp.annotations[core]))
	for n, a := range sp.annotations[core] {
		winners[n] = a.winnerWith(lookaheads)
	}

	for s := start; ; s = sp.copies[s].next {
		candidate := sp.copies[s]
		if !candidate.visited || sp.compatible(candidate, winners) {
			from.successors[i] = s
			sp.merge(candidate, lookaheads)
			return
		}
		if candidate.next == start {
			candidate.next = sp.addCopy(sp.copies[start], lookaheads)
			sp.copies[candidate.next].next = start
			from.successors[i] = candidate.next
			return
		}
	}
}

func (sp *ielrSplitter) compatible(c *isocore, winners []contender) bool {
	for n, a := range sp.annotations[c.core] {
		if winners[n] == nobody {
			continue
		}
		if old := a.winnerWith(c.lookaheads); old != nobody && old != winners[n] {
			return false
		}
	}
	return true
}

// merge adds lookaheads to a copy, and passes on what is new to the
// successors that have already been visited.
func (sp *ielrSplitter) merge(c *isocore, lookaheads []grammar.TokenSet) {
	if !c.visited {
		c.visited, c.lookaheads = true, lookaheads
		return
	}
	if slices.EqualFunc(c.lookaheads, lookaheads, grammar.TokenSet.Contains) {
		return
	}
	for k, set := range lookaheads {
		c.lookaheads[k].AddAll(set)
	}
	for i := 0; i < len(c.successors) && sp.copies[c.successors[i]].visited && sp.err == nil; i++ {
		sp.propagate(c, i)
	}
}
