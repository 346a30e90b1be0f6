package pack

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

func (p *Tables) packActions(denseLimit int) {
	t := p.table
	p.pact, p.def = make([]int32, len(t.States)), make([]int32, len(t.States))
	reading := 0
	for s, row := range t.Rows {
		if p.def[s] = p.reduction(row.Default); row.NeedsLookahead {
			reading++
		}
	}
	if reading*p.width() <= denseLimit {
		p.packDense()
	} else {
		p.packSparse()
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

// packDense stores each distinct row whole.
func (p *Tables) packDense() {
	var rows lineSet
	var row line
	width := p.width() - 1 // column 0 is unused
	p.act = make([]int32, 2)
	for s := range lalr.State(len(p.pact)) {
		if !p.table.Rows[s].NeedsLookahead {
			continue
		}
		row = append(p.appendRow(row[:0], s, false), cell{0, p.def[s]})
		id, isNew := rows.add(row)
		if p.pact[s] = int32(1 + id*width); isNew {
			p.act = append(p.act, slices.Repeat([]int32{p.def[s]}, width)...)
			for _, c := range row[:len(row)-1] {
				p.act[p.pact[s]+c.index] = c.value
			}
		}
	}
}

// packSparse overlaps the rows, less their usual shifts.
func (p *Tables) packSparse() {
	p.chooseUsualShifts()
	var rows lineSet
	var row line
	rowOf := make([]int, len(p.pact))
	for s := range lalr.State(len(p.pact)) {
		if p.table.Rows[s].NeedsLookahead {
			row = p.appendRow(row[:0], s, p.sets != nil && p.setOf[s] != 0)
			rowOf[s], _ = rows.add(row)
		}
	}
	var starts []int
	starts, p.act, p.chk = overlap(rows.lines, 1, p.width())
	for s, id := range rowOf {
		if p.table.Rows[s].NeedsLookahead {
			p.pact[s] = int32(starts[id])
		}
	}
}

// chooseUsualShifts finds the state to which each token most often leads. In
// SQL, hundreds of states shift hundreds of keywords to the same places, and
// a bit for each then does the work of a cell.
func (p *Tables) chooseUsualShifts() {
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
	setBytes := (p.width() + 7) / 8
	set := make([]byte, setBytes)
	starts := make(map[string]int32)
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
		start, known := starts[string(set)]
		if !known && count*cellBytes > setBytes {
			start = int32(len(p.sets))
			starts[string(set)], saved = start, saved-setBytes
			for _, b := range set {
				p.sets = append(p.sets, int32(b))
			}
		}
		if p.setOf[s] = start; start != 0 {
			saved += count * cellBytes
		}
	}
	if saved < denseLimit {
		p.setOf, p.sets, p.usual = nil, nil, nil
	}
}
