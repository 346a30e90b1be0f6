package check

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

const (
	maxChain  = 3  // of nodes with one child that are all drawn
	maxLevels = 40 // of a tree; deeper ones would fit no screen
)

// drawTree returns the lines of a derivation, with a bracket over what each
// nonterminal spans:
//
//	┌───── e ─────┐
//	┌── e ──┐
//	e '+' e • '+' e
func drawTree(g *grammar.Grammar, d *counterexample.Derivation) []string {
	lines := draw(g, d, 0).rows
	slices.Reverse(lines)
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return lines
}

// A picture is rows of one width, from the bottom up.
type picture struct {
	rows  []string
	width int
}

func word(text string) picture { return picture{[]string{text}, display.Width(text)} }

func draw(g *grammar.Grammar, d *counterexample.Derivation, level int) picture {
	name := g.Name(d.Symbol)
	switch {
	case d.Vanishes:
		return word("ε").under(name)
	case d.Rule == grammar.NoRule:
		return word(name)
	case level == maxLevels:
		return word("…").under(name)
	}
	end, chain := d, 0
	for len(end.Children) == 1 && end.Dot < 0 && end.Children[0].Rule != grammar.NoRule {
		end, chain = end.Children[0], chain+1
	}
	if chain > maxChain {
		return draw(g, end, level+1).under("…").under(name)
	}

	var parts []picture
	for _, child := range d.Children {
		parts = append(parts, draw(g, child, level+1))
	}
	if d.Dot >= 0 {
		parts = slices.Insert(parts, d.Dot, word("•"))
	}
	if len(parts) == 0 {
		return word("ε").under(name)
	}
	return beside(parts).under(name)
}

func beside(parts []picture) picture {
	height := 0
	for _, part := range parts {
		height = max(height, len(part.rows))
	}
	joined := picture{make([]string, height), len(parts) - 1}
	cells := make([]string, len(parts))
	for row := range joined.rows {
		for i, part := range parts {
			if cells[i] = strings.Repeat(" ", part.width); row < len(part.rows) {
				cells[i] = part.rows[row]
			}
		}
		joined.rows[row] = strings.Join(cells, " ")
	}
	for _, part := range parts {
		joined.width += part.width
	}
	return joined
}

// under puts a labelled bracket over p, and widens p if the label needs that.
func (p picture) under(label string) picture {
	centre := func(text, fill string, spare int) string {
		return strings.Repeat(fill, spare/2) + text + strings.Repeat(fill, spare-spare/2)
	}
	if p.width >= display.Width(label)+4 {
		label = " " + label + " "
	}
	width := max(p.width, display.Width(label)+2)
	for i, row := range p.rows {
		p.rows[i] = centre(row, " ", width-p.width)
	}
	return picture{append(p.rows, "┌"+centre(label, "─", width-2-display.Width(label))+"┐"), width}
}
