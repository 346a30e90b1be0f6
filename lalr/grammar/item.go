package grammar

// An Item is a rule with a dot in its right side. The items of a rule are
// consecutive, so adding one moves the dot over a symbol, and items sort by
// rule and then by dot.
type Item int32

func (g *Grammar) numberItems() {
	count := len(g.Rules)
	for _, rule := range g.Rules {
		count += len(rule.RHS)
	}
	g.firstItem = make([]Item, len(g.Rules))
	g.afterDot = make([]Symbol, 0, count)
	g.ruleOf = make([]RuleID, 0, count)
	for r, rule := range g.Rules {
		g.firstItem[r] = Item(len(g.afterDot))
		g.afterDot = append(append(g.afterDot, rule.RHS...), NoSymbol)
		for range len(rule.RHS) + 1 {
			g.ruleOf = append(g.ruleOf, RuleID(r))
		}
	}
}

// NumItems returns one more than the greatest Item.
func (g *Grammar) NumItems() int { return len(g.afterDot) }

// FirstItem returns r with the dot at its start.
func (g *Grammar) FirstItem(r RuleID) Item { return g.firstItem[r] }

// RuleOf returns the rule of an item.
func (g *Grammar) RuleOf(i Item) RuleID { return g.ruleOf[i] }

// Dot returns the number of symbols before the dot.
func (g *Grammar) Dot(i Item) int { return int(i - g.firstItem[g.ruleOf[i]]) }

// AfterDot returns the symbol after the dot, or NoSymbol if the dot is last.
func (g *Grammar) AfterDot(i Item) Symbol { return g.afterDot[i] }

// ItemString returns i in the form "expr: expr • '+' term".
func (g *Grammar) ItemString(i Item) string { return g.spell(g.RuleOf(i), g.Dot(i)) }
