package yaccfront

import (
	"fmt"
	"slices"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

const maxInlined = 10_000 // rules made from one alternative

// A production is a rule whose symbols have no numbers yet.
type production struct {
	Rule
	lhs  *symbol
	rhs  []*symbol
	prec *symbol // or nil
}

// A variant is a draft with one rule chosen for each inline nonterminal in it.
type variant struct {
	*draft
	chosen []*variant // by part, or nil if there is nothing to choose
}

// layRules turns drafts into productions: it inlines, gives each mid-rule
// action a rule of its own, and resolves the references in all actions.
func (r *reader) layRules() {
	shared := &midRules{}
	for _, d := range r.drafts {
		clear(shared.made)
		for _, v := range r.variants(d, nil) {
			l := layer{reader: r, midRules: shared, production: &production{lhs: d.lhs, rhs: make([]*symbol, 0, len(d.parts))}}
			l.Span, l.PrecSpan, l.Expect = d.span, d.precSpan, d.expect
			l.lay(v, true)
			l.Operands = len(l.rhs)
			r.productions = append(r.productions, l.production)
		}
	}
}

// variants returns every way to inline d, within the given nonterminals.
func (r *reader) variants(d *draft, within []*symbol) []*variant {
	all := []*variant{{draft: d}}
	for i, p := range d.parts {
		if p.symbol == nil || !p.symbol.inline {
			continue
		}
		if r.inlinings > 200*maxInlined {
			return nil // and that was reported
		}
		if slices.Contains(within, p.symbol) || len(within) > 100 {
			r.problems.Errorf(p.span, "%s is %%inline and uses itself, so its expansion has no end", p.symbol.name).Mend("remove its %%inline")
			p.symbol.inlined = nil
			return nil
		}
		var longer []*variant
		for _, inner := range p.symbol.inlined {
			for _, choice := range r.variants(inner, append(within, p.symbol)) {
				for _, v := range all {
					chosen := make([]*variant, len(d.parts))
					copy(chosen, v.chosen)
					chosen[i] = choice
					longer = append(longer, &variant{d, chosen})
					r.inlinings += len(d.parts) + choice.size()
				}
				if len(longer) > maxInlined || r.inlinings > 200*maxInlined {
					r.problems.Errorf(p.span, "inlining %s makes too many rules", p.symbol.name).Mend("remove its %%inline")
					p.symbol.inlined = nil
					return nil
				}
			}
		}
		all = longer
	}
	return all
}

// size returns the number of parts in v and in all that it inlines.
func (v *variant) size() int {
	size := len(v.parts)
	for _, inner := range v.chosen {
		if inner != nil {
			size += inner.size()
		}
	}
	return size
}

// midRules lets the variants of a draft share a mid-rule action for as long
// as they agree, since two rules for it would conflict.
type midRules struct {
	count int
	made  map[midRuleKey]*symbol
}

type midRuleKey struct {
	action *block
	before string
}

// A layer makes one production.
type layer struct {
	*reader
	*midRules
	*production
	inlined []*draft // so far
}

// lay appends the symbols of v, and its actions. It returns what stands for v
// in the actions of the rule that inlines it.
func (l *layer) lay(v *variant, outermost bool) operand {
	s := &scope{lhs: v.lhs, label: v.label, base: len(l.rhs), operands: make([]operand, 0, len(v.parts))}
	for i := range v.parts {
		p := &v.parts[i]
		o := operand{symbol: p.symbol, index: len(l.rhs) + 1, count: 1}
		switch {
		case p.action != nil && !outermost:
			l.problems.Errorf(p.span, "an %%inline rule cannot have a mid-rule action").Mend("remove the %%inline, or move the action to the end")
			o.symbol = l.failure
		case p.action != nil:
			o.symbol = l.midRule(p, s)
			l.rhs = append(l.rhs, o.symbol)
		case p.symbol.inline:
			l.inlined = append(l.inlined, v.chosen[i].draft)
			o = l.lay(v.chosen[i], false)
		default:
			if l.rhs = append(l.rhs, p.symbol); p.symbol.isToken && !l.noDefaultPrec {
				l.prec = p.symbol
			}
		}
		o.name, o.label = p.name, p.label
		s.operands = append(s.operands, o)
	}
	if v.prec != nil {
		l.prec = v.prec
	}

	s.result = operand{symbol: v.lhs, isResult: true}
	if !outermost {
		s.result = operand{symbol: v.lhs, index: s.base + 1, count: len(l.rhs) - s.base, isInlined: true}
		if v.lhs.Type != "" || !l.tagged {
			s.result.temporary = len(l.Temporaries)
			l.Temporaries = append(l.Temporaries, l.field(v.lhs.Type))
		}
	}
	l.addActions(v, s, !outermost || v.chosen != nil)
	return s.result
}

// addActions appends the action of v. Where inlining hides $1 from the
// driver, an action of our own first passes it on.
func (l *layer) addActions(v *variant, s *scope, inlining bool) {
	action := v.action
	if v.builtin && v.lhs.Type == "" {
		action = nil
	}
	if action == nil {
		l.checkDefaultAction(v.draft, s)
	}
	passes := len(s.operands) > 0 && s.operands[0].symbol.Type == v.lhs.Type && (v.lhs.Type != "" || !l.tagged)
	if inlining && passes && (action == nil || !l.spec.Settings.GoStyle) {
		l.Actions = append(l.Actions, l.resolveAction(&block{code: Code{v.span.Start, "{ $$ = $1 }"}, builtin: true}, s))
	}
	if action != nil {
		if action.tag != "" {
			l.problems.Warnf("typed-action", action.brace(), "only a mid-rule action can have a type of its own").Mend("remove <%s>", action.tag)
		}
		l.Actions = append(l.Actions, l.resolveAction(action, s))
	}
}

// checkDefaultAction reports a rule without an action whose $$ would be junk.
func (r *reader) checkDefaultAction(d *draft, s *scope) {
	lhs, goStyle := d.lhs, r.spec.Settings.GoStyle
	report := func(format string, args ...any) *source.Diagnostic {
		if r.traits.StrictRules || goStyle {
			return r.problems.Errorf(d.span, format, args...)
		}
		return r.problems.Warnf("default-action", d.span, format, args...)
	}
	switch {
	case lhs.Type == "" || lhs.isToken: // a token with rules has been reported
	case len(s.operands) == 0:
		if !goStyle && !d.builtin {
			report("%s has the type <%s>, but this empty rule has no action to give it a value", lhs.name, lhs.Type).Mend("add { $$ = … }")
		}
	case s.operands[0].symbol.Type != lhs.Type:
		first, has := s.operands[0].symbol, "no type"
		if !first.isToken && !first.hasRules || first == r.failure && s.operands[0].name != first.name {
			return // reported as undefined
		}
		if first.Type != "" {
			has = "<" + first.Type + ">"
		}
		report("without an action the rule passes on $1, but %s has %s where %s has <%s>", first.name, has, lhs.name, lhs.Type).Mend("add { $$ = … }")
	}
}

// midRule returns the nonterminal that runs a mid-rule action.
func (l *layer) midRule(p *part, s *scope) *symbol {
	key := midRuleKey{action: p.action}
	for _, d := range l.inlined {
		key.before += fmt.Sprintf("%p", d)
	}
	if made := l.made[key]; made != nil {
		return made
	}
	l.count++
	mid := l.newSymbol(fmt.Sprintf("$@%d", l.count), MidRule)
	mid.Span, mid.hasRules, mid.Type = p.span, true, p.action.tag
	if l.made == nil {
		l.made = make(map[midRuleKey]*symbol)
	}
	l.made[key] = mid

	inner := &scope{lhs: s.lhs, label: p.label, operands: s.operands, result: operand{symbol: mid, isResult: true}}
	rule := Rule{Span: p.span, Expect: p.expect, Operands: len(l.rhs), Actions: []*Action{l.resolveAction(p.action, inner)}}
	l.productions = append(l.productions, &production{Rule: rule, lhs: mid})
	return mid
}
