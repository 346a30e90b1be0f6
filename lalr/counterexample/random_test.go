package counterexample_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// randomGrammar returns a small grammar, or nil if a start symbol derives nothing.
func randomGrammar(seed uint64, withPrecedence bool) *grammar.Grammar {
	const firstToken, selectors, numTokens, nonterminals = 3, 6, 8, 4
	random := rand.New(rand.NewPCG(seed, 5))
	symbols := make([]grammar.SymbolInfo, numTokens+1+nonterminals)
	for s := range symbols {
		symbols[s] = grammar.SymbolInfo{Name: fmt.Sprint("s", s), Mention: s}
		if withPrecedence && s >= firstToken && s < selectors && random.IntN(3) > 0 {
			symbols[s].Precedence = precedence.Precedence{Level: precedence.Level(s), Associativity: precedence.Associativity(random.IntN(4))}
		}
	}
	token := func() grammar.Symbol { return grammar.Symbol(firstToken + random.IntN(selectors-firstToken)) }
	start := func(rhs ...grammar.Symbol) grammar.Rule {
		return grammar.Rule{LHS: numTokens, RHS: append(rhs, grammar.End), PrecedenceOf: grammar.NoSymbol}
	}
	rules := []grammar.Rule{start(numTokens + 1)}
	if random.IntN(4) == 0 {
		rules = []grammar.Rule{start(selectors, numTokens+1), start(selectors+1, numTokens+2)}
	}
	for n := range nonterminals {
		for range 1 + random.IntN(3) {
			rule := grammar.Rule{LHS: grammar.Symbol(numTokens + 1 + n), PrecedenceOf: token()}
			for range random.IntN(4) {
				rule.RHS = append(rule.RHS, [2]grammar.Symbol{token(), grammar.Symbol(numTokens + 1 + random.IntN(nonterminals))}[random.IntN(2)])
			}
			rules = append(rules, rule)
		}
	}
	g := grammar.New(grammar.Dialect(random.IntN(2)), symbols, numTokens, rules)
	if slices.ContainsFunc(g.Starts(), func(s grammar.Symbol) bool { return !g.Productive(s) }) {
		return nil
	}
	return g
}

func TestRandomGrammars(t *testing.T) {
	verdicts := make(map[counterexample.Verdict]int)
	unreachable := 0
	for seed := range uint64(500) {
		g := randomGrammar(seed, true)
		for method := grammar.LALR; g != nil && method <= grammar.LR1; method++ {
			for _, group := range explain(t, g, method, 300) {
				if verdicts[group.Verdict]++; group.Unreachable {
					unreachable++
				}
			}
		}
	}
	if len(verdicts) < 3 || unreachable == 0 {
		t.Errorf("the grammars are too tame: %v, %d unreachable", verdicts, unreachable)
	}
}

// Without precedence, canonical LR(1) says which conflicts are real: those must
// have examples that agree up to the token, and only those.
func TestAgreesWithCanonicalLR(t *testing.T) {
	for seed := range uint64(1000) {
		g := randomGrammar(seed, false)
		if g == nil {
			continue
		}
		canonical, err := lalr.Build(g, grammar.Construction{Method: grammar.LR1})
		if err != nil {
			t.Fatal(err)
		}
		for _, group := range explain(t, g, grammar.LALR, 100) {
			real := slices.ContainsFunc(canonical.Conflicts, func(c lalr.Conflict) bool {
				return c.Rule == group.Shown.Rule && c.Earlier == group.Shown.Earlier && slices.Contains(group.Tokens, c.Token)
			})
			a, b := group.Examples[0], group.Examples[1]
			agree := slices.Equal(a.Symbols[:a.Dot+1], b.Symbols[:b.Dot+1])
			if real && (!agree || group.Verdict == counterexample.IELR) || len(canonical.Conflicts) == 0 && group.Verdict != counterexample.IELR {
				t.Errorf("seed %d: real is %v, but %s", seed, real, dump(g, []counterexample.Group{group}))
			}
		}
	}
}
