package report

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An entry is a line that tells what a state does on a symbol.
type entry struct {
	symbol       grammar.Symbol // NoSymbol for the default
	verb, object string
}

const defaultName = "$default"

// actions writes up to four paragraphs: shifts, errors, reductions and gotos.
func (l *listing) actions(s lalr.State) {
	node, row := &l.table.States[s], &l.table.Rows[s]
	for _, target := range node.Shifts {
		if token := l.table.States[target].Symbol; row.Shifts.Has(token) {
			l.add(token, "shift ", l.stateNumbers[target])
		}
	}
	l.paragraph()
	for _, token := range row.Errors {
		l.add(token, "error (%nonassoc)", "")
	}
	l.paragraph()
	l.addReductions(s)
	l.paragraph()
	for _, target := range node.Gotos {
		l.add(l.table.States[target].Symbol, "goto ", l.stateNumbers[target])
	}
	l.paragraph()
}

// addReductions leaves to the default what it covers, except on a token with a
// conflict. There the losers follow the winner, in brackets.
func (l *listing) addReductions(s lalr.State) {
	row, conflicts := &l.table.Rows[s], conflictsOf(l.table, s)
	if l.table.IsFinal(s) {
		l.add(grammar.NoSymbol, "accept", "")
		return
	}
	if len(row.Reductions) == 0 {
		return
	}
	listed := l.g.NewTokenSet()
	labels := make([]string, len(row.Reductions))
	for i, reduction := range row.Reductions {
		if labels[i] = l.ruleLabel(reduction.Rule); reduction.Rule != row.Default {
			listed.AddAll(reduction.Lookahead)
		}
	}
	for _, c := range conflicts {
		listed.Add(c.Token)
	}
	for token := range listed.All() {
		for i, reduction := range row.Reductions {
			if reduction.Lookahead.Has(token) {
				l.add(token, "reduce ", labels[i])
			}
		}
		for ; len(conflicts) > 0 && conflicts[0].Token == token; conflicts = conflicts[1:] {
			l.add(token, "[reduce ", l.ruleLabel(conflicts[0].Rule)+"]")
		}
	}
	if row.Default != grammar.NoRule {
		l.add(grammar.NoSymbol, "reduce ", l.ruleLabel(row.Default))
	}
}

func (l *listing) ruleLabel(r grammar.RuleID) string {
	return number(r) + " (" + l.names[l.g.Rules[r].LHS] + ")"
}

func (l *listing) add(symbol grammar.Symbol, verb, object string) {
	l.entries = append(l.entries, entry{symbol, verb, object})
}

// paragraph writes the entries that were added, in two columns.
func (l *listing) paragraph() {
	if len(l.entries) == 0 {
		return
	}
	label := func(symbol grammar.Symbol) (name string, width int) {
		if symbol == grammar.NoSymbol {
			return defaultName, len(defaultName)
		}
		return l.names[symbol], l.widths[symbol]
	}
	column := 0
	for _, e := range l.entries {
		_, width := label(e.symbol)
		column = max(column, width)
	}
	l.line()
	for _, e := range l.entries {
		name, width := label(e.symbol)
		l.buffer = append(append(l.buffer, "    "...), name...)
		l.spaces(column + 2 - width)
		l.buffer = append(append(l.buffer, e.verb...), e.object...)
		l.line()
	}
	l.entries = l.entries[:0]
}
