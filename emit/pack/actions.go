package pack

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// packActions overlaps the rows, less their default and their usual shifts.
// Whole rows would take four times the space of a small grammar's, and parse
// no faster.
func (p *Tables) packActions(worthSets int) {
	t := p.table
	p.chooseUsualShifts(worthSets)
	p.pact, p.def = make([]int32, len(t.States)), make([]int32, len(t.States))
	var rows lineSet
	var row line
	rowOf := make([]int, len(t.States))
	for s := range lalr.State(len(t.States)) {
		if p.def[s] = p.reduction(t.Rows[s].Default); t.Rows[s].NeedsLookahead {
			row = p.appendRow(row[:0], s, p.sets != nil && p.setOf[s] != 0)
			rowOf[s], _ = rows.add(row)
		}
	}
	var starts []int
	starts, p.act, p.chk = overlap(rows.lines, 1, p.width())
	for s, id := range rowOf {
		if p.pact[s] = p.def[s]; t.Rows[s].NeedsLookahead {
			p.pact[s] = int32(starts[id])
		}
	}
}

// appendRow appends the moves of s that differ from its default, in the order
// of their columns. It leaves out the usual shifts, if asked to.
func (p *Tables) appendRow(row line, s lalr.State, withoutUsual bool) line {
	t := p.table
	add := func(token grammar.Symbol, move int32) {
		if move != p.def[s] {
			row = append(row, cell{int32(p.Column(token)), move})
		}
	}
	for _, target := range t.States[s].Shifts {
		switch token := t.States[target].Symbol; {
		case !t.Rows[s].Shifts.Has(token):
		case token == grammar.End && t.IsFinal(target):
			add(token, p.reduction(0))
		case !withoutUsual || p.usual[p.Column(token)] != int32(target):
			add(token, int32(target))
		}
	}
	for _, reduction := range t.Rows[s].Reductions {
		if reduction.Rule != t.Rows[s].Default {
			for token := range reduction.Lookahead.All() {
				add(token, p.reduction(reduction.Rule))
			}
		}
	}
	for _, token := range t.Rows[s].Errors {
		add(token, 0)
	}
	slices.SortFunc(row, func(a, b cell) int { return cmp.Compare(a.index, b.index) })
	return row
}

// chooseUsualShifts finds the state to which each token most often leads. In
// SQL, hundreds of states shift hundreds of keywords to the same places, and
// a bit for each then does the work of a cell.
func (p *Tables) chooseUsualShifts(worth int) {
	t := p.table
	entries := make([]int32, len(t.States))
	for s := range t.States {
		for _, target := range t.States[s].Shifts {
			entries[target]++
		}
	}
	p.usual = make([]int32, p.width())
	for s := range t.States {
		if token := t.States[s].Symbol; s > 0 && t.Grammar.IsToken(token) && token != grammar.End && entries[s] > entries[p.usual[p.Column(token)]] {
			p.usual[p.Column(token)] = int32(s)
		}
	}

	const cellBytes = 4
	setBytes := p.SetSize()
	set := make([]byte, setBytes)
	numbers := make(map[string]int32)
	p.setOf, p.sets = make([]int32, len(t.States)), make([]int32, setBytes)
	saved := -2 * len(t.States)
	for s := range t.States {
		if len(t.States[s].Shifts)*cellBytes < setBytes {
			continue
		}
		clear(set)
		for _, target := range t.States[s].Shifts {
			token := t.States[target].Symbol
			if column := p.Column(token); p.usual[column] == int32(target) && t.Rows[s].Shifts.Has(token) {
				set[column/8] |= 1 << (column % 8)
			}
		}
		count := 0
		for _, b := range set {
			count += bits.OnesCount8(b)
		}
		number, known := numbers[string(set)]
		if !known && count*cellBytes > setBytes {
			number = int32(len(p.sets) / setBytes)
			numbers[string(set)], saved = number, saved-setBytes
			for _, b := range set {
				p.sets = append(p.sets, int32(b))
			}
		}
		if p.setOf[s] = number; number != 0 {
			saved += count * cellBytes
		}
	}
	if saved < worth {
		p.setOf, p.sets, p.usual = nil, nil, nil
	}
}
