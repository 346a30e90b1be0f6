package report

import (
	"io"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// States writes the report that goes with a generated parser, y.output: the
// conflicts, the rules, and each state with its kernel and its actions.
//
// The states have a line for each line of bison's report, in the same order.
// The last line is the one that scripts look for in goyacc's.
func States(w io.Writer, spec *yaccfront.Spec, table *lalr.Table) error {
	l := newListing(w, table)
	l.troubles()
	l.line("Grammar")
	l.rules()
	l.states()
	l.totals()
	return l.flush()
}

// A listing prints an LR table.
type listing struct {
	*printer
	table *lalr.Table
	// full adds the closure of each state, and the lookaheads of its reductions.
	full bool

	stateNumbers []string
	entries      []entry // of the paragraph in hand
}

func newListing(w io.Writer, table *lalr.Table) *listing {
	l := &listing{printer: newPrinter(w, table.Grammar), table: table, stateNumbers: make([]string, len(table.States))}
	for s := range l.stateNumbers {
		l.stateNumbers[s] = number(s)
	}
	return l
}

// troubles lists the states with conflicts and the rules that are never reduced.
func (l *listing) troubles() {
	for rest := l.table.Conflicts; len(rest) > 0; {
		conflicts := conflictsOf(l.table, rest[0].State)
		l.line("State ", number(rest[0].State), " conflicts: ", countConflicts(conflicts))
		if rest = rest[len(conflicts):]; len(rest) == 0 {
			l.line("\n")
		}
	}
	if unused := l.table.NeverReduced(); len(unused) > 0 {
		l.line("Rules never reduced\n")
		for _, r := range unused {
			l.rule(r, grammar.NoSymbol)
		}
		l.line("\n")
	}
}

func (l *listing) states() {
	for s := range lalr.State(len(l.table.States)) {
		l.heading("State " + l.stateNumbers[s])
		l.items(s, l.table.States[s].Kernel)
		if l.full {
			l.items(s, l.table.Closure(s))
		}
		l.actions(s)
		l.contests(s)
	}
}

func (l *listing) items(s lalr.State, items []grammar.Item) {
	above := grammar.NoSymbol
	for i, item := range items {
		if i == 0 {
			l.line()
		}
		r := l.g.RuleOf(item)
		l.ruleHead(r, above)
		l.dotted(item)
		if l.full && l.g.AfterDot(item) == grammar.NoSymbol {
			l.lookahead(l.table.States[s].Reductions, r)
		}
		l.line()
		above = l.g.Rules[r].LHS
	}
}

// lookahead writes the tokens of the reduction by r.
func (p *printer) lookahead(reductions []lalr.Reduction, r grammar.RuleID) {
	for _, reduction := range reductions {
		if reduction.Rule == r && reduction.Lookahead.Len() > 0 {
			p.text("  [")
			p.tokens(reduction.Lookahead)
			p.text(" ]")
		}
	}
}

// contests tells how each cell that several actions claimed was settled.
func (l *listing) contests(s lalr.State) {
	decisions, conflicts := decisionsOf(l.table, s), conflictsOf(l.table, s)
	if len(decisions)+len(conflicts) > 0 {
		l.line()
	}
	for _, c := range conflicts {
		l.line("    ", describeConflict(l.table, l.names, c))
	}
	for _, d := range decisions {
		l.line("    precedence on ", l.names[d.Token], ", shift or rule ", number(d.Rule), ": ",
			d.Outcome.String(), " (", decisionReason(l.g, d), ")")
	}
}

// totals counts as goyacc does: $accept is no nonterminal, but has a rule.
func (l *listing) totals() {
	g := l.g
	shiftReduce, reduceReduce := l.table.CountConflicts()
	l.line("\n")
	l.line(number(g.NumTokens), " terminals, ", number(len(g.Symbols)-g.NumTokens-1), " nonterminals")
	l.line(number(len(g.Rules)), " grammar rules, ", number(len(l.table.States)), " states")
	l.line(number(shiftReduce), " shift/reduce, ", number(reduceReduce), " reduce/reduce conflicts reported")
}
