package lint

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// endlessReductions reports the rules by which the parser could reduce for ever
// on one lookahead. Its stack then either recurs, which takes a cyclic grammar,
// or grows, which takes a cycle of states on nullable symbols.
func (l *linter) endlessReductions(cyclic bool) {
	g, t := l.grammar, l.table
	onNullable := make([][]lalr.State, len(t.States))
	for s, node := range t.States {
		onNullable[s] = slices.DeleteFunc(slices.Clone(node.Gotos), func(target lalr.State) bool { return !g.Nullable(t.States[target].Symbol) })
	}
	if !cyclic && len(findCycles(onNullable)) == 0 {
		return
	}

	reachable, reported := t.Reachable(), make(map[grammar.RuleID]bool)
	for token := range g.Tokens() {
		if token == grammar.Error || l.spec.Symbols[token].Code < 0 {
			continue
		}
		run := &reductionRun{t, token, make([]fate, len(t.States))}
		for s, node := range t.States {
			for _, target := range node.Gotos {
				if f := run.after(lalr.State(s), t.States[target].Symbol); f.kind == loops && reachable[s] && !reported[f.rule] {
					reported[f.rule] = true
					l.reportEndless(f.rule, token)
				}
			}
		}
	}
}

func (l *linter) reportEndless(r grammar.RuleID, token grammar.Symbol) {
	next := l.grammar.Name(token)
	switch token {
	case grammar.End:
		next = "the end of the input"
	case grammar.Undefined:
		next = "a token that does not belong there"
	}
	l.warnings.Warnf("endless-reduction", l.spec.Rules[r].Span, "before %s, the parser could reduce for ever without reading, by %s", next, l.grammar.RuleString(r)).
		Mend("make the recursion through this rule need a token")
}

// A fate is what becomes of a state on top of the stack, given the lookahead.
type fate struct {
	kind fateKind
	rule grammar.RuleID // that pops the state, or that is part of the loop
	pops int            // how many states that takes, from this one down
}

type fateKind uint8

const (
	unknown fateKind = iota
	stays            // the parser shifts or fails, with the state still there
	popped
	loops
)

// A reductionRun follows the reductions that one lookahead causes.
type reductionRun struct {
	table *lalr.Table
	token grammar.Symbol
	fates []fate // by state
}

func (run *reductionRun) fateOf(s lalr.State) fate {
	if run.fates[s].kind != unknown {
		return run.fates[s]
	}
	action := run.table.Action(s, run.token)
	if action.Kind != lalr.Reduce {
		run.fates[s] = fate{kind: stays}
	} else if rule := run.table.Grammar.Rules[action.Rule]; len(rule.RHS) > 0 {
		run.fates[s] = fate{popped, action.Rule, len(rule.RHS)}
	} else {
		run.fates[s] = fate{kind: loops, rule: action.Rule} // if s comes up again meanwhile
		run.fates[s] = run.after(s, rule.LHS)
	}
	return run.fates[s]
}

// after returns the fate of s once a reduction has put lhs on it.
func (run *reductionRun) after(s lalr.State, lhs grammar.Symbol) fate {
	var rules []grammar.RuleID
	for {
		f := run.fateOf(run.table.Successor(s, lhs))
		if f.kind != popped || f.pops > 1 {
			f.pops--
			return f
		}
		if i := slices.Index(rules, f.rule); i >= 0 {
			return fate{kind: loops, rule: slices.Min(rules[i:])}
		}
		rules, lhs = append(rules, f.rule), run.table.Grammar.Rules[f.rule].LHS
	}
}
