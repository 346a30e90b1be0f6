package counterexample

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// maxTries bounds the conflicts of one group that are tried for a common prefix.
const maxTries = 32

// contrast gives a group two examples that need not be one input: what the
// paper calls a nonunifying counterexample. They share the way to the conflict
// if there is one on which both actions are right, which is then the result.
func (m *roadmap) contrast(group *Group, conflicts []lalr.Conflict) (common []lalr.State) {
	var claims [2]claim
	for i, item := range group.Items {
		if m.grammar.AfterDot(item) == grammar.NoSymbol {
			claims[i] = claim{m.lhs(item), m.grammar.Dot(item)}
		}
	}
	group.Shown = conflicts[0]
	if group.Verdict == IELR {
		conflicts = nil
	}
	for _, c := range conflicts[:min(len(conflicts), maxTries)] {
		if common, _ = m.findPrefix([]lalr.State{c.State}, c.Token, claims); common != nil {
			group.Shown = c
			break
		}
	}

	c := group.Shown
	for i, item := range group.Items {
		path, next := common, c.Token
		if path == nil {
			path, _ = m.findPrefix([]lalr.State{c.State}, c.Token, [2]claim{claims[i]})
		}
		if path == nil {
			// The method gave the rule a lookahead that never follows it here.
			path, next = m.pathTo(c.State), grammar.NoSymbol
		}
		p := m.newParser(path)
		if claims[i].met() {
			p.shift(c.Token)
			next = grammar.NoSymbol
		} else {
			p.reduce(m.grammar.RuleOf(item))
		}
		example := newExample(m.grammar, p.finish(next))
		example.Focus = surroundings(example.Tree)
		group.Examples[i] = example
	}
	return common
}
