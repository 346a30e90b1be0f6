// Package counterexample explains the conflicts of a parse table with inputs
// and their derivations.
//
// The idea is that of Isradisaikul and Myers, "Finding Counterexamples from
// Parsing Conflicts" (2015): start two parsers at the conflict, let each take
// one of the actions, and look for an input on which they come together again.
// Our parsers move over states rather than items, so that left recursion and
// chains of rules add no choices, and so that they obey precedence.
package counterexample

import (
	"cmp"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A Verdict tells why the conflicts of a Group arise.
type Verdict uint8

const (
	// Undecided: the grammar needs more lookahead, or the search missed an
	// ambiguity. The examples are two inputs that agree up to the conflict.
	Undecided Verdict = iota
	// Ambiguous: the examples are two derivations of one input.
	Ambiguous
	// IELR: the method is too weak, and the IELR(1) table has no such
	// conflict. The examples show each action where it is right.
	IELR
)

func (v Verdict) String() string { return [...]string{"undecided", "ambiguous", "ielr"}[v] }

// A Group holds the conflicts between one pair of rules.
type Group struct {
	Kind lalr.ConflictKind
	// Items are the two rules, each with its dot at the conflict. The first
	// would shift, or is the earlier of two that would reduce.
	Items     [2]grammar.Item
	Conflicts []lalr.Conflict  // in the table's order
	Tokens    []grammar.Symbol // of the Conflicts, in order

	Verdict Verdict
	// Examples match Items, and illustrate the conflict Shown.
	Examples [2]Example
	Shown    lalr.Conflict
	// Unreachable: precedence has cut off every state of the group, and the
	// examples ignore precedence.
	Unreachable bool
	// OutOfSteps: the verdict is Undecided, and a greater budget may change it.
	OutOfSteps bool
}

// DefaultBudget is the budget of the zero Options.
const DefaultBudget = 50_000

// Options adjust Explain.
type Options struct {
	// Budget is the number of steps that the search for an ambiguity may take
	// for one group. Once a hundred budgets are spent, each remaining group
	// gets a hundredth.
	Budget int
	// Progress, if not nil, is called before each group is explained.
	Progress func(done, total int)
}

// Explain sorts the conflicts of t into groups, in the order of their rules,
// and gives each a verdict and examples. The result depends on nothing but
// the table and the budget.
func Explain(t *lalr.Table, options Options) []Group {
	if len(t.Conflicts) == 0 {
		return nil
	}
	e := &explainer{table: t, expander: newExpander(t.Grammar)}
	groups := e.group(t)
	genuine := e.genuineConflicts()
	budget, spent := cmp.Or(max(options.Budget, 0), DefaultBudget), 0
	for i := range groups {
		if options.Progress != nil {
			options.Progress(i, len(groups))
		}
		steps := budget
		if spent/100 >= budget {
			steps /= 100
		}
		spent += e.explain(&groups[i], genuine, steps)
	}
	return groups
}

type explainer struct {
	*expander
	table *lalr.Table
	// These obey and ignore precedence. Each is built when first needed.
	lawful, lawless *roadmap
}

// explain fills in the verdict and examples of a group, and returns the
// number of steps that it spent.
func (e *explainer) explain(group *Group, genuine func(*Group) []lalr.Conflict, budget int) (steps int) {
	if e.lawful == nil {
		e.lawful = newRoadmap(e.table, e.expander, true)
	}
	roads := e.lawful
	if len(roads.nearestFirst(group.Conflicts)) == 0 {
		if e.lawless == nil {
			e.lawless = newRoadmap(e.table, e.expander, false)
		}
		roads, group.Unreachable = e.lawless, true
	}

	conflicts := genuine(group)
	if len(conflicts) == 0 {
		group.Verdict = IELR
	}
	if conflicts = roads.nearestFirst(conflicts); len(conflicts) == 0 {
		roads.contrast(group, roads.nearestFirst(group.Conflicts))
		return 0
	}

	free := &unifier{roadmap: roads, group: group}
	if free.run(conflicts, budget-budget/4) {
		group.Verdict = Ambiguous
		return free.steps
	}
	// The free search drowns where a state has very many contexts. The way on
	// which both actions are right is the likeliest, so it gets the rest.
	guided := &unifier{roadmap: roads, group: group, guide: roads.contrast(group, conflicts)}
	group.OutOfSteps = free.steps > budget-budget/4
	if group.OutOfSteps && guided.guide != nil && guided.run([]lalr.Conflict{group.Shown}, budget/4) {
		group.Verdict, group.OutOfSteps = Ambiguous, false
	}
	return free.steps + guided.steps
}
