package emit

import (
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"slices"
	"strconv"
	"strings"
)

// gofmt splits and joins lines, so one directive before a piece of code is
// not enough. This file matches the formatted tokens with the original ones,
// and adds a directive wherever the count of lines has drifted.

// An origin is the index of the line that a formatted line came from.
type origin int32

const (
	unknown origin = -1 // the line holds no landmark
	sealed  origin = -2 // no directive may precede the line
)

// A landmark is a token that formatting neither adds, drops nor moves.
type landmark struct {
	line     int
	imported string // the path, if it is that of an import; those are sorted
}

// landmarks also returns the lines that start within a string or a comment.
func landmarks(text string) (marks []landmark, within []int) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, []byte(text), nil, scanner.ScanComments)
	line, counted, importing, depth := 0, 0, false, 0
	for {
		pos, tok, literal := s.Scan()
		offset := file.Offset(pos)
		if offset > counted {
			line, counted = line+strings.Count(text[counted:offset], "\n"), offset
		}
		if tok == token.STRING || tok == token.COMMENT {
			for i := range strings.Count(literal, "\n") {
				within = append(within, line+i+1)
			}
		}
		switch {
		case tok == token.EOF:
			return marks, within
		case tok == token.IMPORT:
			importing = true
		case tok == token.LPAREN:
			depth++
		case tok == token.RPAREN:
			depth--
		case tok == token.SEMICOLON:
			importing = importing && depth > 0
		case importing:
			if tok == token.STRING {
				marks = append(marks, landmark{line, literal[1 : len(literal)-1]})
			}
		case tok != token.COMMENT && tok != token.COMMA:
			marks = append(marks, landmark{line: line})
		}
	}
}

// sameLines reports whether two texts differ only in spaces and semicolons.
func sameLines(a, b string) bool {
	for {
		a, b = strings.TrimLeft(a, " \t;"), strings.TrimLeft(b, " \t;")
		if a == "" || b == "" || a[0] != b[0] {
			return a == b
		}
		a, b = a[1:], b[1:]
	}
}

func findOrigins(original, formatted string, isTopLevel bool) []origin {
	origins := slices.Repeat([]origin{unknown}, strings.Count(formatted, "\n"))
	if !isTopLevel && sameLines(original, formatted) {
		for i := range origins {
			origins[i] = origin(i)
		}
		return origins
	}
	before, _ := landmarks(original)
	imports := make(map[string]int)
	before = slices.DeleteFunc(before, func(m landmark) bool {
		if m.imported != "" {
			imports[m.imported] = m.line
		}
		return m.imported != ""
	})
	after, within := landmarks(formatted)
	for _, m := range after {
		from := origin(imports[m.imported])
		switch {
		case m.imported == "C":
			from = sealed // the comment before it is C
		case m.imported == "" && len(before) > 0:
			from, before = origin(before[0].line), before[1:]
		}
		if origins[m.line] == unknown {
			origins[m.line] = from
		}
	}
	for _, line := range within {
		origins[line] = sealed
	}
	return origins
}

// direct sets s.out to formatted code with line directives.
func (f formatter) direct(s *snippet, code *formatted) {
	var b strings.Builder
	b.Grow(len(code.text) + 2*len(f.options.GrammarPath) + 32)
	next := 0 // the line in the grammar that the next line counts as, or 0
	directive := func(line int) {
		b.WriteString("//line " + f.options.GrammarPath + ":" + strconv.Itoa(line) + "\n")
		next, s.directed = line, true
	}

	// At the top level, a directive that precedes the comments stays out of them.
	isKnown := func(o origin) bool { return o >= 0 && s.line(int(o)) > 0 }
	if i := slices.IndexFunc(code.origins, isKnown); s.frame.isTopLevel() && s.lines == nil && i >= 0 && s.line(int(code.origins[i]))-i > 1 {
		directive(s.line(int(code.origins[i])) - i - 1)
		b.WriteByte('\n')
		next++
	}
	last := f.spec.File.Line(f.spec.File.End().End)
	disturbed, i := false, 0
	for line := range strings.Lines(code.text) {
		want := next
		if from := code.origins[i]; isKnown(from) {
			want = s.line(int(from))
		} else if from != sealed && next > last && line != "\n" {
			want = last
		}
		if want != next {
			// A comment can end a block of aligned lines, or join a doc comment.
			disturbed = disturbed || s.frame.isTopLevel() || i > 0 && strings.Contains(code.text, "  ")
			directive(want)
		}
		if b.WriteString(line); next > 0 {
			next++
		}
		i++
	}
	s.out = b.String()
	if s.frame.isTopLevel() && f.options.isApart() && strings.Contains(s.out, "func") {
		s.out, disturbed = f.anchorFunctions(s.out), true
	}
	if disturbed {
		s.out, s.err = s.frame.format(s.out)
	}
}

// anchorFunctions puts the keyword of each function, and no more, into the
// generated file. The cover tool takes a function's file from there, and looks
// for that file in the package's folder only.
func (f formatter) anchorFunctions(text string) string {
	before := topFrame().before
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", before+text, parser.SkipObjectResolution)
	if err != nil {
		return text
	}
	var b strings.Builder
	copied := 0
	ast.Inspect(file, func(node ast.Node) bool {
		switch node.(type) {
		case *ast.FuncDecl, *ast.FuncLit:
		default:
			return true
		}
		at, anchor := int(node.Pos()-file.FileStart)-len(before), "//line "+f.options.OutputName+":1\n"
		if at > 0 && text[at-1] != '\n' {
			anchor = "/*line " + f.options.OutputName + ":1*/ "
		}
		b.WriteString(text[copied:at] + anchor + "func /*line " + f.options.GrammarPath + ":" + strconv.Itoa(files.Position(node.Pos()).Line) + "*/")
		copied = at + len("func")
		return false
	})
	return b.String() + text[copied:]
}
