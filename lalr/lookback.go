package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

const noGoto gotoID = -1

// lookbacks holds the relation lookback, by groups of transitions from which
// the rules of one nonterminal all end in the same states. In a grammar of SQL,
// hundreds of transitions share the hundreds of rules that list its keywords.
type lookbacks struct {
	groups   []lookbackGroup
	previous []gotoID // by transition: the one before it in its group, or noGoto
	byHash   map[uint64]int32
	states   arena[State]
}

type lookbackGroup struct {
	nonterminal grammar.Symbol
	last        gotoID
	ends        []State // by rule of the nonterminal
}

func newLookbacks(transitions int) *lookbacks {
	return &lookbacks{previous: make([]gotoID, transitions), byHash: make(map[uint64]int32)}
}

// add notes where the rules of a transition's nonterminal end.
func (l *lookbacks) add(id gotoID, nonterminal grammar.Symbol, ends []State) {
	hash := uint64(nonterminal)
	for _, q := range ends {
		hash = hash*0x9E3779B97F4A7C15 + uint64(q)
	}
	// A collision only splits a group in two.
	i, ok := l.byHash[hash]
	if !ok || l.groups[i].nonterminal != nonterminal || !slices.Equal(l.groups[i].ends, ends) {
		i = int32(len(l.groups))
		l.groups, l.byHash[hash] = append(l.groups, lookbackGroup{nonterminal, noGoto, l.states.clone(ends)}), i
	}
	l.previous[id], l.groups[i].last = l.groups[i].last, id
}
