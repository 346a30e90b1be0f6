package mend

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// This file finds the places in the text at which patterns make their edits.

const blanks = " \t\n"

// endOfDeclarations returns the place of the first %%.
func (m *mender) endOfDeclarations() source.Pos {
	text := m.spec.File.Text
	if i := strings.Index("\n"+text, "\n%%"); i >= 0 && source.Pos(i) < m.spec.Rules[len(m.spec.Rules)-1].Span.Start {
		return source.Pos(i)
	}
	return source.Pos(strings.Index(text, "%%"))
}

// declare adds a line before the directive at a place.
func (m *mender) declare(at source.Pos, line string) edit {
	if at > 0 && m.spec.File.Text[at-1] != '\n' {
		line = "\n" + line
	}
	return insert(at, line+"\n")
}

// levelSpan returns the declaration of a level, from its directive to its last token.
func (m *mender) levelSpan(level precedence.Level) source.Span {
	span := source.Span{Start: source.Pos(len(m.spec.File.Text))}
	for t := range m.grammar.Tokens() {
		if place := m.spec.Symbols[t].PrecedenceSpan; m.grammar.Symbols[t].Precedence.Level == level {
			span = source.Span{Start: min(span.Start, place.Start), End: max(span.End, place.End)}
		}
	}
	span.Start = source.Pos(max(0, strings.LastIndexByte(m.spec.File.Text[:span.Start], '%')))
	return span
}

// setPrec gives a rule the precedence of a token.
func (m *mender) setPrec(r grammar.RuleID, token string) edit {
	rule := m.spec.Rules[r]
	if rule.PrecSpan.Known() {
		return edit{rule.PrecSpan, "%prec " + token}
	}
	return insert(m.rightSide(r).End, " %prec "+token)
}

// rightSide returns the symbols of a rule. For an empty rule without %empty,
// that is the empty span after its colon or bar.
func (m *mender) rightSide(r grammar.RuleID) source.Span {
	span, text := m.spec.Rules[r].Span, m.spec.File.Text
	if len(m.grammar.Rules[r].RHS) > 0 || text[span.Start] == '%' {
		return span
	}
	return source.SpanOf(span.Start+source.Pos(strings.IndexAny(text[span.Start:], ":|")+1), 0)
}

// removeRule takes out an alternative with its action and one of its bars, if
// no comment stands in the way.
func (m *mender) removeRule(r grammar.RuleID) (edit, bool) {
	rule, span, text := m.spec.Rules[r], m.rightSide(r), m.spec.File.Text
	if m.spec.Symbols[m.grammar.Rules[r].LHS].Origin != yaccfront.Written {
		return edit{}, false
	}
	span.End = max(span.End, rule.PrecSpan.End)
	for _, action := range rule.Actions {
		if !action.Builtin {
			span.End = max(span.End, action.Span().End)
		}
	}
	if rest := strings.TrimLeft(text[span.End:], blanks); span.Start == span.End && strings.HasPrefix(rest, "/*") { // as in /* empty */
		span.End = source.Pos(len(text) - len(rest) + strings.Index(rest, "*/") + 2)
	}
	if before, ok := strings.CutSuffix(strings.TrimRight(text[:span.Start], blanks), "|"); ok {
		span.Start = source.Pos(len(strings.TrimRight(before, " \t")))
		return edit{span: span}, true
	}
	after, ok := strings.CutPrefix(strings.TrimLeft(text[span.End:], blanks), "|")
	span.Start = source.Pos(len(strings.TrimRight(text[:span.Start], " \t")))
	span.End = source.Pos(len(text) - len(after))
	return edit{span: span}, ok
}

// freshName returns a name for a level that no symbol has.
func (m *mender) freshName(wish string) string {
	name := wish
	for n := 2; slices.ContainsFunc(m.grammar.Symbols, func(s grammar.SymbolInfo) bool { return s.Name == name }); n++ {
		name = fmt.Sprint(wish, n)
	}
	return name
}

// word returns a symbol's name in capitals, or otherwise if it is a literal or a
// template's instance.
func (m *mender) word(s grammar.Symbol, otherwise string) string {
	if name := m.grammar.Symbols[s].Name; !strings.ContainsAny(name, `'"($@?*+`) {
		return strings.ToUpper(name)
	}
	return otherwise
}
