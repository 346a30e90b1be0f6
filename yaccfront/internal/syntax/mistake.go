package syntax

import (
	"maps"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A mistake is an item that does not parse. Participle only says where, so
// this file works out what the writer most likely meant.
type mistake struct {
	file *source.File
	name string // of the Item
	unit []Token
	at   int // the offending token, or len(unit) if the item ends too soon
}

func (m mistake) explain(problems *source.Diagnostics) {
	isRule := m.name == "" || m.name == "%rule" || m.name == "%inline"
	if m.name == "" && m.unit[0].Type != Head {
		m.at = 0
	}
	if m.at > 0 && m.unit[m.at-1].Type == Directive && isRule && IsRemark(m.unit[m.at-1].Value) && m.unit[m.at-1].Value != "%empty" {
		remark := m.unit[m.at-1]
		problems.Errorf(SpanOf(remark), "%s lacks its argument", remark.Value).Mend("write %s", RemarkUsage(remark.Value))
		return
	}
	if m.at == len(m.unit) {
		m.endsTooSoon(problems)
		return
	}

	t := m.unit[m.at]
	startsRule := m.at == 0 || isRule && m.unit[m.at-1].Value == ";"
	value := slices.IndexFunc(m.unit[:m.at+1], isValue)
	switch {
	case t.Type == Directive:
		unknownDirective(t, problems)
	case isRule && value >= 0:
		problems.Errorf(SpanOf(m.unit[value]), "%s stands outside an action", m.unit[value].Value).Mend("put the code between { and }")
	case IsDirective("%"+t.Value) && m.file.Column(SpanOf(t).Start) == 1 && (!isRule || m.at == 0):
		problems.Errorf(SpanOf(t), "a directive starts with %%").Mend("write %%%s", t.Value)
	case startsRule && t.Type == Tag:
		problems.Errorf(SpanOf(t), "angle brackets hold a type, not the name of a rule").Mend("write %s: here", Inside(t))
	case startsRule && t.Type == Symbol && IsName(t), startsRule && t.Type == Trimmed && IsName(t):
		m.missingColon(t, problems)
	case startsRule && t.Type == Symbol && m.next() == ":":
		problems.Errorf(SpanOf(t), "%s is a token, and cannot have rules", t.Value).Mend("give the rule a name without quotes")
	case startsRule && t.Type == Code:
		problems.Errorf(opening(t), "this code belongs to no rule").Mend("put an action before the ; of its rule, and other code between %%{ and %%}")
	case startsRule:
		problems.Errorf(opening(t), "%s cannot start a declaration or a rule", describe(t)).Mend("a rule reads: %s", Usage(""))
	case isRule && t.Value == ":" && m.unit[m.at-1].Value == ")":
		problems.Errorf(SpanOf(t), "a rule with parameters is a template").Mend("start it with %%rule")
	case isRule && m.unit[m.at-1].Value == ":" && (t.Value == "=" || t.Value == ":"),
		isRule && m.at > 1 && m.unit[m.at-1].Value == "=" && m.unit[m.at-2].Value == ":":
		problems.Errorf(SpanOf(m.unit[m.at-1]), "a rule is written with a colon alone").Mend("a rule reads: %s", Usage(""))
	case isRule && m.unit[m.at-1].Value == "=":
		unquoted(m.unit[m.at-1], problems)
	case isRule && m.inParentheses():
		m.badArguments(t, problems)
	case isRule && strings.Contains("?*+", t.Value) && m.unit[m.at-1].Type == Symbol:
		unquoted(t, problems).Hint += ", or " + m.unit[m.at-1].Value + t.Value + " without the space for an option or a list"
	case t.Type == Punct && (isRule || m.isSymbolList() && t.Value != "|" && t.Value != ":"):
		unquoted(t, problems)
	case isRule && t.Type == Number:
		problems.Errorf(SpanOf(t), "a number is not a symbol").Mend("write a digit in quotes, as '0', or declare a token for numbers")
	case !isRule && (t.Value == "|" || t.Type == Code) && m.isSymbolList():
		problems.Errorf(opening(t), "%s cannot stand in %s", describe(t), m.name).
			Mend("rules follow a line with %%%%, and have a colon after their name")
	default:
		problems.Errorf(opening(t), "%s cannot stand here", describe(t)).Mend("write %s", Usage(m.name))
	}
}

func unquoted(t Token, problems *source.Diagnostics) *source.Diagnostic {
	return problems.Errorf(SpanOf(t), "%s means nothing here", t.Value).Mend("write '%s' for the token", t.Value)
}

// isValue reports whether t is $$ or $1, which the scanner takes for names.
func isValue(t Token) bool {
	return len(t.Value) > 1 && t.Value[0] == '$' && strings.ContainsAny(t.Value[1:2], "$0123456789")
}

// IsDirective reports whether word, with its %, starts a declaration.
func IsDirective(word string) bool {
	_, known := forms()[Spelling(word)]
	return known && word != "%{"
}

func (m mistake) next() string {
	if m.at+1 < len(m.unit) {
		return m.unit[m.at+1].Value
	}
	return ""
}

func (m mistake) isSymbolList() bool {
	return slices.Contains([]string{"%token", "%type", "%nterm", "%left", "%right", "%nonassoc", "%precedence", "%start"}, m.name)
}

func (m mistake) inParentheses() bool {
	depth := 0
	for _, t := range m.unit[:m.at] {
		if t.Value == "(" {
			depth++
		} else if t.Value == ")" {
			depth--
		}
	}
	return depth > 0
}

func (m mistake) badArguments(t Token, problems *source.Diagnostics) {
	problems.Errorf(opening(t), "parentheses hold the arguments of a template, separated by commas").
		Mend("write '(' and ')' for the tokens; to group symbols, give them a rule of their own")
}

func (m mistake) missingColon(name Token, problems *source.Diagnostics) {
	d := problems.Errorf(SpanOf(name), "no colon follows %s, so it starts no rule", name.Value)
	switch {
	case name.Value == "func" || name.Value == "package" || name.Value == "import" || name.Value == "type":
		d.Message = "this Go code stands among the grammar"
		d.Mend("put it between %%{ and %%}, or after a second %%%% that ends the rules")
	case m.next() == "=":
		d.Mend("write : in place of the =")
	case m.at > 0 && m.file.Line(SpanOf(name).Start) == m.file.Line(SpanOf(m.unit[m.at-1]).Start):
		d.Mend("write %s: here, or | in place of the ; before it", name.Value)
	default:
		d.Mend("write %s: here", name.Value)
	}
}

func (m mistake) endsTooSoon(problems *source.Diagnostics) {
	last := m.unit[len(m.unit)-1]
	if m.inParentheses() {
		m.badArguments(last, problems)
		return
	}
	what := m.name
	if what == "" {
		what = "this rule"
	}
	problems.Errorf(opening(last), "%s ends too soon", what).Mend("write %s", Usage(m.name))
}

func unknownDirective(t Token, problems *source.Diagnostics) {
	if IsRemark(t.Value) {
		problems.Errorf(SpanOf(t), "%s stands outside a rule", t.Value).Mend("put it at the end of an alternative, before the action and the ;")
		return
	}
	known := slices.AppendSeq([]string{"%prec", "%empty"}, maps.Keys(forms()))
	d := problems.Errorf(SpanOf(t), "there is no directive %s", t.Value)
	if d.Hint = source.Suggest(t.Value, slices.Values(known)); d.Hint == "" {
		d.Hint = "the manual's page directives.md lists them all"
	}
}

// RemarkUsage returns an example of a directive that stands within rules.
func RemarkUsage(directive string) string {
	switch Spelling(directive) {
	case "%prec":
		return "%prec TOKEN"
	case "%merge":
		return "%merge <function>"
	case "%?":
		return "%?{ condition }"
	}
	return directive + " number"
}

// opening returns the place of a token, or of the brace of a long one.
func opening(t Token) source.Span {
	if t.Type == Code {
		return source.SpanOf(SpanOf(t).Start, 1)
	}
	return SpanOf(t)
}

func describe(t Token) string {
	if t.Type == Code {
		return "code in braces"
	}
	return t.Value
}
