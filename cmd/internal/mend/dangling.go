package mend

import (
	"fmt"
	"slices"

	"github.com/anoa-parser/anoa/lalr/counterexample"
)

// danglingElse declares that an optional ending belongs to the innermost rule
// that can take it, which is what the parser does already.
func (m *mender) danglingElse(group *counterexample.Group) []proposal {
	g, token := m.grammar, group.Tokens[0]
	long, short := m.rules(group)
	if !isAmbiguousShift(group) || g.AfterDot(group.Items[0]) != token && len(group.Tokens) > 1 ||
		!slices.Equal(g.Rules[long].RHS[:g.Dot(group.Items[0])], g.Rules[short].RHS) && len(g.Rules[short].RHS) > 0 {
		return nil
	}

	p := proposal{message: fmt.Sprintf("declare that %s goes with the nearest rule that can take it, as it does now", g.Name(token)), onlyShifts: true}
	at, level := m.endOfDeclarations(), g.Symbols[token].Precedence
	if level.Declared() {
		at = m.levelSpan(level.Level).Start
	}
	if level.Declared() || !g.RulePrecedence(short).Declared() {
		lower := m.freshName("NO_" + m.word(token, "MORE"))
		p.edits = append(p.edits, m.declare(at, "%precedence "+lower), m.setPrec(short, lower))
	}
	if !level.Declared() {
		p.edits = append(p.edits, m.declare(at, "%precedence "+g.Symbols[token].Name))
	}
	return []proposal{p}
}
