package report

import (
	"io"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// Operator writes the operator-precedence matrix of a grammar with its
// clashes, or else the rules that keep it from being an operator grammar.
func Operator(w io.Writer, format Format, spec *yaccfront.Spec) error {
	g := spec.Grammar
	switch format {
	case Text:
		p := newPrinter(w, g)
		p.line("Grammar")
		p.rules()
		if matrix := classic.BuildOperator(g); matrix != nil {
			p.setsOf("Leading tokens (Firstop+)", matrix.Leading)
			p.setsOf("Trailing tokens (Lastop+)", matrix.Trailing)
			p.matrix(matrix)
			p.clashes(matrix)
		} else {
			p.heading("This is not an operator grammar\n")
			for _, r := range classic.NonOperatorRules(g) {
				p.line("    ", visible(whyNotOperator(g, r)))
			}
		}
		return p.flush()
	case JSON:
		o := newObject(w)
		describeOperator(o, spec)
		return o.close()
	}
	return format.unsupported()
}

func whyNotOperator(g *grammar.Grammar, r grammar.RuleID) string {
	fault := " has two nonterminals side by side"
	if len(g.Rules[r].RHS) == 0 {
		fault = " is empty"
	}
	return "rule " + number(r) + " (" + g.RuleString(r) + ")" + fault
}

// matrix writes a grid or, if that would be too wide, a line for each token and relation.
func (p *printer) matrix(matrix *classic.Operator) {
	p.heading("Precedence relations")
	tokens := usedTokens(p.g)
	if len(tokens) > maxColumns {
		p.line()
		for _, left := range tokens {
			for _, relation := range []classic.Relation{classic.Yields, classic.Equal, classic.Takes} {
				if rights := relatedBy(matrix, left, relation); len(rights) > 0 {
					p.line("    ", p.names[left], " ", relation.String(), " ", strings.Join(p.spell(rights), " "))
				}
			}
		}
		return
	}
	rows := [][]string{append([]string{"", gridLine}, p.spell(tokens)...)}
	for _, left := range tokens {
		rows = append(rows, append([]string{p.names[left], gridLine}, convert(tokens, func(right grammar.Symbol) string {
			return strings.ReplaceAll(matrix.Relation(left, right).String(), " ", "/")
		})...))
	}
	p.grid(rows)
}

func relatedBy(matrix *classic.Operator, left grammar.Symbol, relation classic.Relation) []grammar.Symbol {
	return slices.DeleteFunc(collect(matrix.Grammar.Tokens()), func(right grammar.Symbol) bool {
		return matrix.Relation(left, right)&relation == 0
	})
}

func (p *printer) clashes(matrix *classic.Operator) {
	clashes := matrix.Clashes()
	if len(clashes) == 0 {
		p.heading("No relations clash: this is an operator-precedence grammar.")
		return
	}
	p.heading("Clashes: " + number(len(clashes)) + ", of which precedence leaves " + number(countUnsettled(clashes)) + "\n")
	for _, c := range clashes {
		p.line("    ", visible(describeClash(matrix, c)))
	}
}

func countUnsettled(clashes []classic.Clash) int {
	return len(slices.DeleteFunc(slices.Clone(clashes), func(c classic.Clash) bool { return c.Settled }))
}

// describeClash returns "'+' <· '*' and '+' ·> '*'", and what precedence made of it.
func describeClash(matrix *classic.Operator, c classic.Clash) string {
	g := matrix.Grammar
	left, right := g.Name(c.Left), g.Name(c.Right)
	text := strings.Join(convert(strings.Fields(matrix.Implied(c.Left, c.Right).String()), func(sign string) string {
		return left + " " + sign + " " + right
	}), " and ")
	if !c.Settled {
		return text
	}
	kept := matrix.Relation(c.Left, c.Right).String()
	if kept == "" {
		kept = "neither"
	}
	return text + ": " + kept + " stays (" + precedenceReason(g, c.Left, c.Right) + ")"
}

type jsonRelations struct {
	Yields []grammar.Symbol `json:"yields"`
	Equal  []grammar.Symbol `json:"equal"`
	Takes  []grammar.Symbol `json:"takes"`
}

type jsonClash struct {
	Left    grammar.Symbol `json:"left"`
	Right   grammar.Symbol `json:"right"`
	Settled bool           `json:"settled"`
	Text    string         `json:"text"`
}

func describeOperator(o *object, spec *yaccfront.Spec) {
	g, matrix := spec.Grammar, classic.BuildOperator(spec.Grammar)
	offending := classic.NonOperatorRules(g)
	var clashes []classic.Clash
	if matrix != nil {
		clashes = matrix.Clashes()
	}
	o.field("summary", classicSummary{len(g.Rules), len(offending) + countUnsettled(clashes)})
	describeGrammar(o, spec, "operator")
	if o.field("non_operator_rules", nonNil(offending)); matrix == nil {
		return
	}
	o.list("leading", len(g.Symbols), func(s int) any { return members(matrix.Leading[s]) })
	o.list("trailing", len(g.Symbols), func(s int) any { return members(matrix.Trailing[s]) })
	o.list("relations", g.NumTokens, func(i int) any {
		left := grammar.Symbol(i)
		return jsonRelations{relatedBy(matrix, left, classic.Yields), relatedBy(matrix, left, classic.Equal), relatedBy(matrix, left, classic.Takes)}
	})
	o.list("clashes", len(clashes), func(i int) any {
		c := clashes[i]
		return jsonClash{c.Left, c.Right, c.Settled, describeClash(matrix, c)}
	})
}
