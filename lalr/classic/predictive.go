package classic

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// Predictive is the LL(1) table of a grammar.
type Predictive struct {
	Grammar *grammar.Grammar
	// For each rule A → α, First holds FIRST(α), and Predict the tokens that
	// choose the rule: FIRST(α) and, if α ⇒* ε, FOLLOW(A).
	First, Predict []grammar.TokenSet
	// Conflicts are the cells with several rules, by nonterminal and token.
	// The grammar is LL(1) if there are none.
	Conflicts []Cell

	symbolFirst []grammar.TokenSet
}

// A Cell is a place in the LL(1) table.
type Cell struct{ Nonterminal, Token grammar.Symbol }

// BuildPredictive returns the LL(1) table of g. Precedence has no part in it.
func BuildPredictive(g *grammar.Grammar) *Predictive {
	sets := lalr.ComputeSets(g)
	p := &Predictive{Grammar: g, Predict: g.NewTokenSets(len(g.Rules)), symbolFirst: sets.First, First: g.NewTokenSets(len(g.Rules))}
	for _, r := range usefulRules(g) {
		if p.addFirst(p.First[r], g.Rules[r].RHS) {
			p.Predict[r].AddAll(sets.Follow[g.Rules[r].LHS])
		}
		p.Predict[r].AddAll(p.First[r])
	}
	claimed, contested := g.NewTokenSet(), g.NewTokenSet()
	for nonterminal := range g.Nonterminals() {
		clear(claimed)
		clear(contested)
		for _, r := range g.RulesOf(nonterminal) {
			for i, word := range p.Predict[r] {
				contested[i] |= claimed[i] & word
				claimed[i] |= word
			}
		}
		for token := range contested.All() {
			p.Conflicts = append(p.Conflicts, Cell{nonterminal, token})
		}
	}
	return p
}

// addFirst adds FIRST(symbols) to set, and reports whether symbols ⇒* ε.
func (p *Predictive) addFirst(set grammar.TokenSet, symbols []grammar.Symbol) bool {
	for _, s := range symbols {
		if set.AddAll(p.symbolFirst[s]); !p.Grammar.Nullable(s) {
			return false
		}
	}
	return true
}

// Rules returns the rules in a cell. The parser takes the first, so those that
// can begin with the token come before those that leave it to what follows:
// that binds an else to the nearest if.
func (p *Predictive) Rules(cell Cell) []grammar.RuleID {
	var beginning, empty []grammar.RuleID
	for _, r := range p.Grammar.RulesOf(cell.Nonterminal) {
		if p.First[r].Has(cell.Token) {
			beginning = append(beginning, r)
		} else if p.Predict[r].Has(cell.Token) {
			empty = append(empty, r)
		}
	}
	return append(beginning, empty...)
}

// LeftRecursion returns a shortest chain of rules by which A ⇒+ A α, or nil.
func (p *Predictive) LeftRecursion(a grammar.Symbol) []grammar.RuleID {
	g := p.Grammar
	reachedBy := make(map[grammar.Symbol]grammar.RuleID)
	for queue := []grammar.Symbol{a}; len(queue) > 0; queue = queue[1:] {
		for _, r := range g.RulesOf(queue[0]) {
			for _, s := range g.Rules[r].RHS {
				if s == a {
					chain := []grammar.RuleID{r}
					for lhs := queue[0]; lhs != a; lhs = g.Rules[reachedBy[lhs]].LHS {
						chain = append(chain, reachedBy[lhs])
					}
					slices.Reverse(chain)
					return chain
				}
				if _, seen := reachedBy[s]; !seen && !g.IsToken(s) {
					reachedBy[s], queue = r, append(queue, s)
				}
				if !g.Nullable(s) {
					break
				}
			}
		}
	}
	return nil
}
