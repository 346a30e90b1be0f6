// Package expect compares the conflicts of a table with %expect and %expect-rr.
package expect

import (
	"cmp"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Verdict tells which conflicts the grammar foresees.
type Verdict struct {
	// Errors has an entry for each count that is wrong.
	Errors source.Diagnostics

	whole  matched
	byRule map[grammar.RuleID]matched
}

// matched tells, for each kind of conflict, whether a stated count is right.
type matched [2]bool

// Judge compares the counts. Stating one of the grammar's two counts implies
// that the other is zero; a rule's two counts stand alone.
func Judge(spec *yaccfront.Spec, table *lalr.Table) *Verdict {
	v := &Verdict{byRule: make(map[grammar.RuleID]matched)}
	if e := spec.Expect; e.Stated() {
		e.ShiftReduceSpan, e.ReduceReduceSpan = cmp.Or(e.ShiftReduceSpan, e.ReduceReduceSpan), cmp.Or(e.ReduceReduceSpan, e.ShiftReduceSpan)
		shiftReduce, reduceReduce := table.CountConflicts()
		v.whole = v.compare("the grammar", e, [2]int{shiftReduce, reduceReduce})
	}
	if slices.ContainsFunc(spec.Rules, func(rule yaccfront.Rule) bool { return rule.Expect.Stated() }) {
		counts := countByRule(table)
		for r, rule := range spec.Rules {
			v.byRule[grammar.RuleID(r)] = v.compare("this rule", rule.Expect, counts[r])
		}
	}
	return v
}

func (v *Verdict) compare(owner string, e yaccfront.Expectation, found [2]int) (m matched) {
	stated := [2]int{e.ShiftReduce, e.ReduceReduce}
	for kind, span := range [2]source.Span{e.ShiftReduceSpan, e.ReduceReduceSpan} {
		if m[kind] = span.Known() && found[kind] == stated[kind]; span.Known() && !m[kind] {
			v.Errors.Errorf(span, "%s conflicts in %s: %d found, %d expected", lalr.ConflictKind(kind), owner, found[kind], stated[kind]).
				Mend("see why with anoa check, or write %s %d", [2]string{"%expect", "%expect-rr"}[kind], found[kind])
		}
	}
	return m
}

// countByRule counts as bison does: in each contested cell, a rule has one
// conflict with the shift and one with each other rule.
func countByRule(table *lalr.Table) [][2]int {
	counts := make([][2]int, len(table.Grammar.Rules))
	for rest := table.Conflicts; len(rest) > 0; {
		var rules []grammar.RuleID
		shifts := 0
		for cell := rest[0]; len(rest) > 0 && rest[0].State == cell.State && rest[0].Token == cell.Token; rest = rest[1:] {
			if rules = append(rules, rest[0].Rule); rest[0].Kind == lalr.ShiftReduce {
				shifts = 1
			} else {
				rules = append(rules, rest[0].Earlier)
			}
		}
		slices.Sort(rules)
		rules = slices.Compact(rules)
		for _, r := range rules {
			counts[r][lalr.ShiftReduce] += shifts
			counts[r][lalr.ReduceReduce] += len(rules) - 1
		}
	}
	return counts
}

// Covers reports whether a count that is right includes c.
func (v *Verdict) Covers(c lalr.Conflict) bool {
	return v.whole[c.Kind] || v.byRule[c.Rule][c.Kind] || v.byRule[c.Earlier][c.Kind]
}
