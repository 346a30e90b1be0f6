package yaccfront

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// maxSetBits bounds symbols × tokens, which is the size of the FIRST sets.
const maxSetBits = 2_000_000_000

// number builds the Grammar, with symbols and rules in bison's order.
func (r *reader) number() {
	mention := make(map[*symbol]int)
	for i, s := range r.tokensBy(goyaccPlace) {
		mention[s] = i
	}
	symbols := r.tokensBy(bisonPlace)
	accept := r.newSymbol("$accept", Predefined)
	var productions []*production
	for i, start := range r.starts {
		rhs := []*symbol{start, r.end}
		if len(r.starts) > 1 {
			selector := r.newSymbol("YY_PARSE_"+start.name, Selector)
			mention[selector], selector.Code = len(symbols), -1
			symbols, rhs = append(symbols, selector), slices.Insert(rhs, 0, selector)
		}
		productions = append(productions, &production{Rule: Rule{Span: r.startSpans[i]}, lhs: accept, rhs: rhs})
	}
	productions = append(productions, r.productions...)
	numTokens := len(symbols)
	symbols = r.appendNonterminals(symbols, productions)
	if len(symbols)*numTokens > maxSetBits {
		r.problems.Errorf(source.Span{}, "the grammar is too large: its %d symbols times its %d tokens exceed the limit of %d", len(symbols), numTokens, maxSetBits)
		return
	}

	infos := make([]grammar.SymbolInfo, len(symbols))
	r.spec.Symbols = make([]Symbol, len(symbols))
	for i, s := range symbols {
		if s.Origin == MidRule && s.valueUsed {
			s.name = strings.TrimPrefix(s.name, "$")
		}
		s.Field = r.field(s.Type)
		infos[i] = grammar.SymbolInfo{Name: s.name, Alias: s.alias, Precedence: s.precedence, Mention: mention[s]}
		r.spec.Symbols[i] = s.Symbol
	}
	r.numberRules(infos, numTokens, productions)
	if useless := r.moveUselessLast(productions); useless {
		r.numberRules(infos, numTokens, productions)
	}
	for i, example := range r.examples {
		r.spec.ErrorExamples[i].Symbols = numbers(example)
	}
	r.checkProductive(symbols[numTokens+1:])
}

// appendNonterminals numbers the tokens, and after them the nonterminals in
// the order of their first rules, each before its own mid-rule actions.
func (r *reader) appendNonterminals(symbols []*symbol, productions []*production) []*symbol {
	for i, s := range symbols {
		s.number = grammar.Symbol(i)
	}
	add := func(s *symbol) {
		if s.number == grammar.NoSymbol && !s.inline {
			s.number, symbols = grammar.Symbol(len(symbols)), append(symbols, s)
		}
	}
	for _, p := range productions {
		if p.lhs.Origin != MidRule {
			add(p.lhs)
			for _, s := range p.rhs {
				if s.Origin == MidRule {
					add(s)
				}
			}
		}
	}
	for _, s := range r.all {
		if !s.Span.Known() {
			s.Span = s.mentioned
		}
		add(s)
	}
	return symbols
}

func numbers(symbols []*symbol) []grammar.Symbol {
	result := make([]grammar.Symbol, len(symbols))
	for i, s := range symbols {
		result[i] = s.number
	}
	return result
}

func (r *reader) numberRules(infos []grammar.SymbolInfo, numTokens int, productions []*production) {
	rules := make([]grammar.Rule, len(productions))
	r.spec.Rules = make([]Rule, len(productions))
	for i, p := range productions {
		rules[i] = grammar.Rule{LHS: p.lhs.number, RHS: numbers(p.rhs), PrecedenceOf: grammar.NoSymbol}
		if p.prec != nil {
			rules[i].PrecedenceOf = p.prec.number
		}
		r.spec.Rules[i] = p.Rule
	}
	r.spec.Grammar = grammar.New(r.dialect, infos, numTokens, rules)
}

// moveUselessLast reports whether any rule occurs in no sentence.
func (r *reader) moveUselessLast(productions []*production) bool {
	var useful, useless []*production
	for i, p := range productions {
		if i < len(r.starts) || r.spec.Grammar.Useful(grammar.RuleID(i)) {
			useful = append(useful, p)
		} else {
			useless = append(useless, p)
		}
	}
	copy(productions, append(useful, useless...))
	return len(useless) > 0
}

func (r *reader) checkProductive(nonterminals []*symbol) {
	for _, s := range nonterminals {
		if !r.spec.Grammar.Productive(s.number) && (r.traits.StrictRules && s.Origin == Written || slices.Contains(r.starts, s)) {
			r.problems.Errorf(s.Span, "%s derives no string of tokens: each of its rules needs a symbol that never ends", s.name).
				Mend("add an alternative that does not recurse")
		}
	}
}
