package emit

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
)

// translate returns the inside of an action, with Go for its references.
func (p *Parser) translate(a *yaccfront.Action, spell func(yaccfront.Ref) string) string {
	var b strings.Builder
	b.Grow(len(a.Text) + 24*len(a.Refs))
	copied := 1
	copyTo := func(end int) {
		b.WriteString(p.mark(a.Place(copied, end).Start))
		b.WriteString(a.Text[copied:end])
	}
	for _, ref := range a.Refs {
		copyTo(ref.Start)
		if ref.Kind >= yaccfront.ErrOK {
			b.WriteString(p.macro(ref.Kind))
		} else {
			b.WriteString(spell(ref))
		}
		copied = ref.End
	}
	copyTo(len(a.Text) - 1)
	return b.String()
}

func (p *Parser) addAction(f frame, a *yaccfront.Action, text string) *snippet {
	s := p.addSnippet(f, a.Start, text)
	if a.Builtin {
		s.lines = []int{s.first}
	}
	return s
}

func (p *Parser) macro(kind yaccfront.RefKind) string {
	switch kind {
	case yaccfront.ErrOK:
		return "Errflag = 0"
	case yaccfront.ClearIn:
		return p.dropLookahead()
	case yaccfront.Abort:
		return "goto ret1"
	case yaccfront.Accept:
		return "goto ret0"
	case yaccfront.Fail:
		return p.prefixed("goto yyLRFail")
	case yaccfront.NoMemory:
		return p.prefixed("goto yyLRNoMemory")
	}
	return "(Errflag != 0)"
}

func (p *Parser) usesMacro(kind yaccfront.RefKind) bool {
	return p.anyAction(func(a *yaccfront.Action) bool {
		return slices.ContainsFunc(a.Refs, func(ref yaccfront.Ref) bool { return ref.Kind == kind })
	})
}

// anyAction reports whether some action within the parser's loop passes a test.
func (p *Parser) anyAction(test func(*yaccfront.Action) bool) bool {
	return p.spec.InitialAction != nil && test(p.spec.InitialAction) ||
		slices.ContainsFunc(p.spec.Rules, func(rule yaccfront.Rule) bool { return slices.ContainsFunc(rule.Actions, test) })
}

func (p *Parser) dropLookahead() string {
	if p.spec.Settings.GoStyle {
		return p.prefixed("yytoken = -1")
	}
	return p.prefixed("yyrcvr.char, yytoken = -1, -1")
}

// lvalIsApart reports whether nobody can tell if the value that the lexer gets
// lies outside the parser. Only that value must then be on the heap, and
// yyParse allocates no stack.
func (p *Parser) lvalIsApart() bool {
	s := p.spec.Settings
	return !s.GoStyle && !s.Push && !s.Locations && !p.hasDestructors() && !p.hasPrinters() &&
		!p.anyAction(func(a *yaccfront.Action) bool { return a.Names("rcvr") })
}

// lookahead returns the Go for the value and the location of the lookahead.
func (p *Parser) lookahead() (value, location string) {
	if p.spec.Settings.GoStyle {
		return p.prefixed("yyrcvr.token.yyLRValue"), p.prefixed("yyrcvr.token.Location")
	}
	if p.lvalIsApart() {
		return p.prefixed("(*yyLRLval)"), ""
	}
	return p.prefixed("yyrcvr.lval"), p.prefixed("yyrcvr.lval.yyLoc")
}

func (p *Parser) mergeFunction() string {
	return cmp.Or(p.spec.Settings.LocationMerge, p.prefixed("yyLRMerge"))
}

// value selects what the user means by a field of a yySymType.
func (p *Parser) value(of, name string) string {
	if p.wrapsValue() {
		of += p.prefixed(".yyValue")
	}
	return member(of, name)
}

// translateSymbolCode prepares %initial-action, %destructor and %printer.
func (p *Parser) translateSymbolCode() {
	add := func(a *yaccfront.Action, value, location string) *snippet {
		return p.addAction(caseFrame(1), a, p.translate(a, func(ref yaccfront.Ref) string {
			if ref.Kind == yaccfront.ResultLocation {
				return location
			}
			return p.value(value, ref.Field)
		}))
	}
	if a := p.spec.InitialAction; a != nil {
		value, location := p.lookahead()
		p.initialAction = add(a, value, location)
	}
	p.symbolCode = make(map[*yaccfront.Action]*snippet)
	for _, s := range p.spec.Symbols {
		for _, a := range []*yaccfront.Action{s.Destructor, s.Printer} {
			if a != nil && p.symbolCode[a] == nil {
				p.symbolCode[a] = add(a, p.prefixed("(*yyVAL)"), p.prefixed("(*yyLRLoc)"))
			}
		}
	}
}

func (p *Parser) hasDestructors() bool {
	return slices.ContainsFunc(p.spec.Symbols, func(s yaccfront.Symbol) bool { return s.Destructor != nil })
}

func (p *Parser) hasPrinters() bool {
	return slices.ContainsFunc(p.spec.Symbols, func(s yaccfront.Symbol) bool { return s.Printer != nil })
}
