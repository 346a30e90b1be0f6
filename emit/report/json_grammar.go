package report

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

type jsonToken struct {
	Name          string `json:"name"`
	Alias         string `json:"alias,omitempty"`
	Token         bool   `json:"token"`
	Line          int    `json:"line,omitempty"`
	Code          int    `json:"code"`
	Level         int    `json:"level,omitempty"`
	Associativity string `json:"associativity,omitempty"`
}

type jsonNonterminal struct {
	Name     string           `json:"name"`
	Token    bool             `json:"token"`
	Line     int              `json:"line,omitempty"`
	Nullable bool             `json:"nullable"`
	First    []grammar.Symbol `json:"first"`
	Follow   []grammar.Symbol `json:"follow"`
}

type jsonRule struct {
	Text         string           `json:"text"`
	LHS          grammar.Symbol   `json:"lhs"`
	RHS          []grammar.Symbol `json:"rhs"`
	PrecedenceOf *grammar.Symbol  `json:"precedence_of,omitempty"`
	Line         int              `json:"line,omitempty"`
}

// describeGrammar writes the fields that the reports of all methods share.
func describeGrammar(o *object, spec *yaccfront.Spec, method string) {
	g := spec.Grammar
	line := func(span source.Span) int {
		if !span.Known() {
			return 0
		}
		return spec.File.Line(span.Start)
	}
	o.field("file", spec.File.Name)
	o.field("dialect", g.Dialect.String())
	o.field("method", method)
	o.field("starts", g.Starts())
	sets := lalr.ComputeSets(g)
	o.list("symbols", len(g.Symbols), func(i int) any {
		symbol, info, declared := grammar.Symbol(i), g.Symbols[i], line(spec.Symbols[i].Span)
		if !g.IsToken(symbol) {
			return jsonNonterminal{info.Name, false, declared, g.Nullable(symbol), members(sets.First[i]), members(sets.Follow[i])}
		}
		token := jsonToken{Name: info.Name, Alias: info.Alias, Token: true, Line: declared, Code: spec.Symbols[i].Code}
		if info.Precedence.Declared() {
			token.Level, token.Associativity = int(info.Precedence.Level), info.Precedence.Associativity.String()[len("%"):]
		}
		return token
	})
	o.list("rules", len(g.Rules), func(i int) any {
		r, rule := grammar.RuleID(i), g.Rules[i]
		described := jsonRule{Text: g.RuleString(r), LHS: rule.LHS, RHS: nonNil(rule.RHS), Line: line(spec.Rules[i].Span)}
		if g.RulePrecedence(r).Declared() {
			described.PrecedenceOf = &rule.PrecedenceOf
		}
		return described
	})
}
