// Package grammar is the numbered model of a context-free grammar: symbols,
// rules and precedence, with no Go code and no syntax.
//
// Symbols and rules are numbered as bison numbers them, and so, in
// consequence, are the states built from them.
package grammar

import (
	"iter"
	"strings"

	"github.com/anoa-parser/anoa/precedence"
)

// A Symbol is an index into [Grammar.Symbols]. Tokens come first.
type Symbol int32

// The tokens that every grammar has.
const (
	End       Symbol = iota // the end of the input
	Error                   // the token of error recovery
	Undefined               // any code that names no token

	NoSymbol Symbol = -1
)

// SymbolInfo describes a token or a nonterminal.
type SymbolInfo struct {
	// Name is the symbol as rules spell it: expr, NUM, '+', list(expr).
	Name string
	// Alias is a token's other spelling, with its quotes, or "".
	Alias      string
	Precedence precedence.Precedence
	// Mention orders the tokens by their first appearance in the source,
	// which is the order that goyacc gives them.
	Mention int
}

// A RuleID is an index into [Grammar.Rules].
type RuleID int32

// NoRule stands for the absence of a rule.
const NoRule RuleID = -1

// A Rule is one alternative of a nonterminal.
type Rule struct {
	LHS Symbol
	RHS []Symbol
	// PrecedenceOf is the token whose precedence the rule has, or NoSymbol.
	PrecedenceOf Symbol
}

// A Grammar is an augmented grammar. It is immutable: to try a change, copy
// its Symbols and Rules and call [New].
//
// The first nonterminal is $accept, and its rules are the first rules. With
// one start symbol there is one, "$accept: start $end". With several, each
// has a rule "$accept: selector start $end", whose selector is a token that
// no input holds.
type Grammar struct {
	Dialect   Dialect
	Symbols   []SymbolInfo
	NumTokens int
	Rules     []Rule

	rulesOf    [][]RuleID // by nonterminal; only rules that derive a sentence
	nullable   []bool
	productive []bool
	reachable  []bool
	firstItem  []Item   // by rule
	afterDot   []Symbol // by item
	ruleOf     []RuleID // by item
}

// New returns the grammar with these symbols and rules, which it keeps.
func New(dialect Dialect, symbols []SymbolInfo, numTokens int, rules []Rule) *Grammar {
	g := &Grammar{Dialect: dialect, Symbols: symbols, NumTokens: numTokens, Rules: rules}
	g.numberItems()
	g.findUseful()
	return g
}

// IsToken reports whether s is a terminal.
func (g *Grammar) IsToken(s Symbol) bool { return int(s) < g.NumTokens }

// Accept returns the nonterminal $accept.
func (g *Grammar) Accept() Symbol { return Symbol(g.NumTokens) }

// Starts returns the start symbols. The i'th is derived by rule i.
func (g *Grammar) Starts() []Symbol {
	var starts []Symbol
	for _, rule := range g.Rules {
		if rule.LHS != g.Accept() {
			break
		}
		starts = append(starts, rule.RHS[len(rule.RHS)-2])
	}
	return starts
}

// Tokens yields every terminal, in order.
func (g *Grammar) Tokens() iter.Seq[Symbol] { return symbolRange(0, g.NumTokens) }

// Nonterminals yields every nonterminal, in order, beginning with $accept.
func (g *Grammar) Nonterminals() iter.Seq[Symbol] { return symbolRange(g.NumTokens, len(g.Symbols)) }

func symbolRange(from, to int) iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		for s := from; s < to && yield(Symbol(s)); s++ {
		}
	}
}

// RulesOf returns the rules of a nonterminal in order, less those that derive
// no string of tokens.
func (g *Grammar) RulesOf(nonterminal Symbol) []RuleID {
	return g.rulesOf[int(nonterminal)-g.NumTokens]
}

// RulePrecedence returns the precedence that r has in a conflict.
func (g *Grammar) RulePrecedence(r RuleID) precedence.Precedence {
	if token := g.Rules[r].PrecedenceOf; token != NoSymbol {
		return g.Symbols[token].Precedence
	}
	return precedence.Precedence{}
}

// Name returns s as people read it: its alias if it has one, else its name.
func (g *Grammar) Name(s Symbol) string {
	if alias := g.Symbols[s].Alias; alias != "" {
		return alias
	}
	return g.Symbols[s].Name
}

// RuleString returns r in the form "expr: expr '+' term".
func (g *Grammar) RuleString(r RuleID) string { return g.spell(r, -1) }

// spell writes a rule with a dot before the symbol at index dot, if any.
func (g *Grammar) spell(r RuleID, dot int) string {
	rule := g.Rules[r]
	var b strings.Builder
	b.WriteString(g.Name(rule.LHS))
	b.WriteByte(':')
	for i, s := range rule.RHS {
		if i == dot {
			b.WriteString(" •")
		}
		b.WriteByte(' ')
		b.WriteString(g.Name(s))
	}
	if len(rule.RHS) == 0 {
		b.WriteString(" %empty")
	}
	if dot == len(rule.RHS) {
		b.WriteString(" •")
	}
	return b.String()
}
