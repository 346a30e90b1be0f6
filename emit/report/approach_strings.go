package report

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// shortStrings holds, for each symbol, a few of its shortest strings, each with
// another last token. The shortest comes first, those with the error token
// last, and none is longer than maxApproach.
type shortStrings [][][]grammar.Symbol

func findShortStrings(g *grammar.Grammar) shortStrings {
	short := make(shortStrings, len(g.Symbols))
	for token := range g.Tokens() {
		short.offer(token, []grammar.Symbol{token})
	}
	users := make([][]grammar.RuleID, len(g.Symbols))
	queued := slices.Repeat([]bool{true}, len(g.Rules))
	var work []grammar.RuleID
	for r := range grammar.RuleID(len(g.Rules)) {
		work = append(work, r)
		for _, symbol := range g.Rules[r].RHS {
			users[symbol] = append(users[symbol], r)
		}
	}
	for ; len(work) > 0; work = work[1:] {
		rule, improved := g.Rules[work[0]], false
		queued[work[0]] = false
		for _, tokens := range short.of(rule.RHS) {
			improved = short.offer(rule.LHS, tokens) || improved
		}
		for _, r := range users[rule.LHS] {
			if improved && !queued[r] {
				work, queued[r] = append(work, r), true
			}
		}
	}
	return short
}

// of returns short strings of a sequence, which differ only in their ends.
func (short shortStrings) of(symbols []grammar.Symbol) [][]grammar.Symbol {
	var shortest []grammar.Symbol
	strings := [][]grammar.Symbol{nil}
	for _, symbol := range symbols {
		if len(short[symbol]) == 0 || len(shortest) > maxApproach {
			return nil
		}
		if len(short[symbol][0]) > 0 {
			strings = nil // the earlier symbols can no longer be the end
		}
		for _, end := range short[symbol] {
			strings = append(strings, slices.Concat(shortest, end))
		}
		shortest = append(shortest, short[symbol][0]...)
	}
	return strings
}

// offer keeps a string of a symbol if it is among the best, and reports whether it is.
func (short shortStrings) offer(symbol grammar.Symbol, tokens []grammar.Symbol) bool {
	const most = 12
	cost := func(tokens []grammar.Symbol) int {
		if slices.Contains(tokens, grammar.Error) {
			return len(tokens) + maxApproach
		}
		return len(tokens)
	}
	end := func(tokens []grammar.Symbol) []grammar.Symbol { return tokens[max(0, len(tokens)-1):] }
	kept := short[symbol]
	rival := slices.IndexFunc(kept, func(other []grammar.Symbol) bool { return slices.Equal(end(other), end(tokens)) })
	if rival < 0 && len(kept) == most {
		rival = most - 1
	}
	if len(tokens) > maxApproach || rival >= 0 && cost(kept[rival]) <= cost(tokens) {
		return false
	}
	if rival >= 0 {
		kept = slices.Delete(kept, rival, rival+1)
	}
	short[symbol] = append(kept, tokens)
	slices.SortStableFunc(short[symbol], func(a, b []grammar.Symbol) int { return cost(a) - cost(b) })
	return true
}
