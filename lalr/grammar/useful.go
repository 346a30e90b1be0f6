package grammar

import "slices"

// Nullable reports whether s derives the empty string.
func (g *Grammar) Nullable(s Symbol) bool { return g.nullable[s] }

// Productive reports whether s derives some string of tokens.
func (g *Grammar) Productive(s Symbol) bool { return g.productive[s] }

// Reachable reports whether s occurs in the derivation of some sentence.
func (g *Grammar) Reachable(s Symbol) bool { return g.reachable[s] }

// Useful reports whether r occurs in the derivation of some sentence.
func (g *Grammar) Useful(r RuleID) bool {
	return g.reachable[g.Rules[r].LHS] && g.derivesSentence(r)
}

func (g *Grammar) derivesSentence(r RuleID) bool {
	return !slices.ContainsFunc(g.Rules[r].RHS, func(s Symbol) bool { return !g.productive[s] })
}

func (g *Grammar) findUseful() {
	uses := make([][]RuleID, len(g.Symbols))
	for r, rule := range g.Rules {
		for _, s := range rule.RHS {
			if !g.IsToken(s) {
				uses[s] = append(uses[s], RuleID(r))
			}
		}
	}
	g.nullable = g.derivers(uses, false)
	g.productive = g.derivers(uses, true)

	g.rulesOf = make([][]RuleID, len(g.Symbols)-g.NumTokens)
	for r, rule := range g.Rules {
		if g.derivesSentence(RuleID(r)) {
			n := int(rule.LHS) - g.NumTokens
			g.rulesOf[n] = append(g.rulesOf[n], RuleID(r))
		}
	}
	g.findReachable()
}

// derivers marks the symbols that derive a string of tokens or, if tokens is
// false, the empty string. It takes linear time: each rule counts down the
// symbols that it still waits for.
func (g *Grammar) derivers(uses [][]RuleID, tokens bool) []bool {
	marked := make([]bool, len(g.Symbols))
	for t := range g.NumTokens {
		marked[t] = tokens
	}
	waiting := make([]int, len(g.Rules))
	var ready []RuleID
	for r, rule := range g.Rules {
		for _, s := range rule.RHS {
			if !marked[s] {
				waiting[r]++
			}
		}
		if waiting[r] == 0 {
			ready = append(ready, RuleID(r))
		}
	}
	for i := 0; i < len(ready); i++ {
		lhs := g.Rules[ready[i]].LHS
		if marked[lhs] {
			continue
		}
		marked[lhs] = true
		for _, r := range uses[lhs] {
			if waiting[r]--; waiting[r] == 0 {
				ready = append(ready, r)
			}
		}
	}
	return marked
}

func (g *Grammar) findReachable() {
	g.reachable = make([]bool, len(g.Symbols))
	g.reachable[g.Accept()] = true
	queue := []Symbol{g.Accept()}
	for i := 0; i < len(queue); i++ {
		for _, r := range g.RulesOf(queue[i]) {
			for _, s := range g.Rules[r].RHS {
				if !g.reachable[s] && !g.IsToken(s) {
					queue = append(queue, s)
				}
				g.reachable[s] = true
			}
		}
	}
}
