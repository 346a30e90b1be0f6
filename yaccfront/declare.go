package yaccfront

import (
	"slices"
	"unicode/utf8"

	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A listed symbol is one of a declaration's list.
type listed struct {
	syntax.Term
	tag, number syntax.Token
	// followsName: it is a string after a name, so it may be that name's alias.
	followsName bool
}

type declaration struct {
	syntax.Item
	list []listed
}

// declareSymbols carries out the declarations that list symbols.
func (r *reader) declareSymbols() {
	var declarations []declaration
	for _, item := range r.tree.Items {
		if body, ok := item.Body.(*syntax.Symbols); ok {
			declarations = append(declarations, declaration{item, r.list(item, body)})
		}
	}
	r.predefine()
	r.nameTheEnd(declarations)
	r.declareAliases(declarations)
	described := r.hasDescriptions(declarations)

	var level precedence.Level
	for _, d := range declarations {
		var p precedence.Precedence
		if i := slices.Index([]string{"%precedence", "%left", "%right", "%nonassoc"}, d.Name); i >= 0 {
			level++
			p = precedence.Precedence{Level: level, Associativity: precedence.Associativity(i)}
		}
		for _, entry := range d.list {
			switch {
			case entry.followsName && (d.Name == "%token" && r.stringsAreAliases || d.Name == "%type" && described):
				r.declareNumber(r.named[syntax.Quoted(entry.Symbol)], entry.number)
			case entry.IsCall() && (d.Name == "%type" || d.Name == "%nterm"):
				r.typedCalls = append(r.typedCalls, entry)
			case entry.IsCall() || syntax.Present(entry.Label):
				r.problems.Errorf(entry.Span(), "%s takes plain symbols", d.Name).Mend("write %s", syntax.Usage(d.Name))
			default:
				r.declare(d.Name, entry, p)
			}
		}
	}
}

func (r *reader) list(item syntax.Item, body *syntax.Symbols) []listed {
	var list []listed
	var tag syntax.Token
	for _, entry := range body.Entries {
		switch {
		case syntax.Present(entry.Tag):
			tag = entry.Tag
		case entry.Term != nil:
			list = append(list, listed{Term: *entry.Term, tag: tag})
		case !syntax.Present(entry.Number):
			for _, t := range entry.Symbols {
				previous := len(list) - 1
				follows := previous >= 0 && syntax.IsString(t) && !syntax.IsString(list[previous].Symbol) && list[previous].tag == tag
				list = append(list, listed{Term: syntax.Term{Symbol: t}, tag: tag, followsName: follows})
			}
		case len(list) == 0 || syntax.Present(list[len(list)-1].number):
			r.problems.Errorf(syntax.SpanOf(entry.Number), "this number follows no token").Mend("write %s", syntax.Usage(item.Name))
		default:
			list[len(list)-1].number = entry.Number
		}
	}
	if len(list) == 0 && item.Name == "%start" {
		r.problems.Errorf(item.Span, "%%start names no symbol").Mend("write %s", syntax.Usage(item.Name))
	}
	return list
}

// nameTheEnd lets the token with number 0 stand for the end of the input, and
// bison's names for the predefined tokens, unless they are the grammar's own.
func (r *reader) nameTheEnd(declarations []declaration) {
	own := make(map[string]bool)
	for _, d := range declarations {
		for _, entry := range d.list {
			name := entry.Symbol.Value
			code, err := syntax.Int(entry.number)
			switch {
			case err == nil && code == 0 && r.end.name == "$end" && syntax.IsName(entry.Symbol) && r.named[name] == nil:
				r.named[name], r.end.name, r.end.codeSpan = r.end, name, syntax.SpanOf(entry.number)
			case len(name) > 2 && name[:2] == "YY" && (r.traits.CodesByPosition || name == "YYEOF" && err == nil):
				own[name] = true
			}
		}
	}
	for name, s := range map[string]*symbol{"YYEOF": r.end, "YYerror": r.failure, "YYUNDEF": r.unknown} {
		isHead := func(item syntax.Item) bool { return item.First.Value == name }
		if !own[name] && !slices.ContainsFunc(r.tree.Items, isHead) {
			r.named[name] = s
		}
	}
	r.spec.Settings.TokenConstants = !r.traits.CodesByPosition
}

func isOneCharacter(t syntax.Token) bool { return utf8.RuneCountInString(syntax.Text(t)) == 1 }

// declareAliases comes first, since an alias may be used before it is declared.
func (r *reader) declareAliases(declarations []declaration) {
	var pairs [][2]syntax.Token
	for _, d := range declarations {
		for i, entry := range d.list {
			if entry.followsName && d.Name == "%token" {
				pairs = append(pairs, [2]syntax.Token{d.list[i-1].Symbol, entry.Symbol})
				r.stringsAreAliases = r.stringsAreAliases || !isOneCharacter(entry.Symbol)
			}
		}
	}
	r.stringsAreAliases = r.stringsAreAliases || !r.traits.StringsAreCharacters
	for _, pair := range pairs {
		name, alias, span := pair[0].Value, syntax.Quoted(pair[1]), syntax.SpanOf(pair[1])
		if !r.stringsAreAliases {
			if syntax.IsName(pair[0]) {
				r.problems.Warnf("string-token", span, "%s is taken for a token of its own, as goyacc takes it, and not for the alias of %s", alias, name).
					Mend("write it in single quotes, or %%define dialect bison to make it an alias")
			}
			continue
		}
		switch s, other := r.lookup(pair[0]), r.named[alias]; {
		case other != nil && other != s:
			r.problems.Warnf("string-token", span, "%s is the alias of %s already, and stays so", alias, other.name).Mend("give %s another", name)
		case s.alias != "" && s.alias != alias:
			r.problems.Warnf("string-token", span, "%s has the alias %s already, and keeps it", name, s.alias).Mend("remove this one")
		default:
			s.alias, r.named[alias] = alias, s
		}
	}
}

// hasDescriptions reports whether strings in %type describe the names before
// them, as in grammars for TiDB's generator.
func (r *reader) hasDescriptions(declarations []declaration) bool {
	return r.traits.StringsAreCharacters && slices.ContainsFunc(declarations, func(d declaration) bool {
		return d.Name == "%type" && slices.ContainsFunc(d.list, func(entry listed) bool {
			return entry.followsName && !isOneCharacter(entry.Symbol) && r.named[syntax.Quoted(entry.Symbol)] == nil
		})
	})
}

func (r *reader) declare(directive string, entry listed, p precedence.Precedence) {
	s, span := r.lookup(entry.Symbol), entry.Span()
	r.setType(s, r.tagOf(entry.tag), span)
	switch directive {
	case "%start":
		if !slices.Contains(r.starts, s) {
			r.starts, r.startSpans = append(r.starts, s), append(r.startSpans, span)
		}
	case "%type":
		if !syntax.Present(entry.tag) && r.traits.StrictRules {
			r.problems.Errorf(span, "%%type gives %s no type", s.name).Mend("write %%type <member> %s", s.name)
		}
	case "%nterm":
		s.nonterminal = span
	case "%token":
		s.inToken = min(s.inToken, span.Start)
		fallthrough
	default:
		r.makeToken(s, span)
		r.declareNumber(s, entry.number)
		entry.number = syntax.Token{}
		if s.Origin == Predefined && s.Constant == "" && entry.Symbol.Value != "error" && syntax.IsName(entry.Symbol) {
			s.Constant = entry.Symbol.Value
		}
	}
	if s.isToken && s.nonterminal.Known() {
		r.problems.Errorf(span, "%s is declared both as a token and as a nonterminal", s.name).Mend("remove one of the two declarations")
	}
	if syntax.Present(entry.number) {
		r.problems.Errorf(syntax.SpanOf(entry.number), "%s gives no numbers", directive).Mend("number a token in its %%token")
	}
	if p.Declared() {
		if s.precedence.Declared() {
			r.problems.Errorf(span, "%s has a precedence already", s.name).
				Mend("a token has one level; for a second use, write %%prec in the rule").See(s.PrecedenceSpan, "its first precedence")
		}
		s.precedence, s.PrecedenceSpan = p, span
	}
}

func (r *reader) makeToken(s *symbol, span source.Span) {
	s.isToken, s.asToken = true, min(s.asToken, span.Start)
	if !s.Span.Known() {
		s.Span = span
	}
}

func (r *reader) declareNumber(s *symbol, number syntax.Token) {
	if s == nil || !syntax.Present(number) {
		return
	}
	code, _ := syntax.Int(number)
	if s.hasCode && s.Code != code && !(s.isLiteral && r.traits.CodesByPosition) {
		r.problems.Errorf(syntax.SpanOf(number), "%s has the number %d already", s.name, s.Code).Mend("remove this one").See(s.codeSpan, "its first number")
		return
	}
	s.Code, s.hasCode, s.codeSpan = code, true, syntax.SpanOf(number)
}
