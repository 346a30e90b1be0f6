package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// A Table is an automaton with one action for each state and token.
type Table struct {
	*Automaton
	Construction grammar.Construction
	Rows         []Row // by state
	// Conflicts are those that precedence left; Decisions those that it
	// settled. Both are sorted by state and token.
	Conflicts []Conflict
	Decisions []Decision
}

// A Row holds the actions of a state. A token is in at most one of Shifts,
// Reductions and Errors.
type Row struct {
	Shifts grammar.TokenSet
	// Reductions matches [Node.Reductions], with the tokens that each won.
	Reductions []Reduction
	// Errors are the tokens that %nonassoc forbids, in order.
	Errors []grammar.Symbol
	// Default is the rule to reduce by on any other token, or NoRule.
	Default grammar.RuleID
	// NeedsLookahead is false if the parser acts here without reading.
	NeedsLookahead bool
}

// An ActionKind is one of the four moves of an LR parser.
type ActionKind uint8

const (
	Error ActionKind = iota
	Shift
	Reduce
	Accept
)

func (k ActionKind) String() string { return [...]string{"error", "shift", "reduce", "accept"}[k] }

// An Action is a cell of the table.
type Action struct {
	Kind   ActionKind
	Target State          // of Shift and Accept
	Rule   grammar.RuleID // of Reduce
}

// Action returns what the parser does in s when it sees token.
func (t *Table) Action(s State, token grammar.Symbol) Action {
	if action, ok := t.ExplicitAction(s, token); ok {
		return action
	}
	return t.DefaultAction(s)
}

// DefaultAction returns what the parser does in s on a token that has no
// explicit action, or on none.
func (t *Table) DefaultAction(s State) Action {
	if r := t.Rows[s].Default; r != grammar.NoRule {
		return Action{Kind: Reduce, Rule: r}
	}
	return Action{Kind: Error}
}

// ExplicitAction returns the action of s on token as the textbook's table has
// it, without default reductions. The result is false for an empty cell.
func (t *Table) ExplicitAction(s State, token grammar.Symbol) (Action, bool) {
	row := &t.Rows[s]
	if row.Shifts.Has(token) {
		target := t.Successor(s, token)
		if token == grammar.End && t.IsFinal(target) {
			return Action{Kind: Accept, Target: target}, true
		}
		return Action{Kind: Shift, Target: target}, true
	}
	for _, reduction := range row.Reductions {
		if reduction.Lookahead.Has(token) {
			return Action{Kind: Reduce, Rule: reduction.Rule}, true
		}
	}
	return Action{Kind: Error}, slices.Contains(row.Errors, token)
}

// A ConflictKind tells what a reduction competes with.
type ConflictKind uint8

const (
	ShiftReduce ConflictKind = iota
	ReduceReduce
)

func (k ConflictKind) String() string { return [...]string{"shift/reduce", "reduce/reduce"}[k] }

// A Conflict is a reduction that lost by default, to a shift or to an earlier
// rule. There is one for each conflict that the grammar's dialect counts.
// [Table.Action] tells what won in the end.
type Conflict struct {
	State State
	Token grammar.Symbol
	Kind  ConflictKind
	Rule  grammar.RuleID
	// Earlier is the other rule of a ReduceReduce conflict, or NoRule.
	Earlier grammar.RuleID
}

// A Decision is a choice that precedence made between a token and a rule.
type Decision struct {
	State State
	Token grammar.Symbol
	Rule  grammar.RuleID
	precedence.Decision
}

// CountConflicts returns the number of conflicts of each kind.
func (t *Table) CountConflicts() (shiftReduce, reduceReduce int) {
	for _, c := range t.Conflicts {
		if c.Kind == ShiftReduce {
			shiftReduce++
		}
	}
	return shiftReduce, len(t.Conflicts) - shiftReduce
}

// NeverReduced returns the rules by which no state reduces, in order.
func (t *Table) NeverReduced() []grammar.RuleID {
	g := t.Grammar
	reduced := make([]bool, len(g.Rules))
	for _, row := range t.Rows {
		for _, reduction := range row.Reductions {
			if reduction.Lookahead.Len() > 0 {
				reduced[reduction.Rule] = true
			}
		}
	}
	var rules []grammar.RuleID
	for r, rule := range g.Rules {
		if !reduced[r] && rule.LHS != g.Accept() {
			rules = append(rules, grammar.RuleID(r))
		}
	}
	return rules
}
