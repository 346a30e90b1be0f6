package emit

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/anoa-parser/anoa/emit/pack"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

const (
	unknownColumn = 3
	privateCode   = 57344 // goyacc's code for error
)

// A coded token has the code that a lexer returns, and a column in the tables.
type coded struct {
	Code, Column int
	symbol       grammar.Symbol
}

// A codeMap takes codes to columns. Nearly all codes are characters or follow
// one another, so two arrays do.
type codeMap struct {
	tokens    []coded // by column
	low, high []int32
	highStart int
	others    []coded
}

func mapCodes(spec *yaccfront.Spec, tables *pack.Tables) codeMap {
	var m codeMap
	for t := range spec.Grammar.Tokens() {
		if spec.Symbols[t].Origin != yaccfront.Selector {
			m.tokens = append(m.tokens, coded{spec.Symbols[t].Code, tables.Column(t), t})
		}
	}
	byCode := slices.SortedFunc(slices.Values(m.tokens), func(a, b coded) int { return cmp.Compare(a.Code, b.Code) })
	slices.SortFunc(m.tokens, func(a, b coded) int { return cmp.Compare(a.Column, b.Column) })

	const widestGap = 300
	var runs [][]coded
	for i, t := range byCode {
		if i == 0 || t.Code-byCode[i-1].Code > widestGap {
			runs = append(runs, nil)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], t)
	}
	m.low, runs = spread(runs[0], 0, unknownColumn), runs[1:]
	slices.SortStableFunc(runs, func(a, b []coded) int { return cmp.Compare(len(b), len(a)) })
	if len(runs) > 0 {
		m.highStart = runs[0][0].Code
		m.high, m.others = spread(runs[0], m.highStart, unknownColumn), slices.Concat(runs[1:]...)
	}
	return m
}

// spread returns the columns of tokens, indexed by their codes less start.
func spread(tokens []coded, start int, gap int32) []int32 {
	var columns []int32
	for _, t := range tokens {
		for len(columns) <= t.Code-start {
			columns = append(columns, gap)
		}
		columns[t.Code-start] = int32(t.Column)
	}
	return columns
}

func (w *writer) writeTokens() {
	gap := "\n"
	constant := func(name string, code int) {
		w.print(gap, "const ", name, " = ", strconv.Itoa(code), "\n")
		gap = ""
	}
	own := make(map[string]bool)
	for _, t := range w.codes.tokens {
		if name := w.spec.Symbols[t.symbol].Constant; name != "" {
			own[name] = true
			constant(name, t.Code)
		}
	}
	for s, name := range []string{"yyEOF", "yyErrorToken", "yyUndefinedToken"} {
		name = w.prefixed(name)
		if _, declared := w.spec.Program.Declared[name]; w.spec.Settings.TokenConstants && !declared && !own[name] {
			constant(name, w.spec.Symbols[s].Code)
		}
	}

	goStyle := w.spec.Settings.GoStyle
	if goStyle {
		w.printYY("\n// yyLRNames holds the names of the tokens, by column, and then of the nonterminals.\nvar yyLRNames = [...]string{\n")
	} else {
		w.printYY("\nvar yyToknames = [...]string{\n")
	}
	for _, t := range w.codes.tokens {
		w.print("\t", strconv.Quote(w.spec.Symbols[t.symbol].Display), ",\n")
	}
	if goStyle {
		for s := range w.spec.Grammar.Nonterminals() {
			w.print("\t", strconv.Quote(w.spec.Grammar.Name(s)), ",\n")
		}
	}
	w.print("}\n")
	if !goStyle {
		w.writeGoyaccMaps()
	}
}

// writeGoyaccMaps writes the three arrays with which programs take codes to
// names. The parser has no use for them, and the linker drops what is unused.
func (w *writer) writeGoyaccMaps() {
	var characters, private []coded
	var pairs []int32
	for _, t := range w.codes.tokens {
		switch {
		case t.Code < 256:
			characters = append(characters, t)
		case privateCode <= t.Code && t.Code < privateCode+256:
			private = append(private, t)
		default:
			pairs = append(pairs, int32(t.Code), int32(t.Column))
		}
	}
	tok2 := spread(private, privateCode, 0)
	if len(tok2) < 2 {
		tok2 = append(append(tok2, unknownColumn)[:1], unknownColumn)
	}
	for i, values := range [][]int32{spread(characters, 0, unknownColumn), tok2, append(pairs, 0)} {
		typ := "int32"
		if highest := slices.Max(values); highest < 1<<7 {
			typ = "int8"
		} else if highest < 1<<15 {
			typ = "int16"
		}
		w.print("\n")
		w.writeNumbers("Tok"+strconv.Itoa(i+1), typ, values)
	}
}
