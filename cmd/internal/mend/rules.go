package mend

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// This file holds the patterns that change rules. Each keeps the language.

// midRuleAction moves an action that forces an early choice to the right.
func (m *mender) midRuleAction(group *counterexample.Group) (proposals []proposal) {
	const cause = "an action within a rule makes the parser choose that rule before it reads on"
	var actions []grammar.Symbol
	for _, item := range group.Items {
		if lhs := m.grammar.Rules[m.grammar.RuleOf(item)].LHS; m.spec.Symbols[lhs].Origin == yaccfront.MidRule {
			actions = append(actions, lhs)
		}
	}
	if len(actions) == 0 || group.Verdict == counterexample.Ambiguous {
		return nil
	}
	for distance := 1; distance <= 4; distance++ {
		p := proposal{message: cause + "; if it can wait, move it, and renumber any $n that it passes"}
		for _, action := range actions {
			p.edits = append(p.edits, m.moveAction(action, distance)...)
		}
		if len(p.edits) == 2*len(actions) {
			proposals = append(proposals, p)
		}
	}
	return append(proposals, proposal{message: cause + "; move it to where the rules differ, or let both share one empty rule that holds it"})
}

// moveAction returns two edits that move an action over some symbols, or none.
func (m *mender) moveAction(action grammar.Symbol, distance int) []edit {
	g, text, span := m.grammar, m.spec.File.Text, m.spec.Symbols[action].Span
	rhs := g.Rules[slices.IndexFunc(g.Rules, func(rule grammar.Rule) bool { return slices.Contains(rule.RHS, action) })].RHS
	if rhs = rhs[slices.Index(rhs, action)+1:]; distance > len(rhs) {
		return nil
	}
	span.End = m.spec.Rules[g.RulesOf(action)[0]].Actions[0].Span().End
	rest := text[span.End:]
	next := source.Pos(len(text) - len(strings.TrimLeft(rest, blanks)))
	for _, s := range rhs[:distance] {
		rest = strings.TrimLeft(rest, blanks)
		var ok bool
		if rest, ok = strings.CutPrefix(rest, g.Name(s)); !ok {
			if rest, ok = strings.CutPrefix(rest, g.Symbols[s].Name); !ok {
				return nil
			}
		}
	}
	if strings.HasPrefix(rest, "[") {
		_, rest, _ = strings.Cut(rest, "]")
	}
	return []edit{{span: source.Span{Start: span.Start, End: next}}, insert(source.Pos(len(text)-len(rest)), " "+m.spec.File.Slice(span))}
}

// needlessRule removes a rule that only gives a second derivation to something,
// most often to nothing.
func (m *mender) needlessRule(group *counterexample.Group) (proposals []proposal) {
	if group.Verdict != counterexample.Ambiguous {
		return nil
	}
	g := m.grammar
	remove := func(r grammar.RuleID, format string, args ...any) {
		if e, ok := m.removeRule(r); ok {
			if slices.ContainsFunc(m.spec.Rules[r].Actions, func(a *yaccfront.Action) bool { return !a.Builtin }) {
				format += ", once the other rules do the work of its action"
			}
			proposals = append(proposals, proposal{message: fmt.Sprintf(format, args...), edits: []edit{e}})
		}
	}
	for _, side := range [2]int{1, 0} { // the loser first, so that the parser stays as it is
		own, other := group.Examples[side].Focus, group.Examples[1-side].Focus
		if slices.ContainsFunc(own.Children, isDerived) || slices.Contains(rulesIn(other), own.Rule) {
			continue
		}
		if len(own.Children) == 0 {
			remove(own.Rule, "%s has two ways to derive nothing; remove one", g.Name(own.Symbol))
		} else {
			remove(own.Rule, "other rules derive all that %s does; remove it", g.RuleString(own.Rule))
		}
	}
	for _, side := range [2]int{1, 0} {
		for _, r := range rulesIn(group.Examples[side].Focus) {
			if lhs := g.Rules[r].LHS; len(g.Rules[r].RHS) == 0 && m.needNotBeEmpty(r) {
				remove(r, "there are two ways to derive nothing here, and %s need not be one of them; remove its empty rule", g.Name(lhs))
			}
		}
	}
	if a, b := m.rules(group); len(g.Rules[a].RHS)+len(g.Rules[b].RHS) == 0 {
		proposals = append(proposals, proposal{message: fmt.Sprintf("there are two ways to derive nothing here, %s and %s; use one that cannot be empty in place of either",
			g.Name(g.Rules[a].LHS), g.Name(g.Rules[b].LHS))})
	}
	return proposals
}

// needNotBeEmpty reports whether the language is the same without an empty
// rule, because each rule that uses its left side does as well without that.
func (m *mender) needNotBeEmpty(empty grammar.RuleID) bool {
	g, lhs := m.grammar, m.grammar.Rules[empty].LHS
	without := grammar.New(g.Dialect, g.Symbols, g.NumTokens, slices.Delete(slices.Clone(g.Rules), int(empty), int(empty)+1))
	if without.Nullable(lhs) || !without.Productive(lhs) {
		return without.Nullable(lhs)
	}
	return !slices.ContainsFunc(g.Rules, func(user grammar.Rule) bool {
		others := slices.DeleteFunc(slices.Clone(user.RHS), func(s grammar.Symbol) bool { return s == lhs })
		switch len(user.RHS) - len(others) {
		case 0:
			return false
		case 1: // A: lhs, where A can be empty anyway, or A: A lhs
			return !(len(others) == 0 && without.Nullable(user.LHS) || len(others) == 1 && others[0] == user.LHS)
		}
		return true
	})
}

func isDerived(d *counterexample.Derivation) bool { return d.Rule != grammar.NoRule || d.Vanishes }

func rulesIn(d *counterexample.Derivation) (rules []grammar.RuleID) {
	for pending := []*counterexample.Derivation{d}; len(pending) > 0; pending = pending[1:] {
		if d := pending[0]; d.Rule != grammar.NoRule {
			rules, pending = append(rules, d.Rule), append(pending, d.Children...)
		}
	}
	return rules
}
