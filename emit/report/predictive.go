package report

import (
	"io"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// Predictive writes the LL(1) table of a grammar, with each cell that holds
// several rules and its cause.
func Predictive(w io.Writer, format Format, spec *yaccfront.Spec) error {
	table := classic.BuildPredictive(spec.Grammar)
	conflicts := explainCells(table, table.Conflicts)
	switch format {
	case Text:
		p := newPrinter(w, spec.Grammar)
		p.line("Grammar")
		p.rules()
		p.sets()
		p.predictiveTable(table)
		p.predictiveConflicts(table, conflicts)
		return p.flush()
	case JSON:
		o := newObject(w)
		o.field("summary", classicSummary{len(spec.Grammar.Rules), len(conflicts)})
		describeGrammar(o, spec, "ll1")
		o.list("predict", len(table.Predict), func(r int) any { return members(table.Predict[r]) })
		o.list("conflicts", len(conflicts), func(i int) any { return conflicts[i] })
		return o.close()
	}
	return format.unsupported()
}

type classicSummary struct {
	Rules     int `json:"rules"`
	Conflicts int `json:"conflicts"`
}

// A cellConflict is a multiply-defined cell of the LL(1) table.
type cellConflict struct {
	Nonterminal   grammar.Symbol   `json:"nonterminal"`
	Token         grammar.Symbol   `json:"token"`
	Rules         []grammar.RuleID `json:"rules"`
	LeftRecursion []grammar.RuleID `json:"left_recursion"`
}

func explainCells(table *classic.Predictive, cells []classic.Cell) []cellConflict {
	conflicts := make([]cellConflict, len(cells))
	var recursion []grammar.RuleID
	for i, cell := range cells {
		if i == 0 || cell.Nonterminal != cells[i-1].Nonterminal {
			recursion = table.LeftRecursion(cell.Nonterminal)
		}
		conflicts[i] = cellConflict{cell.Nonterminal, cell.Token, table.Rules(cell), []grammar.RuleID{}}
		// The recursion is to blame only where its own rule is among the rivals.
		if len(recursion) > 0 && slices.Contains(conflicts[i].Rules, recursion[0]) {
			conflicts[i].LeftRecursion = recursion
		}
	}
	return conflicts
}

func (c cellConflict) cause(table *classic.Predictive) string {
	g := table.Grammar
	nonterminal, token := g.Name(c.Nonterminal), g.Name(c.Token)
	switch {
	case len(c.LeftRecursion) > 0:
		return nonterminal + " is left-recursive (" + strings.Join(convert(c.LeftRecursion, g.RuleString), ", ") + ")"
	case table.First[c.Rules[1]].Has(c.Token):
		return "several rules of " + nonterminal + " can begin with " + token
	case table.First[c.Rules[0]].Has(c.Token):
		return token + " can begin " + nonterminal + ", and can also follow it when it is empty"
	}
	return "several rules of " + nonterminal + " can be empty"
}

func (p *printer) predictiveTable(table *classic.Predictive) {
	p.heading("Predictive table")
	tokens := usedTokens(p.g)
	if len(tokens) > maxColumns {
		p.line()
		for r := len(p.g.Starts()); r < len(p.g.Rules); r++ {
			p.rule(grammar.RuleID(r), grammar.NoSymbol)
			p.text("        on")
			p.tokens(table.Predict[r])
			p.line()
		}
		return
	}
	rows := [][]string{append([]string{"", gridLine}, p.spell(tokens)...)}
	for _, nonterminal := range userNonterminals(p.g) {
		rows = append(rows, append([]string{p.names[nonterminal], gridLine}, convert(tokens, func(token grammar.Symbol) string {
			return strings.Join(convert(table.Rules(classic.Cell{Nonterminal: nonterminal, Token: token}), number), "/")
		})...))
	}
	p.grid(rows)
}

func (p *printer) predictiveConflicts(table *classic.Predictive, conflicts []cellConflict) {
	if len(conflicts) == 0 {
		p.heading("No cell has several rules: the grammar is LL(1).")
		return
	}
	p.heading("Cells with several rules: " + number(len(conflicts)))
	for _, c := range conflicts {
		p.line("\n    ", p.names[c.Nonterminal], " on ", p.names[c.Token], ": ", visible(c.cause(table)))
		for _, r := range c.Rules {
			p.text("    ")
			p.rule(r, grammar.NoSymbol)
		}
	}
}
