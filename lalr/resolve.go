package lalr

import (
	"cmp"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// resolve fills the table of an automaton, whichever method built it.
func resolve(a *Automaton, how grammar.Construction) *Table {
	g := a.Grammar
	if how.DefaultReductions == grammar.UsualDefaults {
		how.DefaultReductions = grammar.MostDefaults
		if how.Method == grammar.LR1 {
			how.DefaultReductions = grammar.AcceptingDefaults
		}
	}
	t := &Table{Automaton: a, Construction: how, Rows: make([]Row, len(a.States))}
	traits := g.Dialect.Traits()
	shifts := g.NewTokenSets(len(a.States))
	contested := g.NewTokenSet()
	for s := range State(len(a.States)) {
		row := &t.Rows[s]
		row.Shifts, row.Reductions = shifts[s], a.States[s].Reductions
		a.addShifted(row.Shifts, s)
		if findContested(contested, row.Shifts, row.Reductions) {
			t.settleState(s, contested, traits)
		}
		t.chooseDefault(s, traits)
	}
	return t
}

// findContested sets contested to the tokens that several actions claim, and
// reports whether there are any.
func findContested(contested, shifts grammar.TokenSet, reductions []Reduction) bool {
	var found uint64
	for i, claimed := range shifts {
		contested[i] = 0
		for _, reduction := range reductions {
			contested[i] |= claimed & reduction.Lookahead[i]
			claimed |= reduction.Lookahead[i]
		}
		found |= contested[i]
	}
	return found != 0
}

// settleState leaves each contested token of s to one action.
func (t *Table) settleState(s State, contested grammar.TokenSet, traits grammar.Traits) {
	row := &t.Rows[s]
	// The automaton keeps the lookaheads as they were.
	row.Reductions = slices.Clone(row.Reductions)
	for i := range row.Reductions {
		row.Reductions[i].Lookahead = slices.Clone(row.Reductions[i].Lookahead)
	}
	order, settle := row.Reductions, (*contest).settleByPrecedenceFirst
	if traits.PairwiseConflicts {
		order, settle = t.inItemOrder(s, row.Reductions), (*contest).settlePairwise
	}
	var rules []grammar.RuleID
	for token := range contested.All() {
		rules = rules[:0]
		for _, reduction := range order {
			if reduction.Lookahead.Has(token) {
				rules = append(rules, reduction.Rule)
			}
		}
		winner := settle(&contest{t, s, token}, row.Shifts.Has(token), rules)
		if winner.Kind != Shift {
			row.Shifts.Remove(token)
		}
		if winner.Kind == Error {
			row.Errors = append(row.Errors, token)
		}
		for _, reduction := range row.Reductions {
			if winner.Kind != Reduce || winner.Rule != reduction.Rule {
				reduction.Lookahead.Remove(token)
			}
		}
	}
}

// A contest is a cell of the table that several actions claim.
type contest struct {
	table *Table
	state State
	token grammar.Symbol
}

// decide asks precedence about the token and a rule, and records its answer.
func (c *contest) decide(r grammar.RuleID) precedence.Outcome {
	g := c.table.Grammar
	decision := precedence.Decide(g.RulePrecedence(r), g.Symbols[c.token].Precedence)
	if decision.Outcome != precedence.Undecided {
		c.table.Decisions = append(c.table.Decisions, Decision{c.state, c.token, r, decision})
	}
	return decision.Outcome
}

func (c *contest) record(kind ConflictKind, r, earlier grammar.RuleID) {
	c.table.Conflicts = append(c.table.Conflicts, Conflict{c.state, c.token, kind, r, earlier})
}

// settleByPrecedenceFirst lets precedence strike out what it can, for as long
// as the shift stands, and counts conflicts among the rest.
func (c *contest) settleByPrecedenceFirst(shift bool, rules []grammar.RuleID) Action {
	forbidden := false
	left := rules[:0]
	for _, r := range rules {
		if shift {
			switch c.decide(r) {
			case precedence.Shift:
				continue
			case precedence.Error:
				shift, forbidden = false, true
				continue
			case precedence.Reduce:
				shift = false
			}
		}
		left = append(left, r)
	}
	for i, r := range left {
		if i > 0 {
			c.record(ReduceReduce, r, left[0])
		} else if shift {
			c.record(ShiftReduce, r, grammar.NoRule)
		}
	}
	switch {
	case forbidden:
		return Action{Kind: Error}
	case shift:
		return Action{Kind: Shift}
	}
	return Action{Kind: Reduce, Rule: left[0]}
}

// settlePairwise lets each rule in turn meet the action that has won so far.
func (c *contest) settlePairwise(shift bool, rules []grammar.RuleID) Action {
	winner := Action{Kind: Shift}
	if !shift {
		winner, rules = Action{Kind: Reduce, Rule: rules[0]}, rules[1:]
	}
	for _, r := range rules {
		if winner.Kind == Reduce {
			c.record(ReduceReduce, max(r, winner.Rule), min(r, winner.Rule))
			winner.Rule = min(r, winner.Rule)
			continue
		}
		switch c.decide(r) {
		case precedence.Undecided:
			c.record(ShiftReduce, r, grammar.NoRule)
		case precedence.Reduce:
			winner = Action{Kind: Reduce, Rule: r}
		case precedence.Error:
			winner = Action{Kind: Error}
		}
	}
	return winner
}

// inItemOrder returns the reductions of s in the order in which a
// breadth-first closure meets them: the kernel's, and then the empty rules.
func (a *Automaton) inItemOrder(s State, reductions []Reduction) []Reduction {
	if len(reductions) < 2 {
		return reductions
	}
	g := a.Grammar
	position := make(map[grammar.RuleID]int)
	closed := make(map[grammar.Symbol]bool)
	items := slices.Clone(a.States[s].Kernel)
	for i := 0; i < len(items) && len(position) < len(reductions); i++ {
		switch symbol := g.AfterDot(items[i]); {
		case symbol == grammar.NoSymbol:
			position[g.RuleOf(items[i])] = i
		case !g.IsToken(symbol) && !closed[symbol]:
			closed[symbol] = true
			for _, r := range g.RulesOf(symbol) {
				items = append(items, g.FirstItem(r))
			}
		}
	}
	return slices.SortedFunc(slices.Values(reductions), func(x, y Reduction) int {
		return cmp.Compare(position[x.Rule], position[y.Rule])
	})
}
