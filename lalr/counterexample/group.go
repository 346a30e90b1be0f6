package counterexample

import (
	"cmp"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// group sorts the conflicts of a table by the pair of items that causes them.
func (e *expander) group(t *lalr.Table) []Group {
	var groups []Group
	index := make(map[[2]grammar.Item]int)
	for _, c := range t.Conflicts {
		items := e.cause(t, c)
		i, ok := index[items]
		if !ok {
			i, index[items] = len(groups), len(groups)
			groups = append(groups, Group{Kind: c.Kind, Items: items})
		}
		groups[i].Conflicts = append(groups[i].Conflicts, c)
		groups[i].Tokens = append(groups[i].Tokens, c.Token)
	}
	for i := range groups {
		slices.Sort(groups[i].Tokens)
		groups[i].Tokens = slices.Compact(groups[i].Tokens)
	}
	slices.SortFunc(groups, func(a, b Group) int {
		return cmp.Or(cmp.Compare(a.Items[1], b.Items[1]), cmp.Compare(a.Items[0], b.Items[0]))
	})
	return groups
}

func (e *expander) cause(t *lalr.Table, c lalr.Conflict) [2]grammar.Item {
	if c.Kind == lalr.ReduceReduce {
		return [2]grammar.Item{e.lastItem(c.Earlier), e.lastItem(c.Rule)}
	}
	return [2]grammar.Item{e.shiftingItem(t.States[c.State].Kernel, c), e.lastItem(c.Rule)}
}

// shiftingItem returns the item to blame for the shift in c: the outermost one
// that leads to the token without also leading to the reduction. Blaming the
// item that holds the token would make a group of every way to begin, say, an
// expression.
func (e *expander) shiftingItem(kernel []grammar.Item, c lalr.Conflict) grammar.Item {
	g := e.grammar
	toToken := e.leftAncestors(c.Token)
	var toReduction map[grammar.Symbol]bool
	if rule := g.Rules[c.Rule]; len(rule.RHS) == 0 {
		toReduction = e.leftAncestors(rule.LHS)
	}
	// The shortest rule is the one that an example is likely to use.
	items := slices.SortedStableFunc(slices.Values(kernel), e.compareRests)
	opened := make(map[grammar.Symbol]bool)
	for i := 0; ; i++ {
		switch next := g.AfterDot(items[i]); {
		case !toToken[next] || opened[next]:
		case !toReduction[next]:
			return items[i]
		default:
			opened[next] = true
			for _, r := range g.RulesOf(next) {
				items = append(items, g.FirstItem(r))
			}
		}
	}
}

// leftAncestors returns the symbols whose closure puts a dot before s, with s.
func (e *expander) leftAncestors(s grammar.Symbol) map[grammar.Symbol]bool {
	if found, ok := e.ancestors[s]; ok {
		return found
	}
	g := e.grammar
	found := map[grammar.Symbol]bool{s: true}
	for pending := []grammar.Symbol{s}; len(pending) > 0; pending = pending[1:] {
		for _, item := range e.corners[pending[0]] {
			if lhs := e.lhs(item); g.Dot(item) == 0 && !found[lhs] {
				found[lhs], pending = true, append(pending, lhs)
			}
		}
	}
	e.ancestors[s] = found
	return found
}

// genuineConflicts returns a function that picks out the conflicts of a group
// that the IELR(1) table has too. If that table is too large, all may be.
func (e *explainer) genuineConflicts() func(*Group) []lalr.Conflict {
	all := func(group *Group) []lalr.Conflict { return group.Conflicts }
	how := e.table.Construction
	if how.Method == grammar.IELR || how.Method == grammar.LR1 {
		return all
	}
	how.Method = grammar.IELR
	ielr, err := lalr.Build(e.grammar, how)
	if err != nil {
		return all
	}
	tokens := make(map[[2]grammar.Item][]grammar.Symbol)
	for _, group := range e.group(ielr) {
		tokens[group.Items] = group.Tokens
	}
	return func(group *Group) []lalr.Conflict {
		left := tokens[group.Items]
		genuine := slices.DeleteFunc(slices.Clone(group.Conflicts), func(c lalr.Conflict) bool { return !slices.Contains(left, c.Token) })
		if len(genuine) == 0 && len(left) > 0 {
			return group.Conflicts // the two rules meet there on other tokens
		}
		return genuine
	}
}
