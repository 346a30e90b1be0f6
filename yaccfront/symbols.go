package yaccfront

import (
	"maps"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// never is later than any place in a file.
const never = source.Pos(math.MaxInt32)

// A symbol is a token or nonterminal that has no number yet.
type symbol struct {
	Symbol
	name, alias string
	isToken     bool
	isLiteral   bool // it has quotes and no name
	hasCode     bool
	precedence  precedence.Precedence

	mentioned   source.Span // first
	used        source.Span // first, in a rule
	asToken     source.Pos  // the first place that shows it to be a token
	inToken     source.Pos  // the first %token that lists it
	aliased     source.Pos  // the first mention of its alias
	codeSpan    source.Span
	nonterminal source.Span // its %nterm

	hasRules  bool
	inline    bool
	inlined   []*draft // the rules of an inline nonterminal
	inferred  bool     // Type was inferred, and a declaration may replace it
	valueUsed bool     // of a mid-rule action

	number grammar.Symbol
}

type symbolTable struct {
	all                   []*symbol
	named                 map[string]*symbol // also strings, with their quotes
	characters            map[rune]*symbol
	end, failure, unknown *symbol // $end, error and $undefined
	starts                []*symbol
	startSpans            []source.Span
	// stringsAreAliases: a string after a name in %token is its alias.
	stringsAreAliases bool
}

func (r *reader) newSymbol(name string, origin Origin) *symbol {
	s := &symbol{name: name, asToken: never, inToken: never, aliased: never, number: grammar.NoSymbol}
	s.Origin = origin
	r.all = append(r.all, s)
	return s
}

func (r *reader) predefine() {
	r.named, r.characters = make(map[string]*symbol), make(map[rune]*symbol)
	r.end, r.failure, r.unknown = r.newSymbol("$end", Predefined), r.newSymbol("error", Predefined), r.newSymbol("$undefined", Predefined)
	for _, s := range r.all {
		s.isToken = true
	}
	r.end.hasCode = true
	r.named["error"], r.named["$end"], r.named["$unk"] = r.failure, r.end, r.unknown
}

// lookup returns the symbol that t spells, adding it if it is new.
func (r *reader) lookup(t syntax.Token) *symbol {
	span := syntax.SpanOf(t)
	var s *symbol
	if syntax.IsName(t) {
		if s = r.named[t.Value]; s == nil {
			s = r.newSymbol(t.Value, Written)
			r.named[t.Value] = s
		}
		if s.Origin == Predefined && len(t.Value) > 2 && t.Value[:2] == "YY" {
			r.spec.Settings.TokenConstants = true
		}
	} else if s = r.lookupLiteral(t); !s.isLiteral {
		s.aliased = min(s.aliased, span.Start)
		return s
	}
	if !s.mentioned.Known() || span.Start < s.mentioned.Start {
		s.mentioned = span
	}
	return s
}

func (r *reader) lookupLiteral(t syntax.Token) *symbol {
	spelling, span := syntax.Quoted(t), syntax.SpanOf(t)
	s := r.named[spelling]
	if s == nil {
		text := syntax.Text(t)
		character, size := utf8.DecodeRuneInString(text)
		isCharacter := syntax.IsChar(t) || r.traits.StringsAreCharacters && size > 0 && size == len(text)
		if isCharacter {
			s = r.characters[character]
		}
		if s == nil {
			s = r.newSymbol(spelling, Written)
			s.isToken, s.isLiteral = true, true
		}
		if isCharacter && !s.hasCode {
			r.characters[character], s.Code, s.hasCode, s.codeSpan = s, int(character), true, span
		}
		r.named[spelling] = s
		switch {
		case isCharacter && character == 0:
			r.problems.Errorf(span, "%s cannot be a token, since code 0 ends the input", spelling).Mend("to name the end of the input, write %%token END 0")
		case isCharacter && syntax.IsString(t) && r.stringsAreAliases:
			r.problems.Warnf("string-token", span, "%s is no token's alias, and is taken for the character %q", spelling, character).
				Mend("write %q, or declare the alias", character)
		}
	}
	if s.isLiteral {
		s.asToken = min(s.asToken, span.Start)
	}
	return s
}

func (r *reader) setType(s *symbol, tag string, span source.Span) {
	switch {
	case tag == "":
	case s.Type == "" || s.inferred:
		s.Type, s.TypeSpan, s.inferred = tag, span, false
	case s.Type != tag:
		r.problems.Errorf(span, "%s has the type <%s> already", s.name, s.Type).Mend("a symbol has one type; remove one of the two").See(s.TypeSpan, "its first type")
	case !r.traits.TypeMayRepeat && s.Origin != Instance:
		r.problems.Errorf(span, "%s is given its type twice", s.name).Mend("remove one of the two").See(s.TypeSpan, "the first time")
	}
}

// checkSymbols reports the names that are neither tokens nor nonterminals.
func (r *reader) checkSymbols() {
	defined := maps.Clone(r.named)
	maps.DeleteFunc(defined, func(_ string, s *symbol) bool { return !s.isToken && !s.hasRules })
	for i, s := range r.starts {
		switch {
		case s.isToken || s.inline:
			r.problems.Errorf(r.startSpans[i], "%s cannot be the start symbol", s.name).Mend("name a nonterminal that is not %%inline")
		case !s.hasRules:
			s.used = r.startSpans[i]
		}
	}
	for _, s := range r.all {
		if s.isToken || s.hasRules || s.Origin != Written {
			continue
		}
		var d *source.Diagnostic
		switch {
		case s.used.Known() && !s.nonterminal.Known():
			d = r.problems.Errorf(s.used, "%s is neither a token nor defined by a rule", s.name)
		case r.traits.StrictRules:
			d = r.problems.Errorf(s.mentioned, "%s is declared, but is neither a token nor defined by a rule", s.name)
		default:
			d = r.problems.Warnf("undefined-symbol", s.mentioned, "%s is declared, but is neither a token nor defined by a rule", s.name)
		}
		if len(r.problems) > 200 {
			continue // nobody reads so far, and each hint searches the file
		}
		d.Hint, d.Span = source.Suggest(s.name, maps.Keys(defined)), r.likelyHead(s, d.Span)
		switch _, isTemplate := r.template(s.name, false); {
		case !s.used.Known() && syntax.IsDirective("%"+s.name):
			d.Mend("if it starts a declaration, write %%%s", s.name)
		case s.used.Known() && r.file.Column(d.Span.Start) == 1:
			d.Mend("if it starts a rule, write a colon after it")
		case d.Hint != "":
		case isTemplate:
			d.Mend("it is a template: write %s(…)", s.name)
		default:
			d.Mend("declare it with %%token %s, or give it a rule", s.name)
		}
	}
}

// likelyHead returns a later place at which an undefined symbol starts a line,
// as the head of a rule without its colon would, or else its first use.
func (r *reader) likelyHead(s *symbol, first source.Span) source.Span {
	rules := r.file.Text[first.Start:max(first.Start, r.tree.Items[len(r.tree.Items)-1].Span.End)]
	for _, space := range []string{" ", "\t", "\n"} {
		if i := strings.Index(rules, "\n"+s.name+space); i >= 0 && s.used.Known() && r.file.Column(first.Start) > 1 {
			return source.SpanOf(first.Start+source.Pos(i+1), len(s.name))
		}
	}
	return first
}
