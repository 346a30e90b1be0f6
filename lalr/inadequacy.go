package lalr

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// An inadequacy is a cell of the LALR(1) table that several actions claim,
// whether or not precedence settles it.
type inadequacy struct {
	token grammar.Symbol
	shift bool
	rules []grammar.RuleID
	// againstShift holds, for each rule, what precedence says of it and the token.
	againstShift []precedence.Outcome
}

// A contender is an index into the rules of an inadequacy, or one of these.
type contender int32

const (
	nobody contender = -1 - iota
	theShift
	theError
)

func findInadequacies(a *Automaton, s State) []*inadequacy {
	if a.consistent(s) {
		return nil
	}
	g, reductions := a.Grammar, a.States[s].Reductions
	shifts, contested := g.NewTokenSet(), g.NewTokenSet()
	a.addShifted(shifts, s)
	findContested(contested, shifts, reductions)
	var found []*inadequacy
	for token := range contested.All() {
		q := &inadequacy{token: token, shift: shifts.Has(token)}
		for _, reduction := range reductions {
			if !reduction.Lookahead.Has(token) {
				continue
			}
			decision := precedence.Decide(g.RulePrecedence(reduction.Rule), g.Symbols[token].Precedence)
			if decision == (precedence.Decision{Outcome: precedence.Undecided, Reason: precedence.SameLevel}) {
				// A tie under %precedence stays a conflict. Taking the rule
				// for its winner keeps that conflict out of the contexts that
				// do not have it, and gives the states that bison gives.
				decision.Outcome = precedence.Reduce
			}
			q.rules = append(q.rules, reduction.Rule)
			q.againstShift = append(q.againstShift, decision.Outcome)
		}
		found = append(found, q)
	}
	return found
}

// winner returns the paper's dominant contribution: the action that prevails
// among the shift, if there is one, and the rules that are present.
func (q *inadequacy) winner(present func(rule int) bool) contender {
	earliest := nobody
	for i, outcome := range q.againstShift {
		if q.shift && outcome == precedence.Shift || !present(i) {
			continue
		}
		if earliest == nobody {
			earliest = contender(i)
		}
		switch {
		case !q.shift || outcome == precedence.Reduce:
			return earliest
		case outcome == precedence.Error:
			return theError
		}
	}
	if q.shift {
		return theShift
	}
	return nobody
}

// splitStable reports that the winner is the same whichever of the uncertain
// contributions are made, so that no split could change it. Like bison, it
// gives up at an uncertain %nonassoc, which costs an annotation but no state.
func (q *inadequacy) splitStable(contributions []contribution) bool {
	if !slices.ContainsFunc(contributions, func(c contribution) bool { return len(c.items) > 0 }) {
		return true
	}
	earliest, shiftMayLose := nobody, false
	for i, c := range contributions {
		outcome := q.againstShift[i]
		if !c.possible() || q.shift && outcome == precedence.Shift {
			continue
		}
		if earliest == nobody {
			earliest = contender(i)
		}
		switch {
		case !q.shift:
			return c.always
		case outcome == precedence.Error:
			return c.always && !shiftMayLose
		case outcome == precedence.Reduce && c.always:
			return contributions[earliest].always
		case outcome == precedence.Reduce:
			shiftMayLose = true
		}
	}
	return !shiftMayLose
}
