package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

func wholeGraph(w io.Writer, table *lalr.Table) error {
	d := beginGraph(w, table)
	for s := range lalr.State(len(table.States)) {
		d.node(s, lalr.NoState)
		for _, target := range successors(table, s) {
			d.edge(s, target)
		}
	}
	return d.end()
}

// Neighborhood writes for Graphviz one state, with the states just before and
// just after it.
func Neighborhood(w io.Writer, table *lalr.Table, center lalr.State) error {
	if center < 0 || int(center) >= len(table.States) {
		return fmt.Errorf("there is no state %d: the states are 0 to %d", center, len(table.States)-1)
	}
	const most = 16 // on each side; a keyword can have a thousand
	d := beginGraph(w, table)
	before, after := table.Predecessors()[center], successors(table, center)
	shown := []lalr.State{center}
	for _, s := range before[:min(most, len(before))] {
		if s != center {
			d.edge(s, center)
		}
		shown = append(shown, s)
	}
	for _, s := range after[:min(most, len(after))] {
		d.edge(center, s)
		shown = append(shown, s)
	}
	if len(before) > most {
		d.line("  before [shape=plaintext, label=\"", number(len(before)-most), " more\"]\n  before -> ", number(center))
	}
	if len(after) > most {
		d.line("  after [shape=plaintext, label=\"", number(len(after)-most), " more\"]\n  ", number(center), " -> after")
	}
	slices.Sort(shown)
	for _, s := range slices.Compact(shown) {
		d.node(s, center)
	}
	return d.end()
}

func successors(table *lalr.Table, s lalr.State) []lalr.State {
	return slices.Concat(table.States[s].Gotos, table.States[s].Shifts)
}

// A drawing is a graph in the dot language.
type drawing struct {
	*printer
	table *lalr.Table
}

func beginGraph(w io.Writer, table *lalr.Table) drawing {
	d := drawing{newPrinter(w, table.Grammar), table}
	d.line("digraph automaton {")
	d.line("  rankdir=LR")
	d.line(`  node [shape=box, fontname="monospace", fontsize=11]`)
	d.line(`  edge [fontname="monospace", fontsize=11]`)
	return d
}

func (d drawing) end() error {
	d.line("}")
	return d.flush()
}

// node draws a state with its kernel and, unless it is a mere neighbour of the
// center, its closure.
func (d drawing) node(s, center lalr.State) {
	const most = 20 // items
	title, style := "State "+number(s), ""
	if conflicts := conflictsOf(d.table, s); len(conflicts) > 0 {
		title, style = title+": "+countConflicts(conflicts), `, style=filled, color="#b3261e", fillcolor="#fde7e4"`
	}
	if d.table.IsFinal(s) {
		style += ", peripheries=2"
	}
	if s == center {
		style += ", penwidth=3"
	}
	d.text("  ", number(s), ` [label="`, title, `\n`)
	kernel := d.table.States[s].Kernel
	items := kernel
	if center == lalr.NoState || center == s {
		items = slices.Concat(kernel, d.table.Closure(s))
	}
	for i, item := range items[:min(most, len(items))] {
		if i >= len(kernel) {
			d.text("  ")
		}
		d.text(dotText(d.itemText(s, item)), `\l`)
	}
	if len(items) > most {
		d.text("… ", number(len(items)-most), ` more\l`)
	}
	d.line(`"`, style, "]")
}

// itemText returns an item with its lookahead, if it is complete and the parser looks.
func (d drawing) itemText(s lalr.State, item grammar.Item) string {
	start, r := len(d.buffer), d.g.RuleOf(item)
	d.text(d.names[d.g.Rules[r].LHS], ":")
	if d.dotted(item); d.g.AfterDot(item) == grammar.NoSymbol && d.table.Construction.Method != grammar.LR0 {
		d.lookahead(d.table.States[s].Reductions, r)
	}
	text := string(d.buffer[start:])
	d.buffer = d.buffer[:start]
	return text
}

// edge draws a transition: dashed on a nonterminal, grey if resolution took it away.
func (d drawing) edge(from, to lalr.State) {
	symbol, style := d.table.States[to].Symbol, ""
	if !d.g.IsToken(symbol) {
		style = ", style=dashed"
	} else if !d.table.Rows[from].Shifts.Has(symbol) {
		style = ", color=gray70, fontcolor=gray50"
	}
	d.line("  ", number(from), " -> ", number(to), ` [label="`, dotText(d.names[symbol]), `"`, style, "]")
}

// dotText escapes text for a quoted label, where Graphviz would also expand
// \N and &lt;. It cuts long text, since a string may have only 16 KB.
func dotText(text string) string {
	const longest = 120
	var escaped strings.Builder
	length := 0
	for _, r := range text {
		if length++; length > longest {
			return escaped.String() + "…"
		}
		if r == '"' || r == '\\' {
			escaped.WriteByte('\\')
		}
		if escaped.WriteRune(r); r == '&' {
			escaped.WriteString("amp;")
		}
	}
	return escaped.String()
}
