package lalr

import "github.com/anoa-parser/anoa/lalr/grammar"

// Sets holds FIRST and FOLLOW, indexed by symbol. The empty string is not a
// member of either: see [grammar.Grammar.Nullable].
type Sets struct {
	First, Follow []grammar.TokenSet
}

// ComputeSets returns the FIRST and FOLLOW sets of g. Rules that occur in no
// sentence add nothing to FOLLOW.
func ComputeSets(g *grammar.Grammar) Sets {
	first := firstSets(g)
	return Sets{first, followSets(g, first)}
}

// firstSets solves FIRST(A) ⊇ FIRST(X) for each A → α X β with α ⇒* ε.
func firstSets(g *grammar.Grammar) []grammar.TokenSet {
	first := g.NewTokenSets(len(g.Symbols))
	for t := range g.Tokens() {
		first[t].Add(t)
	}
	var beginsWith []edge[grammar.Symbol]
	for lhs := range g.Nonterminals() {
		for _, r := range g.RulesOf(lhs) {
			for _, s := range g.Rules[r].RHS {
				beginsWith = append(beginsWith, edge[grammar.Symbol]{lhs, s})
				if !g.Nullable(s) {
					break
				}
			}
		}
	}
	digraph(newRelation(len(first), beginsWith), first)
	return first
}

// followSets solves, for each A → α X β, FOLLOW(X) ⊇ FIRST(β) and, if
// β ⇒* ε, FOLLOW(X) ⊇ FOLLOW(A).
func followSets(g *grammar.Grammar, first []grammar.TokenSet) []grammar.TokenSet {
	follow := g.NewTokenSets(len(g.Symbols))
	var ends []edge[grammar.Symbol]
	rest := g.NewTokenSet()
	for r, rule := range g.Rules {
		if !g.Useful(grammar.RuleID(r)) {
			continue
		}
		clear(rest)
		restNullable := true
		for i := len(rule.RHS) - 1; i >= 0; i-- {
			s := rule.RHS[i]
			follow[s].AddAll(rest)
			if restNullable {
				ends = append(ends, edge[grammar.Symbol]{s, rule.LHS})
			}
			if !g.Nullable(s) {
				clear(rest)
				restNullable = false
			}
			rest.AddAll(first[s])
		}
	}
	digraph(newRelation(len(follow), ends), follow)
	return follow
}

// setSLRLookaheads lets each rule reduce on FOLLOW of its left side.
func (a *Automaton) setSLRLookaheads() {
	follow := ComputeSets(a.Grammar).Follow
	a.setLookaheadsByLHS(func(lhs grammar.Symbol) grammar.TokenSet { return follow[lhs] })
}

// setLR0Lookaheads lets each rule reduce on every token that a rule uses,
// the end of the input among them.
func (a *Automaton) setLR0Lookaheads() {
	g := a.Grammar
	used := g.NewTokenSet()
	for s := range a.States {
		// With several start symbols, state 0 shifts only selectors.
		if s > 0 || a.Entry(0) == 0 {
			a.addShifted(used, State(s))
		}
	}
	a.setLookaheadsByLHS(func(grammar.Symbol) grammar.TokenSet { return used })
}

func (a *Automaton) setLookaheadsByLHS(lookahead func(lhs grammar.Symbol) grammar.TokenSet) {
	a.clearLookaheads()
	g := a.Grammar
	for s := range a.States {
		for _, reduction := range a.States[s].Reductions {
			if lhs := g.Rules[reduction.Rule].LHS; lhs != g.Accept() {
				reduction.Lookahead.AddAll(lookahead(lhs))
			}
		}
	}
}
