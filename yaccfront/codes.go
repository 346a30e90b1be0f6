package yaccfront

import (
	"cmp"
	"go/token"
	"math"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// firstPrivateCode is goyacc's code for error, from which it counts on.
const firstPrivateCode = 57344

// tokensBy returns the tokens in the order of a place, the predefined first.
func (r *reader) tokensBy(place func(*symbol) source.Pos) []*symbol {
	tokens := slices.DeleteFunc(slices.Clone(r.all), func(s *symbol) bool { return !s.isToken })
	slices.SortStableFunc(tokens[3:], func(a, b *symbol) int { return cmp.Compare(place(a), place(b)) })
	return tokens
}

// goyaccPlace is where a token is first known to be one.
func goyaccPlace(s *symbol) source.Pos { return min(s.asToken, s.aliased) }

// bisonPlace is a token's first %token or else its first mention, or the
// first mention of its alias if that is earlier.
func bisonPlace(s *symbol) source.Pos {
	if s.inToken == never {
		return min(s.mentioned.Start, s.aliased)
	}
	return min(s.inToken, s.aliased)
}

// assignCodes gives each token the number that the lexer returns for it, and
// its names in Go and in messages.
func (r *reader) assignCodes() {
	tokens := r.tokensBy(bisonPlace)
	switch {
	case r.rawCodes:
		r.assignRawCodes(tokens)
	case r.traits.CodesByPosition:
		tokens = r.tokensBy(goyaccPlace)
		r.assignCodesByPosition(tokens)
	default:
		r.assignFreeCodes(tokens)
	}

	owners := make(map[int]*symbol, len(tokens))
	for _, s := range tokens {
		if !s.Span.Known() {
			s.Span = s.mentioned
		}
		if owner := owners[s.Code]; owner != nil {
			first, second := cmp.Or(owner.codeSpan, owner.Span), cmp.Or(s.codeSpan, s.Span)
			if second.Start < first.Start {
				first, second = second, first
			}
			r.problems.Errorf(second, "%s and %s both have the number %d", owner.name, s.name, s.Code).
				Mend("give one of them another number").See(first, "the other")
		}
		owners[s.Code] = s
		r.nameToken(s)
	}
}

func (r *reader) assignRawCodes(tokens []*symbol) {
	for i, s := range tokens {
		if s.hasCode && s != r.end {
			r.problems.Errorf(s.codeSpan, "with api.token.raw, %s cannot have a code of its own", s.name).Mend("declare a token by name, without a number")
		}
		s.Code = i
	}
}

func (r *reader) assignCodesByPosition(tokens []*symbol) {
	next, endCounted := firstPrivateCode, r.end.name == "$end"
	for i, s := range tokens[1:] {
		if !endCounted && i >= 2 && goyaccPlace(r.end) < goyaccPlace(s) {
			next, endCounted = next+1, true
		}
		if s.isLiteral && s.hasCode {
			continue
		}
		if !s.hasCode {
			s.Code = next
		}
		next++
	}
}

func (r *reader) assignFreeCodes(tokens []*symbol) {
	highest := 256
	for _, s := range tokens {
		highest = max(highest, s.Code)
	}
	if highest > math.MaxInt32-len(tokens) {
		r.problems.Errorf(source.Span{}, "no numbers are left for tokens after %d", highest).Mend("use smaller numbers")
	}
	if !r.failure.hasCode && !slices.ContainsFunc(tokens, func(s *symbol) bool { return s.Code == 256 }) {
		r.failure.Code, r.failure.hasCode = 256, true
	}
	for _, s := range tokens {
		if !s.hasCode {
			highest++
			s.Code = highest
		}
	}
}

// needed lists the names of Go that generated code cannot do without.
const needed = " append bool copy error false int int8 int16 int32 int64 len make nil string true uint uint8 uint16 uint32 "

func (r *reader) nameToken(s *symbol) {
	s.Display = r.display(s)
	name := s.Constant // set for a predefined token that the grammar declares
	if s.Origin == Written && !s.isLiteral {
		name = s.name
	}
	s.Constant = ""
	switch constant := r.tokenPrefix + name; {
	case name == "" || !r.isGo() || constant == "_":
	case token.IsKeyword(constant):
		r.problems.Warnf("token-name", s.Span, "%s is a keyword of Go, so the token gets no constant", constant).
			Mend("rename it, or %%define api.token.prefix {Tok}")
	case strings.Contains(needed, " "+constant+" ") || constant == "init":
		r.spec.Refusals.Errorf(s.Span, "the token's constant would hide Go's %s", constant).Mend("rename it, or %%define api.token.prefix {Tok}")
	case token.IsIdentifier(constant):
		s.Constant = constant
	}
}

// display returns the name of a token in the parser's messages.
func (r *reader) display(s *symbol) string {
	settings := r.spec.Settings
	prose := r.traits.ProseMessages || settings.GoStyle
	alias := s.alias
	if s.isLiteral && !s.hasCode {
		alias = s.name
	}
	switch {
	// Bison's verbose messages keep the quotes of an alias that may confuse.
	case strings.ContainsAny(strings.ReplaceAll(alias, `\\`, ""), `',\`) && r.traits.ProseMessages && settings.Messages == VerboseMessages && !settings.GoStyle:
		return alias
	case alias != "":
		return unquoted(alias)
	case s.name == "$end" && prose, s.name == "YYEOF" && s == r.end && prose:
		return "end of file"
	case s == r.unknown && prose:
		return "invalid token"
	case s == r.unknown:
		return "$unk"
	}
	return s.name
}
