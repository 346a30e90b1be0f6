package grammar

import (
	"iter"
	"math/bits"
)

// A TokenSet is a bit set of terminals. Sets that meet in one operation must
// belong to the same grammar.
type TokenSet []uint64

// NewTokenSet returns an empty set.
func (g *Grammar) NewTokenSet() TokenSet { return make(TokenSet, (g.NumTokens+63)/64) }

// NewTokenSets returns n empty sets that share one allocation.
func (g *Grammar) NewTokenSets(n int) []TokenSet {
	width := (g.NumTokens + 63) / 64
	words := make([]uint64, n*width)
	sets := make([]TokenSet, n)
	for i := range sets {
		sets[i] = words[i*width : (i+1)*width : (i+1)*width]
	}
	return sets
}

// Has reports whether t is in s.
func (s TokenSet) Has(t Symbol) bool { return s[t>>6]&(1<<(t&63)) != 0 }

// Add puts t into s.
func (s TokenSet) Add(t Symbol) { s[t>>6] |= 1 << (t & 63) }

// Remove takes t out of s.
func (s TokenSet) Remove(t Symbol) { s[t>>6] &^= 1 << (t & 63) }

// AddAll puts the tokens of other into s.
func (s TokenSet) AddAll(other TokenSet) {
	s = s[:len(other)]
	for i, word := range other {
		s[i] |= word
	}
}

// Contains reports whether every token of other is in s.
func (s TokenSet) Contains(other TokenSet) bool {
	for i, word := range other {
		if word&^s[i] != 0 {
			return false
		}
	}
	return true
}

// Len returns the number of tokens in s.
func (s TokenSet) Len() int {
	n := 0
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the tokens of s in order.
func (s TokenSet) All() iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(Symbol(i<<6 + bits.TrailingZeros64(word))) {
					return
				}
			}
		}
	}
}
