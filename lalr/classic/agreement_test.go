package classic_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

const (
	firstLetter = grammar.Undefined + 1
	letters     = 3
	longest     = 5 // of the strings that are tried
)

// smallGrammar returns a grammar without precedence. Odd seeds keep
// nonterminals apart, since few grammars are operator grammars by chance.
func smallGrammar(seed uint64) *grammar.Grammar {
	random := rand.New(rand.NewPCG(seed, 6))
	const accept = firstLetter + letters
	nonterminals := 1 + random.Int32N(4)
	infos := make([]grammar.SymbolInfo, int32(accept)+1+nonterminals)
	rules := []grammar.Rule{{LHS: accept, RHS: []grammar.Symbol{accept + 1, grammar.End}, PrecedenceOf: grammar.NoSymbol}}
	for s := range grammar.Symbol(len(infos)) {
		infos[s].Name = fmt.Sprint("s", s)
		for n := random.IntN(3); s > accept && n >= 0; n-- {
			rule := grammar.Rule{LHS: s, PrecedenceOf: grammar.NoSymbol}
			for i := range max(random.IntN(4), int(seed%2)) {
				symbol := accept + 1 + grammar.Symbol(random.Int32N(nonterminals))
				if random.IntN(2) == 0 || seed%2 == 1 && i > 0 && rule.RHS[i-1] > accept {
					symbol = firstLetter + grammar.Symbol(random.Int32N(letters))
				}
				rule.RHS = append(rule.RHS, symbol)
			}
			rules = append(rules, rule)
		}
	}
	return grammar.New(grammar.Bison, infos, int(accept), rules)
}

// language returns the short sentences of g, with a token for each rune. It
// joins strings until no new one appears, and so owes nothing to any parser.
func language(g *grammar.Grammar) map[string]bool {
	derives := make([]map[string]bool, len(g.Symbols))
	for s := range derives {
		if derives[s] = make(map[string]bool); s < g.NumTokens {
			derives[s][string(rune(s))] = true
		}
	}
	for grew := true; grew; {
		grew = false
		for _, rule := range g.Rules[1:] {
			heads := map[string]bool{"": true}
			for _, s := range rule.RHS {
				longer := make(map[string]bool)
				for head := range heads {
					for tail := range derives[s] {
						if len(head)+len(tail) <= longest {
							longer[head+tail] = true
						}
					}
				}
				heads = longer
			}
			for text := range heads {
				grew = grew || !derives[rule.LHS][text]
				derives[rule.LHS][text] = true
			}
		}
	}
	return derives[g.Starts()[0]]
}

// spells returns the leaves of a tree, with a mark for each node that its rule does not describe.
func spells(g *grammar.Grammar, tree *interpreter.Tree) (text string) {
	if g.IsToken(tree.Symbol) {
		return string(rune(tree.Symbol))
	}
	rule := g.Rules[tree.Rule]
	if rule.LHS != tree.Symbol || !slices.EqualFunc(rule.RHS, tree.Children, func(s grammar.Symbol, child *interpreter.Tree) bool { return s == child.Symbol }) {
		return "?"
	}
	for _, child := range tree.Children {
		text += spells(g, child)
	}
	return text
}

type parser = func([]grammar.Symbol) interpreter.Result

// conflictFree returns the parsers of the methods that have no conflict.
func conflictFree(t *testing.T, g *grammar.Grammar) map[string]parser {
	parsers := make(map[string]parser)
	for method := grammar.LALR; method <= grammar.LR1; method++ {
		if table, err := lalr.Build(g, grammar.Construction{Method: method}); err != nil {
			t.Fatal(err)
		} else if len(table.Conflicts) == 0 {
			parsers[method.String()] = func(in []grammar.Symbol) interpreter.Result { return interpreter.Run(table, in, interpreter.Options{}) }
		}
	}
	if table := classic.BuildPredictive(g); len(table.Conflicts) == 0 {
		parsers["ll1"] = func(in []grammar.Symbol) interpreter.Result { return table.Run(in, classic.Options{}) }
	}
	if matrix := classic.BuildOperator(g); matrix != nil && len(matrix.Clashes()) == 0 {
		parsers["operator"] = func(in []grammar.Symbol) interpreter.Result { return matrix.Run(in, classic.Options{}) }
	}
	return parsers
}

func TestMethodsWithoutConflictsAcceptTheLanguage(t *testing.T) {
	inputs := []string{""}
	for i := 0; len(inputs[i]) < longest; i++ {
		for letter := range grammar.Symbol(letters) {
			inputs = append(inputs, inputs[i]+string(rune(firstLetter+letter)))
		}
	}
	tried := make(map[string]int)
	for seed := range uint64(3000) {
		g := smallGrammar(seed)
		parsers := conflictFree(t, g)
		if len(parsers) == 0 {
			continue
		}
		sentences := language(g)
		if len(sentences) < 3 {
			continue
		}
		for _, text := range inputs {
			input := []grammar.Symbol(nil)
			for _, r := range text {
				input = append(input, grammar.Symbol(r))
			}
			for method, parse := range parsers {
				result := parse(input)
				if result.Accepted != sentences[text] || result.Accepted && spells(g, result.Tree) != text {
					t.Fatalf("seed %d, %s on %v: accepted is %t; is a sentence is %t", seed, method, input, result.Accepted, sentences[text])
				}
				// Both stop at the first token that no sentence has there.
				if method == "ll1" && !result.Accepted {
					got, want := result.Errors[0], parsers["lr1"](input).Errors[0]
					if got.Position != want.Position || !slices.Equal(got.Expected, want.Expected) {
						t.Fatalf("seed %d on %v: LL(1) finds %v, LR(1) %v", seed, input, got, want)
					}
				}
			}
		}
		for method := range parsers {
			tried[method]++
		}
	}
	t.Log(len(inputs), "strings;", tried)
	for _, method := range []string{"lr0", "slr", "lalr", "ielr", "lr1", "ll1", "operator"} {
		if tried[method] < 100 {
			t.Errorf("only %d grammars suited %s", tried[method], method)
		}
	}
}
