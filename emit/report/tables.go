package report

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/emit/pack"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// sets writes which nonterminals are nullable, and FIRST and FOLLOW.
func (p *printer) sets() {
	p.heading("Nullable")
	p.text("\n    {")
	p.symbols(slices.DeleteFunc(userNonterminals(p.g), func(s grammar.Symbol) bool { return !p.g.Nullable(s) }))
	p.line(" }")
	sets := lalr.ComputeSets(p.g)
	p.setsOf("FIRST", sets.First)
	p.setsOf("FOLLOW", sets.Follow)
}

// A plainSize measures the textbook's table: a cell for each state and symbol.
type plainSize struct {
	Cells   int `json:"cells"`
	Entries int `json:"entries"`
	Bytes   int `json:"bytes"`
}

func measurePlain(table *lalr.Table) plainSize {
	g := table.Grammar
	size := plainSize{Cells: len(table.States) * (len(usedTokens(g)) + len(userNonterminals(g)))}
	for s, row := range table.Rows {
		size.Entries += row.Shifts.Len() + len(table.States[s].Gotos)
		for _, reduction := range row.Reductions {
			size.Entries += reduction.Lookahead.Len()
		}
	}
	_, cell := pack.Array{Values: []int32{int32(len(table.States) - 1), int32(-len(g.Rules))}}.Type()
	size.Bytes = size.Cells * cell
	return size
}

// plainTable writes ACTION and GOTO side by side, without default reductions.
func (l *listing) plainTable() {
	size, tokens, nonterminals := measurePlain(l.table), usedTokens(l.g), userNonterminals(l.g)
	l.heading("ACTION and GOTO: " + number(size.Entries) + " entries in " + number(size.Cells) + " cells, " + number(size.Bytes) + " bytes")
	if len(tokens)+len(nonterminals) > maxColumns {
		l.line("\n    Too wide to draw. The states above list its rows.")
		return
	}
	rows := [][]string{slices.Concat([]string{"", gridLine}, l.spell(tokens), []string{gridLine}, l.spell(nonterminals))}
	for s := range lalr.State(len(l.table.States)) {
		row := []string{l.stateNumbers[s], gridLine}
		for _, token := range tokens {
			row = append(row, l.actionCell(s, token))
		}
		row = append(row, gridLine)
		for _, nonterminal := range nonterminals {
			cell := ""
			if target := l.table.Successor(s, nonterminal); target != lalr.NoState {
				cell = l.stateNumbers[target]
			}
			row = append(row, cell)
		}
		rows = append(rows, row)
	}
	l.grid(rows)
}

// actionCell returns "s4" or "r2", and after a slash each reduction that lost a conflict.
func (l *listing) actionCell(s lalr.State, token grammar.Symbol) string {
	action, explicit := l.table.ExplicitAction(s, token)
	if !explicit {
		return ""
	}
	cell := [...]string{
		lalr.Error: "err", lalr.Accept: "acc",
		lalr.Shift: "s" + number(action.Target), lalr.Reduce: "r" + number(action.Rule),
	}[action.Kind]
	for _, c := range conflictsOf(l.table, s) {
		if c.Token == token {
			cell += "/r" + number(c.Rule)
		}
	}
	return cell
}

// packedTable writes the arrays that a generated parser has instead.
func (l *listing) packedTable() {
	const perLine = 16
	arrays := pack.Pack(l.table).Arrays()
	l.heading("Compacted table: " + number(totalBytes(arrays)) + " bytes")
	for _, array := range arrays {
		kind, _ := array.Type()
		l.line("\n    ", array.Name, " [", number(len(array.Values)), "]", kind, ", ", number(array.Bytes()), " bytes: ", array.Meaning)
		for values := range slices.Chunk(array.Values, perLine) {
			l.line("        ", strings.Join(convert(values, number), " "))
		}
	}
}

func totalBytes(arrays []pack.Array) (total int) {
	for _, array := range arrays {
		total += array.Bytes()
	}
	return total
}
