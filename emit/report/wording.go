package report

import (
	"sort"
	"strings"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// decisionReason says why precedence decided as it did.
func decisionReason(g *grammar.Grammar, d lalr.Decision) string {
	return precedenceReason(g, g.Rules[d.Rule].PrecedenceOf, d.Token)
}

// precedenceReason compares a token on the stack, or a rule's, with the next.
func precedenceReason(g *grammar.Grammar, left, right grammar.Symbol) string {
	leftName, rightName := visible(g.Name(left)), visible(g.Name(right))
	switch precedence.Decide(g.Symbols[left].Precedence, g.Symbols[right].Precedence).Reason {
	case precedence.TokenHigher:
		return rightName + " binds tighter than " + leftName
	case precedence.RuleHigher:
		return leftName + " binds tighter than " + rightName
	}
	declaration := g.Symbols[left].Precedence.Associativity.String() + " " + leftName
	if left == right {
		return declaration
	}
	return declaration + " " + rightName
}

// describeConflict names the two sides of a conflict, and what the parser does.
func describeConflict(table *lalr.Table, names []string, c lalr.Conflict) string {
	rival := "shift"
	if c.Kind == lalr.ReduceReduce {
		rival = "rule " + number(c.Earlier)
	}
	outcome := "error, by %nonassoc"
	switch won := table.Action(c.State, c.Token); {
	case won.Kind == lalr.Reduce && won.Rule == c.Earlier:
		outcome = "reduce " + number(won.Rule) + ", the earlier rule"
	case won.Kind == lalr.Reduce:
		outcome = "reduce " + number(won.Rule) + ", which beats both"
	case won.Kind != lalr.Error:
		outcome = "shift, by default"
	}
	return c.Kind.String() + " conflict on " + names[c.Token] + ", " + rival + " or rule " + number(c.Rule) + ": " + outcome
}

// countConflicts returns "2 shift/reduce, 1 reduce/reduce", less a count of zero.
func countConflicts(conflicts []lalr.Conflict) string {
	var counts [2]int
	for _, c := range conflicts {
		counts[c.Kind]++
	}
	var parts []string
	for kind, count := range counts {
		if count > 0 {
			parts = append(parts, number(count)+" "+lalr.ConflictKind(kind).String())
		}
	}
	return strings.Join(parts, ", ")
}

func conflictsOf(table *lalr.Table, s lalr.State) []lalr.Conflict {
	return within(table.Conflicts, s, func(c lalr.Conflict) lalr.State { return c.State })
}

func decisionsOf(table *lalr.Table, s lalr.State) []lalr.Decision {
	return within(table.Decisions, s, func(d lalr.Decision) lalr.State { return d.State })
}

// within returns the part of a list, sorted by state, that belongs to s.
func within[T any](list []T, s lalr.State, stateOf func(T) lalr.State) []T {
	from := func(s lalr.State) int {
		return sort.Search(len(list), func(i int) bool { return stateOf(list[i]) >= s })
	}
	return list[from(s):from(s+1)]
}
