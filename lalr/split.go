package lalr

import (
	"encoding/binary"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An isocore is a copy of an LR(0) state, with lookaheads for its kernel.
type isocore struct {
	core       State
	successors []State            // on tokens, then on nonterminals
	lookaheads []grammar.TokenSet // by kernel item; nil if all are empty
	visited    bool               // some predecessor has passed lookaheads to it
	next       State              // in the ring of the core's copies
}

// A splitter recomputes the transitions of an LR(0) automaton, copying a state
// whenever none of its copies suits the lookaheads that arrive. The first
// copy of each state has that state's number.
type splitter struct {
	*origins
	copies []*isocore
	limit  *budget
	err    error
}

func newSplitter(o *origins, limit *budget) *splitter {
	sp := &splitter{origins: o, limit: limit}
	for s, node := range o.States {
		sp.copies = append(sp.copies, &isocore{core: State(s), successors: slices.Concat(node.Shifts, node.Gotos), next: State(s)})
	}
	return sp
}

// addLookaheads adds to set the lookaheads that an item has in a copy.
func (sp *splitter) addLookaheads(set grammar.TokenSet, in *isocore, item grammar.Item) {
	always, kernelItems := sp.source(in.core, item)
	set.AddAll(always)
	if in.lookaheads != nil {
		for _, k := range kernelItems {
			set.AddAll(in.lookaheads[k])
		}
	}
}

// addCopy makes a copy of like, with the same successors for now.
func (sp *splitter) addCopy(like *isocore, lookaheads []grammar.TokenSet) State {
	sp.copies = append(sp.copies, &isocore{core: like.core, successors: slices.Clone(like.successors), lookaheads: lookaheads, visited: true})
	node := &sp.States[like.core]
	sets := 1 + 2*len(lookaheads) + 2*len(node.Reductions)
	if sp.limit.method == grammar.IELR {
		sets += 2 * len(node.Gotos)
	}
	sp.err = sp.limit.spend(len(sp.copies), 96+len(like.successors), sets)
	return State(len(sp.copies) - 1)
}

// automaton returns the copies as states, without lookaheads.
func (sp *splitter) automaton() *Automaton {
	a := &Automaton{Grammar: sp.Grammar, States: make([]Node, len(sp.copies))}
	for s, c := range sp.copies {
		core := sp.States[c.core]
		shifts := len(core.Shifts)
		a.States[s] = Node{core.Symbol, core.Kernel, c.successors[:shifts:shifts], c.successors[shifts:], slices.Clone(core.Reductions)}
	}
	return a
}

// splitCanonical returns the canonical LR(1) automaton: two copies are one
// only if their lookaheads are equal.
func splitCanonical(lr0 *Automaton, limit *budget) (*Automaton, error) {
	g := lr0.Grammar
	sp := newSplitter(findOrigins(indexGotos(lr0)), limit)
	known := make(map[string]State)
	var key []byte
	scratch := g.NewTokenSet()
	for s := 0; s < len(sp.copies); s++ {
		from := sp.copies[s]
		for i, target := range from.successors {
			core := sp.copies[target].core
			kernel := lr0.States[core].Kernel
			key = binary.LittleEndian.AppendUint32(key[:0], uint32(core))
			for _, item := range kernel {
				clear(scratch)
				sp.addLookaheads(scratch, from, item-1)
				for _, word := range scratch {
					key = binary.LittleEndian.AppendUint64(key, word)
				}
			}
			to, ok := known[string(key)]
			if !ok {
				lookaheads := g.NewTokenSets(len(kernel))
				for k, item := range kernel {
					sp.addLookaheads(lookaheads[k], from, item-1)
				}
				if first := sp.copies[core]; !first.visited {
					to, first.visited, first.lookaheads = core, true, lookaheads
				} else if to = sp.addCopy(first, lookaheads); sp.err != nil {
					return nil, sp.err
				}
				known[string(key)] = to
			}
			from.successors[i] = to
		}
	}

	a := sp.automaton()
	a.clearLookaheads()
	for s, node := range a.States {
		for _, reduction := range node.Reductions {
			sp.addLookaheads(reduction.Lookahead, sp.copies[s], lastItem(g, reduction.Rule))
		}
	}
	return a, nil
}
