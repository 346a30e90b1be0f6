package emit

import (
	"cmp"
	"go/token"
	"strconv"
	"strings"
	"unicode"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A start is a function that parses one start symbol.
type start struct {
	Name         string // after Parse
	Symbol       string
	Type, Field  string
	State, After lalr.State // before and after the symbol
}

func (w *writer) findStarts(problems *source.Diagnostics) []start {
	g := w.spec.Grammar
	var starts []start
	taken := make(map[string]string)
	for i, s := range g.Starts() {
		symbol, entry := w.spec.Symbols[s], w.table.Entry(i)
		name := camelCase(g.Name(s))
		if other, ok := taken[name]; ok {
			problems.Errorf(w.spec.Rules[i].Span, "the start symbols %s and %s would both get the function %sParse%s", other, g.Name(s), w.prefix, name).
				Mend("rename one of them")
		}
		taken[name] = g.Name(s)
		starts = append(starts, start{name, comment(g.Name(s)), symbol.Type, symbol.Field, entry, w.table.Successor(entry, s)})
	}
	return starts
}

// camelCase turns select_stmt into SelectStmt.
func camelCase(name string) string {
	var b strings.Builder
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		letters := []rune(word)
		letters[0] = unicode.ToUpper(letters[0])
		b.WriteString(string(letters))
	}
	return cmp.Or(b.String(), "_")
}

// A tokenMethod stores the value of a token, so that it cannot have the wrong type.
type tokenMethod struct {
	Name, Token, Type, Field string
	Code                     int
}

func (w *writer) tokenMethods() []tokenMethod {
	if w.spec.Values.Kind != yaccfront.TypedValues {
		return nil
	}
	var methods []tokenMethod
	for _, t := range w.codes.tokens {
		s, spelling := w.spec.Symbols[t.symbol], w.spec.Grammar.Symbols[t.symbol].Name
		name := s.Constant
		if name != "" && token.IsIdentifier(spelling) {
			name = spelling // a method needs no api.token.prefix
		}
		switch {
		case name == "Location" && w.spec.Settings.GoStyle:
			name += "_"
		case name == "" && strings.ContainsAny(spelling[:1], `'"`):
			name = "Char" + strconv.Itoa(t.Code)
		}
		if name != "" && s.Type != "" {
			methods = append(methods, tokenMethod{name, comment(spelling), s.Type, s.Field, t.Code})
		}
	}
	return methods
}

// parameters returns fields as the end of a list of parameters, and of arguments.
func parameters(fields []yaccfront.Field) (declared, passed string) {
	for _, f := range fields {
		declared, passed = declared+", "+f.Name+" "+f.Type, passed+", "+f.Name
	}
	return declared, passed
}
