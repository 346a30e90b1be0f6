package report

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// maxColumns is the most that a grid may have; a wider one would be unreadable
// and nearly empty.
const maxColumns = 64

// gridLine is the cell that parts two groups of columns.
const gridLine = "│"

// grid writes rows in aligned columns, with a line below the first.
func (p *printer) grid(rows [][]string) {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	p.line()
	for n, row := range rows {
		p.text("  ")
		for i, cell := range row {
			p.text("  ", cell)
			p.spaces(widths[i] - utf8.RuneCountInString(cell))
		}
		p.buffer = bytes.TrimRight(p.buffer, " ")
		if p.line(); n == 0 {
			p.underline(row, widths)
		}
	}
}

func (p *printer) underline(header []string, widths []int) {
	dashes := make([]string, len(header))
	for i, cell := range header {
		if dashes[i] = strings.Repeat("─", widths[i]); cell == gridLine {
			dashes[i] = "┼"
		}
	}
	p.line("    ", strings.Join(dashes, "──"))
}

// usedTokens returns the tokens that some rule holds, with the end marker
// last, as textbooks have it.
func usedTokens(g *grammar.Grammar) []grammar.Symbol {
	used := g.NewTokenSet()
	for _, rule := range g.Rules {
		for _, symbol := range rule.RHS {
			if g.IsToken(symbol) && symbol != grammar.End {
				used.Add(symbol)
			}
		}
	}
	return append(members(used), grammar.End)
}

// userNonterminals returns all but $accept.
func userNonterminals(g *grammar.Grammar) []grammar.Symbol {
	return collect(g.Nonterminals())[1:]
}

// spell returns the names of symbols.
func (p *printer) spell(symbols []grammar.Symbol) []string {
	return convert(symbols, func(s grammar.Symbol) string { return p.names[s] })
}

// setsOf writes a line for each nonterminal, such as "E  { id '(' }".
func (p *printer) setsOf(title string, sets []grammar.TokenSet) {
	p.heading(title)
	p.line()
	column := 0
	for _, symbol := range userNonterminals(p.g) {
		column = max(column, p.widths[symbol])
	}
	for _, symbol := range userNonterminals(p.g) {
		p.text("    ", p.names[symbol])
		p.spaces(column + 2 - p.widths[symbol])
		p.text("{")
		p.tokens(sets[symbol])
		p.line(" }")
	}
}
