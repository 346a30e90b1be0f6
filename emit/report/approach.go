package report

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An approach is a short way into a state.
type approach struct {
	Start int              `json:"start"` // an index into the start symbols
	From  lalr.State       `json:"from"`  // the state below, or NoState
	Input []grammar.Symbol `json:"input"`
	// Next is a token with which, after Input, the parser does enter the state.
	// It is nil if the rules lead there by Input, but the parser was not seen to.
	Next *grammar.Symbol `json:"next"`
}

// maxApproach is the length of the longest input that is worth showing.
const maxApproach = 200

// findApproaches returns an approach for each state, or nil. It is Dijkstra's
// algorithm over the transitions, where a nonterminal stands for its shortest
// string. Resolved conflicts can make the parser turn off such a path, so each
// is put to the parser; only then do the states that remain get one on trust.
func findApproaches(table *lalr.Table) []*approach {
	f := &finder{table: table, short: findShortStrings(table.Grammar), found: make([]*approach, len(table.States)), fuel: 20_000_000}
	for start := range table.Grammar.Starts() {
		f.found[table.Entry(start)] = &approach{start, lalr.NoState, []grammar.Symbol{}, new(grammar.End)}
	}
	f.search(false)
	f.search(true)
	return f.found
}

type finder struct {
	table    *lalr.Table
	short    shortStrings
	found    []*approach
	fuel     int                     // reductions that are left for all trials
	byLength [maxApproach + 1][]lead // of the whole input
}

// A lead is a transition that is yet to be tried.
type lead struct {
	from, to lalr.State
	// input is nil for the usual one: that of from, and the shortest string of the symbol.
	input *[]grammar.Symbol
}

func (f *finder) search(trusting bool) {
	const maxTries = 200 // for one state
	tries := make([]int, len(f.found))
	for s := range lalr.State(len(f.found)) {
		if f.found[s] != nil {
			f.leave(s)
		}
	}
	for length := range f.byLength {
		for i := 0; i < len(f.byLength[length]); i++ {
			l := f.byLength[length][i]
			if tries[l.to]++; f.found[l.to] != nil || tries[l.to] > maxTries {
				continue
			}
			a := &approach{Start: f.found[l.from].Start, From: l.from, Input: nonNil(f.input(l))}
			if a.Next = f.tokenToEnter(a, l.to); a.Next != nil || trusting {
				f.found[l.to] = a
				f.leave(l.to)
			} else if l.input == nil {
				f.vary(l, length)
			}
		}
		f.byLength[length] = nil
	}
}

func (f *finder) stringsInto(s lalr.State) [][]grammar.Symbol {
	return f.short[f.table.States[s].Symbol]
}

func (f *finder) input(l lead) []grammar.Symbol {
	if l.input != nil {
		return *l.input
	}
	return slices.Concat(f.found[l.from].Input, f.stringsInto(l.to)[0])
}

func (f *finder) leave(s lalr.State) {
	for _, target := range successors(f.table, s) {
		symbol, strings := f.table.States[target].Symbol, f.stringsInto(target)
		if f.found[target] == nil && len(strings) > 0 && (!f.table.Grammar.IsToken(symbol) || f.table.Rows[s].Shifts.Has(symbol)) {
			f.add(lead{from: s, to: target}, len(f.found[s].Input)+len(strings[0]))
		}
	}
}

// vary follows up a lead that failed with other strings for its symbol, and for
// the one before: the parser may have read either as something else. The
// search cannot go back to a length that it has passed.
func (f *finder) vary(l lead, passed int) {
	try := func(parts ...[]grammar.Symbol) {
		input := slices.Concat(parts...)
		f.add(lead{l.from, l.to, &input}, max(passed, len(input)))
	}
	for _, own := range f.stringsInto(l.to)[1:] {
		try(f.found[l.from].Input, own)
	}
	if below := f.found[l.from].From; below != lalr.NoState {
		for _, before := range f.stringsInto(l.from) {
			try(f.found[below].Input, before, f.stringsInto(l.to)[0])
		}
	}
}

func (f *finder) add(l lead, length int) {
	if length <= maxApproach {
		f.byLength[length] = append(f.byLength[length], l)
	}
}
