// Package mend proposes changes to a grammar file that remove conflicts.
//
// A pattern only guesses. Its edits are made to a copy of the text, which is
// read and built again, and they are offered if the conflict has gone and no
// other has come.
package mend

import (
	"regexp"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Mend is a way to be rid of a group of conflicts.
type Mend struct {
	Message string
	// Changes are in the order of the file. Without any, Message is only advice.
	Changes []Change
}

// A proposal is a Mend that has yet to be tried.
type proposal struct {
	message string
	edits   []edit
	// onlyShifts: it claims to leave the parser as it is, so every choice
	// that it newly settles must go to the shift.
	onlyShifts bool
}

// Propose returns a mend, or nil, for each group. Groups that one mend serves
// share it. The options are those with which spec was read.
func Propose(spec *yaccfront.Spec, options yaccfront.Options, table *lalr.Table, groups []counterexample.Group) []*Mend {
	m := &mender{spec: spec, grammar: spec.Grammar, groups: groups, judge: newJudge(spec, options, table), operatorPlans: make(map[grammar.Symbol][]proposal)}
	mends := make([]*Mend, len(groups))
	ielr := m.useIELR()
	for i := range groups {
		if mends[i] = ielr; groups[i].Verdict != counterexample.IELR {
			mends[i] = m.firstThatWorks(&groups[i])
		}
	}
	return mends
}

type mender struct {
	spec          *yaccfront.Spec
	grammar       *grammar.Grammar
	groups        []counterexample.Group
	judge         *judge
	operatorPlans map[grammar.Symbol][]proposal // by the nonterminal of the operands
}

func (m *mender) firstThatWorks(group *counterexample.Group) *Mend {
	patterns := []func(*counterexample.Group) []proposal{m.midRuleAction, m.needlessRule, m.operators, m.danglingElse}
	for _, pattern := range patterns {
		for _, p := range pattern(group) {
			if len(p.edits) == 0 {
				return &Mend{Message: p.message}
			}
			if mend := m.judge.try(p, group); mend != nil {
				return mend
			}
		}
	}
	return nil
}

// useIELR needs no trial: the verdict comes from building that table.
func (m *mender) useIELR() *Mend {
	const line = "%define lr.type ielr"
	if m.spec.Construction.Method != grammar.LALR {
		return &Mend{Message: "build the table with -method ielr"}
	}
	e := m.declare(m.endOfDeclarations(), line)
	if at := regexp.MustCompile(`(?m)^%define\s+lr\.type\s+\S+`).FindStringIndex(m.spec.File.Text); at != nil {
		e = edit{source.Span{Start: source.Pos(at[0]), End: source.Pos(at[1])}, line}
	}
	return &Mend{"ask for an IELR(1) table, which keeps those places apart", changes(m.spec.File, []edit{e})}
}

// rules returns the two rules of a group.
func (m *mender) rules(group *counterexample.Group) (first, second grammar.RuleID) {
	return m.grammar.RuleOf(group.Items[0]), m.grammar.RuleOf(group.Items[1])
}

func isAmbiguousShift(group *counterexample.Group) bool {
	return group.Kind == lalr.ShiftReduce && group.Verdict == counterexample.Ambiguous
}
