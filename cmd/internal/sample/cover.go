package sample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// A Coverage is a set of sentences that, together, exercise a grammar.
type Coverage struct {
	Sentences [][]grammar.Symbol
	// Reduced tells, for each rule, whether the parse of some sentence uses it.
	Reduced []bool
	// Missed are the rules for which no sentence was found, though they are
	// reachable, need no error, and have a state that reduces by them.
	Missed []grammar.RuleID
}

// Cover aims a sentence at each rule that the earlier sentences did not use. A
// sentence has more than limit tokens only if the way to its rule needs them.
func (s *Sampler) Cover(limit int) Coverage {
	g := s.table.Grammar
	c := Coverage{Reduced: make([]bool, len(g.Rules))}
	if _, ok := s.Sentence(limit); !ok {
		return c
	}
	ways, misses := s.findWays(), 0
	for _, r := range ways.rules {
		attempts := max(4, 400>>(misses/20)) // a grammar with many misses must not take for ever
		for attempt := 0; attempt < attempts && !c.Reduced[r]; attempt++ {
			// Each failure makes detours likelier, and allows a little more room.
			route, length := s.routeTo(r, ways, min(attempt, 30))
			if length > MaxLength {
				continue
			}
			slack := s.random.IntN(max(0, min(limit, MaxLength)-length) + attempt/50 + 1)
			sentence, ok := s.derive(&goal{symbol: s.startSymbol(), slack: slack, route: route}, length+slack)
			if ok && s.markReduced(sentence, c.Reduced) {
				c.Sentences = append(c.Sentences, sentence)
			}
		}
		if !c.Reduced[r] {
			misses++
		}
	}
	c.Missed = slices.DeleteFunc(ways.rules, func(r grammar.RuleID) bool { return c.Reduced[r] })
	slices.Sort(c.Missed)
	return c
}

// markReduced marks the rules that the parser uses for a sentence, which need
// not be those that derived it, and reports whether any was new.
func (s *Sampler) markReduced(sentence []grammar.Symbol, reduced []bool) (news bool) {
	interpreter.Run(s.table, sentence, interpreter.Options{Start: s.Start, Observe: func(step interpreter.Step) {
		if step.Kind == interpreter.Reduce && !reduced[step.Rule] {
			reduced[step.Rule], news = true, true
		}
	}})
	return news
}

// ways tells how the start symbol leads to the other nonterminals.
type ways struct {
	rules []grammar.RuleID // all that it leads to, the furthest first
	uses  [][]grammar.Item // by symbol, within those rules; the nearest first
}

func (s *Sampler) findWays() ways {
	g, start := s.table.Grammar, s.startSymbol()
	w := ways{uses: make([][]grammar.Item, len(g.Symbols))}
	for queue := []grammar.Symbol{start}; len(queue) > 0; queue = queue[1:] {
		for _, r := range s.sizes.rules[queue[0]] {
			w.rules = append(w.rules, r)
			for i, symbol := range g.Rules[r].RHS {
				if len(w.uses[symbol]) == 0 && symbol != start {
					queue = append(queue, symbol)
				}
				w.uses[symbol] = append(w.uses[symbol], g.FirstItem(r)+grammar.Item(i))
			}
		}
	}
	// A sentence for a far rule covers nearer ones on its way.
	slices.Reverse(w.rules)
	return w
}

// routeTo returns a [goal.route] from the start symbol to r that leaves the
// nearest way at most so many times, and the length of its shortest sentence.
func (s *Sampler) routeTo(r grammar.RuleID, w ways, maxDetours int) (route []grammar.Item, length int) {
	g, z, start := s.table.Grammar, s.sizes, s.startSymbol()
	route, length = []grammar.Item{g.FirstItem(r)}, z.ruleShortest[r]
	detours := s.random.IntN(s.random.IntN(maxDetours+1) + 1)
	for symbol := g.Rules[r].LHS; symbol != start || detours > 0 && len(w.uses[start]) > 0; {
		use := w.uses[symbol][0]
		if detours > 0 && (len(w.uses[symbol]) > 1 || symbol == start) {
			use, detours = w.uses[symbol][s.random.IntN(len(w.uses[symbol]))], detours-1
		}
		r = g.RuleOf(use)
		route, length = append(route, use), min(length+z.ruleShortest[r]-z.shortest[symbol], endless)
		symbol = g.Rules[r].LHS
	}
	slices.Reverse(route)
	return route, length
}
