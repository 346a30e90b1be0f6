package yaccfront

import (
	"cmp"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A draft is an alternative whose names are resolved, with its mid-rule
// actions and inline nonterminals still in place.
type draft struct {
	lhs      *symbol
	label    string
	span     source.Span
	parts    []part
	action   *block // or nil
	prec     *symbol
	precSpan source.Span
	expect   Expectation
	builtin  bool
}

// A part is a symbol or a mid-rule action.
type part struct {
	symbol      *symbol
	action      *block
	name, label string // by which references may call it
	span        source.Span
	expect      Expectation
}

// A block is an action before its references are resolved.
type block struct {
	code       Code
	builtin    bool
	tag, label string
}

func (b *block) brace() source.Span { return source.SpanOf(b.code.Start, 1) }

// draftRules turns every rule, and every use of a template, into drafts.
func (r *reader) draftRules() {
	r.collectTemplates()
	for _, entry := range r.typedCalls {
		if s := r.resolve(&entry.Term, &environment{}); s != nil {
			r.setType(s, r.tagOf(entry.tag), entry.Span())
		}
	}
	var first *symbol
	var firstSpan source.Span
	for _, item := range r.tree.Items {
		switch body := item.Body.(type) {
		case *syntax.Rule:
			lhs := r.define(body.Head)
			if first == nil && !lhs.inline {
				first, firstSpan = lhs, syntax.SpanOf(body.Head)
			}
			r.draftAll(lhs, syntax.Inside(body.Label), body.Alternatives(body.Head), &environment{})
		case *syntax.Template:
			if len(body.Parameters) == 0 {
				r.draftAll(r.define(body.Head), "", body.Alternatives(body.Head), &environment{})
			}
		}
	}
	r.expandInstances()
	r.checkLooseTokens()
	switch {
	case len(r.starts) > 0:
	case first == nil:
		r.problems.Errorf(syntax.SpanOf(r.tree.Mark), "the grammar has no start symbol").Mend("add a plain rule, or name one with %%start")
	case !first.isToken:
		r.starts, r.startSpans = []*symbol{first}, []source.Span{firstSpan}
	}
}

// define returns the nonterminal that head gives rules to.
func (r *reader) define(head syntax.Token) *symbol {
	s, span := r.lookup(head), syntax.SpanOf(head)
	if s.isToken {
		r.problems.Errorf(span, "%s is a token, and cannot have rules", s.name).
			Mend("rename the rule, or declare %s with %%type in place of %%token", s.name).See(s.Span, "its declaration")
	} else if !s.hasRules {
		s.Span = span
	}
	s.hasRules = true
	return s
}

func (r *reader) draftAll(lhs *symbol, label string, alternatives []syntax.Alternative, env *environment) {
	for _, alternative := range alternatives {
		d := r.draft(lhs, alternative, env)
		if d.label = label; lhs.inline {
			lhs.inlined = append(lhs.inlined, d)
		} else {
			r.drafts = append(r.drafts, d)
		}
	}
}

// A drafter reads one alternative.
type drafter struct {
	*reader
	*draft
	env   *environment
	tag   syntax.Token // waiting for its action
	empty source.Span  // its %empty
	call  *symbol      // the last element, if that used a template
}

func (r *reader) draft(lhs *symbol, alternative syntax.Alternative, env *environment) *draft {
	d := drafter{reader: r, draft: &draft{lhs: lhs, builtin: env.builtin}, env: env}
	for _, element := range alternative.Elements {
		call := d.call
		d.call = nil
		switch {
		case element.Term != nil:
			d.addTerm(element.Term)
		case element.Action != nil:
			d.addAction(element.Action.Code, syntax.Inside(element.Action.Label))
		case syntax.Present(element.Comma):
			d.skipComma(element.Comma)
		case element.Remark == nil:
			for _, t := range element.Symbols {
				d.addTerm(&syntax.Term{Symbol: t})
			}
		case !syntax.Present(element.Remark.Tag):
			d.addRemark(element.Remark)
		case call != nil:
			r.setType(call, env.tag(r, element.Remark.Tag), syntax.SpanOf(element.Remark.Tag))
		default:
			d.rejectTag()
			d.tag = element.Remark.Tag
		}
	}
	d.rejectTag()

	d.span = env.place(cmp.Or(d.empty, syntax.SpanOf(alternative.Bar)))
	if n := len(d.parts); n > 0 {
		d.span = source.Span{Start: d.parts[0].span.Start, End: d.parts[n-1].span.End}
		if d.empty.Known() {
			r.problems.Errorf(d.empty, "%%empty marks an alternative that is not empty").Mend("remove it, or add the | that may be missing")
		}
	}
	return d.draft
}

func (d *drafter) skipComma(comma syntax.Token) {
	problem := d.problems.Errorf(syntax.SpanOf(comma), ", means nothing here").Mend("write ',' for the token")
	if !d.traits.StrictRules {
		problem.Severity, problem.Name = source.Warning, "undefined-symbol"
	}
}

func (d *drafter) rejectTag() {
	if syntax.Present(d.tag) {
		d.problems.Errorf(syntax.SpanOf(d.tag), "in a rule, a tag goes before a mid-rule action or after a template").
			Mend("give symbols their types with %%type, and write nonterminals without < >")
		d.tag = syntax.Token{}
	}
}

// settleAction makes a mid-rule action of the last action, as more follows it.
func (d *drafter) settleAction() {
	if d.action != nil {
		d.parts = append(d.parts, part{action: d.action, label: d.action.label, span: d.action.brace(), expect: d.expect})
		d.action, d.expect = nil, Expectation{}
	}
}

func (d *drafter) addTerm(term *syntax.Term) {
	d.rejectTag()
	d.settleAction()
	s := d.resolve(term, d.env)
	if s == nil {
		s = d.failure // keeps the positions of the others
	}
	p := part{symbol: s, label: syntax.Inside(term.Label), span: d.env.place(term.Span())}
	if term.IsCall() {
		d.call = s
	} else {
		p.name = term.Symbol.Value
	}
	d.parts = append(d.parts, p)
}

func (d *drafter) addAction(code syntax.Token, label string) {
	d.settleAction()
	d.action = &block{code: codeOf(code, 0), builtin: d.env.builtin, tag: d.env.tag(d.reader, d.tag), label: label}
	d.action.code.Start, d.tag = d.env.place(syntax.SpanOf(code)).Start, syntax.Token{}
}

func (d *drafter) addRemark(remark *syntax.Remark) {
	name, argument := syntax.Spelling(remark.Directive.Value), remark.Argument
	span := syntax.SpanOf(remark.Directive)
	if name == "%empty" {
		d.empty = span
		return
	}
	span.End = syntax.SpanOf(argument).End
	switch {
	case name == "%prec" && argument.Type == syntax.Symbol:
		d.setPrec(argument, span)
	case (name == "%expect" || name == "%expect-rr") && argument.Type == syntax.Number:
		d.expect.set(name, argument, span)
	case name == "%dprec" && argument.Type == syntax.Number, name == "%merge" && argument.Type == syntax.Tag:
		d.refuseGLR(span, name)
	case name == "%?" && argument.Type == syntax.Code:
		d.spec.Refusals.Errorf(syntax.SpanOf(remark.Directive), "%%?{ } needs a GLR parser, which anoa does not generate").
			Mend("write an action that ends in YYERROR when the condition fails")
		argument.Value = "{}"
		d.addAction(argument, "")
	default:
		d.problems.Errorf(syntax.SpanOf(remark.Directive), "%s has the wrong argument", name).Mend("write %s", syntax.RemarkUsage(name))
	}
}

func (d *drafter) setPrec(argument syntax.Token, span source.Span) {
	if d.prec != nil {
		d.problems.Errorf(span, "a rule takes one %%prec").Mend("remove one of the two")
	}
	s, bound := d.env.arguments[argument.Value]
	if !bound {
		s = d.lookup(argument)
	}
	d.prec, d.precSpan = s, span
	if place := syntax.SpanOf(argument); !s.isToken {
		d.looseTokens = append(d.looseTokens, looseToken{s, place})
	}
}

// A looseToken follows %prec, but was not declared as a token.
type looseToken struct {
	*symbol
	place source.Span
}

func (r *reader) checkLooseTokens() {
	for _, t := range r.looseTokens {
		switch {
		case t.hasRules:
			r.problems.Errorf(t.place, "%%prec takes a token, and %s is a nonterminal", t.name).Mend("name a token from a %%left, %%right or %%nonassoc")
			continue
		case r.traits.StrictRules:
			r.problems.Errorf(t.place, "%s has no precedence, and is not even a token", t.name).Mend("declare it, as in %%left %s", t.name)
		default:
			r.problems.Warnf("undefined-symbol", t.place, "%s has no precedence, and is not even a token", t.name).Mend("declare it, as in %%left %s", t.name)
		}
		r.makeToken(t.symbol, t.place)
	}
}
