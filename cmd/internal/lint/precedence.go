package lint

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// uselessPrecedence reports the declarations without which the table would be
// the same.
func (l *linter) uselessPrecedence() {
	g := l.grammar
	decides := make([]bool, len(g.Symbols))
	associates := make(map[precedence.Level]bool)
	precDecides := make(map[source.Span]bool) // by place, since inlining copies a %prec
	for _, d := range l.table.Decisions {
		decides[d.Token], decides[g.Rules[d.Rule].PrecedenceOf] = true, true
		precDecides[l.spec.Rules[d.Rule].PrecSpan] = true
		if d.Reason == precedence.SameLevel {
			associates[g.Symbols[d.Token].Precedence.Level] = true
		}
	}
	// Where a conflict is left, the mend may be to declare more, not less.
	for _, c := range l.table.Conflicts {
		if c.Kind == lalr.ShiftReduce {
			for _, t := range [2]grammar.Symbol{c.Token, max(g.Rules[c.Rule].PrecedenceOf, grammar.End)} {
				decides[t], associates[g.Symbols[t].Precedence.Level] = true, true
			}
			precDecides[l.spec.Rules[c.Rule].PrecSpan] = true
		}
	}

	for t := range g.Tokens() {
		p, span := g.Symbols[t].Precedence, l.spec.Symbols[t].PrecedenceSpan
		switch {
		case !p.Declared() || !l.inRule[t] && !l.inPrec[t]:
		case !decides[t]:
			l.warnings.Warnf("useless-precedence", span, "the precedence of %s settles no conflict", g.Name(t)).Mend("%%token is enough to declare it")
		case !l.inRule[t]:
			// Plain yacc cannot give a name such as UMINUS a level alone.
		case p.Associativity != precedence.Unspecified && !associates[p.Level]:
			associates[p.Level] = true // once for the line
			l.warnings.Warnf("useless-associativity", span, "%s never meets a rule of its own level, so the associativity of %s settles no conflict", g.Name(t), p.Associativity).
				Mend("%%precedence gives a level alone")
		}
	}

	for r, rule := range l.spec.Rules {
		// A token without a level takes a rule's precedence away, and one that
		// decides nothing has been reported.
		if t := g.Rules[r].PrecedenceOf; rule.PrecSpan.Known() && !precDecides[rule.PrecSpan] && t != grammar.NoSymbol && decides[t] {
			l.warnings.Warnf("useless-precedence", rule.PrecSpan, "this %%prec settles no conflict").Mend("remove it")
		}
	}
}
