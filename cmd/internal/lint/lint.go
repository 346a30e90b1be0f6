// Package lint finds what is legal in a grammar but probably not meant.
package lint

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// Run returns the warnings about a grammar and its table.
func Run(spec *yaccfront.Spec, table *lalr.Table) source.Diagnostics {
	l := &linter{spec: spec, grammar: spec.Grammar, table: table}
	l.findUses()
	l.unusedTokens()
	l.uselessNonterminals()
	l.neverReduced()
	l.uselessPrecedence()
	l.unsetValues()
	l.endlessReductions(l.cycles())
	return l.warnings
}

type linter struct {
	spec     *yaccfront.Spec
	grammar  *grammar.Grammar
	table    *lalr.Table
	warnings source.Diagnostics

	inRule, inPrec []bool // by symbol: it stands on a right side, or after %prec
}

func (l *linter) findUses() {
	l.inRule, l.inPrec = make([]bool, len(l.spec.Symbols)), make([]bool, len(l.spec.Symbols))
	for _, rule := range l.grammar.Rules {
		for _, s := range rule.RHS {
			l.inRule[s] = true
		}
		if rule.PrecedenceOf != grammar.NoSymbol {
			l.inPrec[rule.PrecedenceOf] = true
		}
	}
}

func (l *linter) unusedTokens() {
	for t := range l.grammar.Tokens() {
		if symbol := l.spec.Symbols[t]; t > grammar.Undefined && !l.inRule[t] && !l.inPrec[t] {
			l.warnings.Warnf("unused-token", symbol.Span, "no rule uses the token %s", l.grammar.Symbols[t].Name).
				Mend("use it, or remove it unless the lexer needs it")
		}
	}
}

func (l *linter) uselessNonterminals() {
	g := l.grammar
	hasRules := make([]bool, len(g.Symbols))
	for _, rule := range g.Rules {
		hasRules[rule.LHS] = true
	}
	for s := range g.Nonterminals() {
		switch symbol := l.spec.Symbols[s]; {
		case symbol.Origin != yaccfront.Written || !hasRules[s]:
		case !g.Productive(s):
			l.warnings.Warnf("unproductive", symbol.Span, "%s derives no string of tokens: each of its rules needs a symbol that never ends", g.Name(s)).
				Mend("add an alternative that does not recurse")
		case !g.Reachable(s):
			l.warnings.Warnf("unreachable", symbol.Span, "%s cannot be reached from the start symbol %s", g.Name(s), g.Name(g.Starts()[0])).
				Mend("use it in a rule that can, name it in %%start, or remove it")
		}
	}
}

func (l *linter) neverReduced() {
	for _, r := range l.table.NeverReduced() {
		if l.grammar.Useful(r) {
			l.warnings.Warnf("never-reduced", l.spec.Rules[r].Span, "the parser never uses the rule %s", l.grammar.RuleString(r)).
				Mend("conflicts or precedence always rule it out: settle them otherwise, or remove it")
		}
	}
}

func (l *linter) unsetValues() {
	for r, rule := range l.spec.Rules {
		lhs, rhs := l.grammar.Rules[r].LHS, l.grammar.Rules[r].RHS
		typ := l.spec.Symbols[lhs].Type
		if typ == "" || len(rule.Actions) == 0 {
			continue
		}
		action := rule.Actions[len(rule.Actions)-1]
		// A C action may set $$ in a macro, so only Go can be judged.
		if !l.spec.IsGo() || action.Builtin || !action.Continues || action.Names("VAL") || slices.ContainsFunc(action.Refs, setsOrLeaves) {
			continue
		}
		d := l.warnings.Warnf("unset-value", action.Place(0, 1), "%s has the type <%s>, but this action never sets $$", l.grammar.Name(lhs), typ)
		if d.Hint = "add $$ = …"; len(rhs) > 0 && l.spec.Symbols[rhs[0]].Type == typ {
			d.Hint = "add $$ = …, or $$ = $1 if that is what you mean"
		}
	}
}

func setsOrLeaves(ref yaccfront.Ref) bool {
	switch ref.Kind {
	case yaccfront.Abort, yaccfront.Accept, yaccfront.Fail, yaccfront.NoMemory:
		return true
	}
	return ref.Kind == yaccfront.Result && ref.Access != yaccfront.Reads
}
