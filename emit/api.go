package emit

import (
	"cmp"
	"go/token"
	"strconv"
	"strings"
	"unicode"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A start is a function that parses one start symbol.
type start struct {
	name         string // after Parse
	symbol       grammar.Symbol
	state, after lalr.State // before and after the symbol
}

func (w *writer) findStarts(problems *source.Diagnostics) []start {
	g := w.spec.Grammar
	var starts []start
	taken := make(map[string]string)
	for i, s := range g.Starts() {
		name, entry := camelCase(g.Name(s)), w.table.Entry(i)
		if other, ok := taken[name]; ok {
			problems.Errorf(w.spec.Rules[i].Span, "the start symbols %s and %s would both get the function %sParse%s", other, g.Name(s), w.prefix, name).
				Mend("rename one of them")
		}
		taken[name] = g.Name(s)
		starts = append(starts, start{name, s, entry, w.table.Successor(entry, s)})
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

// startFunctions returns the settings for each function that names its start
// symbol, and in the Go style for the plain Parse too.
func (w *writer) startFunctions() []settings {
	var starts []start
	if w.spec.Settings.GoStyle {
		starts = append(starts, w.starts[0])
		starts[0].name = ""
	}
	if len(w.starts) > 1 {
		starts = append(starts, w.starts...)
	}
	var functions []settings
	for _, s := range starts {
		symbol := w.spec.Symbols[s.symbol]
		functions = append(functions, settings{
			"Name": s.name, "Symbol": comment(w.spec.Grammar.Name(s.symbol)), "Type": symbol.Type, "Field": symbol.Field, "State": itoa(s.state),
		})
	}
	return functions
}

// tokenMethods returns the settings for the methods that store the values of
// tokens, so that none can have the wrong type.
func (w *writer) tokenMethods() []settings {
	if w.spec.Values.Kind != yaccfront.TypedValues {
		return nil
	}
	var methods []settings
	taken := map[string]bool{"Location": w.spec.Settings.GoStyle}
	for _, t := range w.codes.tokens {
		s, spelling := w.spec.Symbols[t.symbol], w.spec.Grammar.Symbols[t.symbol].Name
		name := s.Constant
		if name != "" && token.IsIdentifier(spelling) {
			name = spelling // a method needs no api.token.prefix
		}
		if name == "" && strings.ContainsAny(spelling[:1], `'"`) {
			name = "Char" + strconv.Itoa(t.Code)
		}
		if name != "" && s.Type != "" {
			for taken[name] {
				name += "_"
			}
			taken[name] = true
			methods = append(methods, settings{"Name": name, "Token": comment(spelling), "Type": s.Type, "Field": s.Field, "Code": itoa(t.Code)})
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
