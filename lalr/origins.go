package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// IELR(1) and canonical LR(1) both split the states of the LR(0) automaton.
// This file, annotate.go and split.go follow Denny and Malloy, "The IELR(1)
// algorithm for generating minimal LR(1) parser tables for non-LR(1) grammars
// with conflict resolution" (2010).

// A kernelIndex is a position in the kernel of a state.
type kernelIndex int32

// origins tells where the tokens that follow a transition (p, A) come from,
// in terms that hold for every copy of p:
//
//	Follow(p, A) = always(p, A) ∪ ⋃ { lookaheads of item k of p | k ∈ kernelItems(p, A) }
//
// These are the paper's always_follows and follow_kernel_items.
type origins struct {
	*gotoIndex
	always      []grammar.TokenSet
	kernelItems [][]kernelIndex
}

func findOrigins(gotos *gotoIndex) *origins {
	g := gotos.Grammar
	// passesOn[i]: a nonterminal follows the dot of i, and the rest can vanish.
	passesOn := make([]bool, g.NumItems())
	for r, rule := range g.Rules {
		for k := tailOf(g, rule.RHS); k < len(rule.RHS); k++ {
			passesOn[g.FirstItem(grammar.RuleID(r))+grammar.Item(k)] = true
		}
	}

	// (p, A) internal (p, B)  iff  B → A γ and γ ⇒* ε
	var internal []edge[gotoID]
	seen := make([][]uint64, gotos.count())
	var words arena[uint64]
	for p := range State(len(gotos.States)) {
		node := &gotos.States[p]
		for i, target := range node.Gotos {
			id := gotos.first[p] + gotoID(i)
			seen[id] = words.make((len(node.Kernel) + 63) / 64)
			for _, r := range g.RulesOf(gotos.States[target].Symbol) {
				if item := g.FirstItem(r); passesOn[item] {
					internal = append(internal, edge[gotoID]{gotos.id(p, g.AfterDot(item)), id})
				}
			}
		}
		for k, item := range node.Kernel {
			if passesOn[item] {
				seen[gotos.id(p, g.AfterDot(item))][k/64] |= 1 << (k % 64)
			}
		}
	}
	relation := newRelation(gotos.count(), internal)
	o := &origins{gotos, gotos.readSets(), make([][]kernelIndex, gotos.count())}
	digraph(relation, o.always)
	digraph(relation, seen)
	for id, set := range seen {
		for k := range grammar.TokenSet(set).All() {
			o.kernelItems[id] = append(o.kernelItems[id], kernelIndex(k))
		}
	}
	return o
}

// indexInKernel returns the position of an item that the kernel of s has.
func (a *Automaton) indexInKernel(s State, item grammar.Item) kernelIndex {
	k, _ := slices.BinarySearch(a.States[s].Kernel, item)
	return kernelIndex(k)
}

// source returns where the lookaheads of an item of p come from: tokens that
// it has in every copy of p, if any, and kernel items that pass theirs on.
// The item may be of the kernel or of the closure.
func (o *origins) source(p State, item grammar.Item) (always grammar.TokenSet, kernelItems []kernelIndex) {
	g := o.Grammar
	switch lhs := g.Rules[g.RuleOf(item)].LHS; {
	case lhs == g.Accept():
		return nil, nil
	case g.Dot(item) == 0:
		id := o.id(p, lhs)
		return o.always[id], o.kernelItems[id]
	}
	return nil, []kernelIndex{o.indexInKernel(p, item)}
}

// lastItem returns r with the dot at its end.
func lastItem(g *grammar.Grammar, r grammar.RuleID) grammar.Item {
	return g.FirstItem(r) + grammar.Item(len(g.Rules[r].RHS))
}
