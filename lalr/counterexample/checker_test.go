package counterexample_test

import (
	"errors"
	"fmt"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// This file judges examples by the rules of the grammar and the cells of the
// table alone. It shares no code with the search.

func checkGroups(table *lalr.Table, groups []counterexample.Group) error {
	unexplained := make(map[lalr.Conflict]bool)
	for _, c := range table.Conflicts {
		unexplained[c] = true
	}
	for _, group := range groups {
		for _, c := range group.Conflicts {
			if !unexplained[c] {
				return fmt.Errorf("%v is not a conflict, or is in two groups", c)
			}
			delete(unexplained, c)
		}
		if err := checkGroup(table, group); err != nil {
			return fmt.Errorf("%s: %w", dump(table.Grammar, []counterexample.Group{group}), err)
		}
	}
	if len(unexplained) > 0 {
		return fmt.Errorf("%d conflicts are in no group", len(unexplained))
	}
	return nil
}

func checkGroup(table *lalr.Table, group counterexample.Group) error {
	if !slices.Contains(group.Conflicts, group.Shown) {
		return errors.New("the conflict shown is not in the group")
	}
	var readings [2]reading
	for side, example := range group.Examples {
		r := &readings[side]
		if example.Tree.Symbol != table.Grammar.Accept() {
			return errors.New("a derivation does not begin with $accept")
		}
		if err := r.read(table.Grammar, example.Tree, nil); err != nil {
			return err
		}
		if err := r.checkAgainst(table, group, side); err != nil {
			return err
		}
	}
	a, b := readings[0], readings[1]
	switch {
	case slices.Equal(a.shape, b.shape):
		return errors.New("the derivations are the same")
	case group.Verdict != counterexample.Ambiguous:
		return nil
	case !slices.Equal(a.leaves, b.leaves) || a.dot != b.dot:
		return errors.New("the derivations spell different inputs")
	case !slices.Equal(a.stack, b.stack):
		return errors.New("the derivations part before the conflict")
	case a.leaves[a.dot] != group.Shown.Token:
		return errors.New("the token of the conflict does not follow the dot")
	case group.Examples[0].Focus.Symbol != group.Examples[1].Focus.Symbol:
		return errors.New("the subtrees to draw derive different symbols")
	}
	return nil
}

// A reading is what a walk over a derivation finds.
type reading struct {
	nodes  []*counterexample.Derivation
	shape  []grammar.RuleID // of the nodes, in preorder
	leaves []grammar.Symbol

	dots   int
	dot    int              // in leaves
	stack  []grammar.Symbol // of a parser at the dot
	dotted *counterexample.Derivation
}

func (r *reading) read(g *grammar.Grammar, d *counterexample.Derivation, stack []grammar.Symbol) error {
	r.nodes, r.shape = append(r.nodes, d), append(r.shape, d.Rule)
	if d.Rule == grammar.NoRule {
		if len(d.Children) > 0 || d.Vanishes && !g.Nullable(d.Symbol) || !g.Productive(d.Symbol) {
			return fmt.Errorf("%s is no leaf", g.Name(d.Symbol))
		}
		if !d.Vanishes {
			r.leaves = append(r.leaves, d.Symbol)
		}
		return nil
	}
	rule := g.Rules[d.Rule]
	if rule.LHS != d.Symbol || !slices.EqualFunc(rule.RHS, d.Children, func(s grammar.Symbol, child *counterexample.Derivation) bool { return s == child.Symbol }) {
		return fmt.Errorf("a node does not follow %s", g.RuleString(d.Rule))
	}
	for i := range len(rule.RHS) + 1 {
		here := slices.Concat(stack, rule.RHS[:i])
		if i == d.Dot {
			r.dots, r.dot, r.stack, r.dotted = r.dots+1, len(r.leaves), here, d
		}
		if i < len(rule.RHS) {
			if err := r.read(g, d.Children[i], here); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkAgainst drives the table to the dot, and expects the side's action there.
func (r *reading) checkAgainst(table *lalr.Table, group counterexample.Group, side int) error {
	g, c, example := table.Grammar, group.Shown, group.Examples[side]
	if r.dots != 1 {
		return fmt.Errorf("a derivation has %d dots", r.dots)
	}
	state := lalr.State(0)
	for _, s := range r.stack {
		if g.IsToken(s) && !table.Rows[state].Shifts.Has(s) && !group.Unreachable {
			return fmt.Errorf("state %d does not shift %s", state, g.Name(s))
		}
		state = table.Successor(state, s)
	}
	if state != c.State {
		return fmt.Errorf("the way leads to state %d, not %d", state, c.State)
	}

	rhs := g.Rules[r.dotted.Rule].RHS
	if reduced := [2]grammar.RuleID{c.Earlier, c.Rule}[side]; reduced == grammar.NoRule {
		if r.dotted.Dot == len(rhs) || rhs[r.dotted.Dot] != c.Token {
			return errors.New("the token of the conflict is not shifted at the dot")
		}
	} else if r.dotted.Rule != reduced || r.dotted.Dot != len(rhs) {
		return errors.New("the rule of the conflict is not reduced at the dot")
	}

	input, dot := r.leaves, r.dot
	if len(g.Starts()) > 1 {
		input, dot = input[1:], dot-1
	}
	if input[dot] != grammar.End {
		input = input[:len(input)-1]
	}
	if !slices.Equal(input, example.Symbols) || dot != example.Dot {
		return errors.New("the input is not what the derivation spells")
	}
	if !slices.Contains(r.nodes, example.Focus) {
		return errors.New("the focus is not in the tree")
	}
	return nil
}
