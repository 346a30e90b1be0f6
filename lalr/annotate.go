package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An annotation says how the lookaheads of a state's kernel bear on one
// inadequacy, in that state or in one that it leads to.
type annotation struct {
	*inadequacy
	contributions []contribution // one for each of the inadequacy's rules
}

// A contribution says when a rule takes part in an inadequacy: always, or
// when the token is a lookahead of one of the kernel items.
type contribution struct {
	always bool
	items  []kernelIndex // sorted
}

func (c contribution) possible() bool { return c.always || len(c.items) > 0 }

func (c contribution) equal(d contribution) bool {
	return c.always == d.always && slices.Equal(c.items, d.items)
}

// winnerWith returns the action that prevails if the kernel items have these
// lookaheads.
func (a annotation) winnerWith(lookaheads []grammar.TokenSet) contender {
	return a.winner(func(i int) bool {
		c := a.contributions[i]
		return c.always || lookaheads != nil && slices.ContainsFunc(c.items, func(k kernelIndex) bool {
			return lookaheads[k].Has(a.token)
		})
	})
}

type annotator struct {
	*origins
	follow       []grammar.TokenSet // by transition, as in LALR(1)
	predecessors [][]State
	lookaheads   [][]grammar.TokenSet // by state and kernel item, as in LALR(1); filled on demand
	annotations  [][]annotation       // by state
	known        map[annotationKey][]annotation
}

type annotationKey struct {
	state      State
	inadequacy *inadequacy
}

// annotate returns the annotations of each state of an LALR(1) automaton. It
// traces each inadequacy back along its lanes, for as long as splitting a
// state could change which action wins.
func annotate(o *origins, follow []grammar.TokenSet, limit *budget) ([][]annotation, error) {
	n := &annotator{
		origins: o, follow: follow, predecessors: o.Predecessors(),
		lookaheads:  make([][]grammar.TokenSet, len(o.States)),
		annotations: make([][]annotation, len(o.States)),
		known:       make(map[annotationKey][]annotation),
	}
	type step struct {
		state State
		annotation
	}
	g := o.Grammar
	for s := range State(len(o.States)) {
		for _, inadequacy := range findInadequacies(o.Automaton, s) {
			first := annotation{inadequacy, make([]contribution, len(inadequacy.rules))}
			for i, r := range inadequacy.rules {
				n.addSource(&first.contributions[i], s, lastItem(g, r), inadequacy.token)
			}
			var work []step
			if n.add(s, first) {
				work = append(work, step{s, first})
			}
			for len(work) > 0 {
				last := work[len(work)-1]
				work = work[:len(work)-1]
				for _, p := range n.predecessors[last.state] {
					if earlier := n.stepBack(last.annotation, last.state, p); n.add(p, earlier) {
						work = append(work, step{p, earlier})
						if err := limit.spend(len(o.States), 48+12*len(inadequacy.rules), 0); err != nil {
							return nil, err
						}
					}
				}
			}
			clear(n.known)
		}
	}
	return n.annotations, nil
}

// stepBack restates an annotation of s for its predecessor p.
func (n *annotator) stepBack(a annotation, s, p State) annotation {
	earlier := annotation{a.inadequacy, make([]contribution, len(a.contributions))}
	for i, c := range a.contributions {
		earlier.contributions[i].always = c.always
		for _, k := range c.items {
			n.addSource(&earlier.contributions[i], p, n.States[s].Kernel[k]-1, a.token)
		}
	}
	return earlier
}

// addSource adds to c the ways in which an item of s gets token as a lookahead.
func (n *annotator) addSource(c *contribution, s State, item grammar.Item, token grammar.Symbol) {
	always, kernelItems := n.source(s, item)
	if c.always || always != nil && always.Has(token) {
		*c = contribution{always: true}
		return
	}
	for _, k := range kernelItems {
		if at, found := slices.BinarySearch(c.items, k); !found && n.lookahead(s, k).Has(token) {
			c.items = slices.Insert(c.items, at, k)
		}
	}
}

// add gives s the annotation, unless s has it or it could never cause a split.
func (n *annotator) add(s State, a annotation) bool {
	if a.splitStable(a.contributions) {
		return false
	}
	key := annotationKey{s, a.inadequacy}
	for _, old := range n.known[key] {
		if slices.EqualFunc(old.contributions, a.contributions, contribution.equal) {
			return false
		}
	}
	n.known[key] = append(n.known[key], a)
	n.annotations[s] = append(n.annotations[s], a)
	return true
}

// lookahead returns the LALR(1) lookaheads of a kernel item.
func (n *annotator) lookahead(s State, k kernelIndex) grammar.TokenSet {
	g := n.Grammar
	if n.lookaheads[s] == nil {
		n.lookaheads[s] = make([]grammar.TokenSet, len(n.States[s].Kernel))
	}
	if n.lookaheads[s][k] != nil {
		return n.lookaheads[s][k]
	}
	set := g.NewTokenSet()
	before := n.States[s].Kernel[k] - 1
	if lhs := g.Rules[g.RuleOf(before+1)].LHS; lhs != g.Accept() {
		for _, p := range n.predecessors[s] {
			if g.Dot(before) == 0 {
				set.AddAll(n.follow[n.id(p, lhs)])
			} else {
				set.AddAll(n.lookahead(p, n.indexInKernel(p, before)))
			}
		}
	}
	n.lookaheads[s][k] = set
	return set
}
