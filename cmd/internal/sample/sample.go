// Package sample makes random sentences that a parser accepts.
//
// The rules alone do not tell which those are, since precedence and the
// default resolution of conflicts forbid some of what the rules allow. So a
// random leftmost derivation feeds each token to the parser as it appears, and
// takes back its latest choices when the parser refuses one.
package sample

import (
	"math/rand/v2"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// MaxLength bounds every sentence, whatever limit is asked for.
const MaxLength = 1 << 20

// A Sampler yields a sequence of sentences that depends only on its table and
// its seed. None holds the error token or the end marker.
type Sampler struct {
	// Start is an index into [grammar.Grammar.Starts].
	Start int

	table  *lalr.Table
	sizes  *sizes
	random *rand.Rand
}

// New returns a Sampler for the parser that table describes.
func New(table *lalr.Table, seed uint64) *Sampler {
	return &Sampler{table: table, sizes: measure(table), random: rand.New(rand.NewPCG(seed, 0))}
}

// Sentence returns the next sentence, or false if it finds none. The sentence
// has more than limit tokens only if no shorter one was found.
func (s *Sampler) Sentence(limit int) ([]grammar.Symbol, bool) {
	const attempts, attemptsWithinLimit = 40, 30
	start := s.startSymbol()
	shortest := s.sizes.shortest[start]
	if shortest > MaxLength {
		return nil, false
	}
	room := max(0, min(limit, MaxLength)-shortest)
	for attempt := range attempts {
		if attempt >= attemptsWithinLimit {
			room = min(room+4, MaxLength-shortest)
		}
		slack := s.random.IntN(room + 1)
		if sentence, ok := s.derive(&goal{symbol: start, slack: slack}, shortest+slack); ok {
			return sentence, true
		}
	}
	return nil, false
}

func (s *Sampler) startSymbol() grammar.Symbol { return s.table.Grammar.Starts()[s.Start] }
