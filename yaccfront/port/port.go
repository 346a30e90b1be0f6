// Package port turns a grammar whose code is C or C++ into one whose code is Go.
//
// It edits the text in place, so comments and layout stay. What it cannot
// translate it keeps as a comment that starts with [Mark].
package port

import (
	"fmt"
	"go/token"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// Mark starts each comment that holds something left to translate.
const Mark = "TODO(port)"

// Options say how to port a grammar.
type Options struct {
	// Package is the name in the package clause.
	Package string
	// Unmet holds the places of the %expect and %expect-rr that the table
	// belies. They are commented out, since they would stop generation.
	Unmet []source.Span
}

// A Result is a ported grammar.
type Result struct {
	Text string
	Left Remainder
}

// A Remainder counts the marks in a ported grammar, by what they stand for.
type Remainder struct {
	Actions    int // also of %initial-action, %destructor and %printer
	Types      int
	Blocks     int // of code outside the rules
	Directives int
}

// ToGo returns a grammar with the automaton of spec, from which a parser that
// builds can be generated. The Result is nil if the diagnostics hold an error.
func ToGo(spec *yaccfront.Spec, options Options) (*Result, source.Diagnostics) {
	p := &porter{Options: options, spec: spec, text: spec.File.Text, prefix: spec.Settings.Prefix}
	switch {
	case spec.IsGo():
		clause := spec.Program.PackageClause.Span()
		name := source.SpanOf(clause.Start+source.Pos(strings.LastIndex(spec.File.Slice(clause), "package")), len("package"))
		p.problems.Errorf(name, "the grammar is Go already").Mend("generate its parser: anoa -o parser.go %s", spec.File.Name)
		return nil, p.problems
	case !token.IsIdentifier(p.Package) || p.Package == "_":
		p.problems.Errorf(source.Span{}, "%q cannot be the name of a Go package", p.Package)
		return nil, p.problems
	}
	scanned := syntax.Scan(spec.File)
	p.tree, _ = syntax.Parse(spec.File, scanned) // it has been read once
	p.tokens = scanned.Tokens

	p.portDirectives()
	p.renameTokens()
	p.portParameters()
	p.portValues()
	p.portCode()
	p.addHeader()
	// Go allows a byte-order mark only at the start, even in a comment.
	text := strings.ReplaceAll(p.apply(p.text), "\uFEFF", `\uFEFF`)
	return &Result{text, p.left}, p.problems.Sorted()
}

// A porter holds what the passes of ToGo hand to one another.
type porter struct {
	Options
	spec   *yaccfront.Spec
	text   string
	tree   *syntax.File
	tokens []syntax.Token

	edits
	left     Remainder
	problems source.Diagnostics
	// The header gains these lines of Go and of grammar.
	declarations, directives []string

	prefix, tokenPrefix string
	locationType        string // or "" for the default
	naming
	valueTypes
	parameters map[string]parameter // of the parser, by their names in C
}

// tokensOf returns the tokens of an item.
func (p *porter) tokensOf(item syntax.Item) []syntax.Token {
	index := func(at source.Pos) int {
		i, _ := slices.BinarySearchFunc(p.tokens, int(at), func(t syntax.Token, at int) int { return t.Pos.Offset - at })
		return i
	}
	return p.tokens[index(item.Span.Start):index(item.Span.End)]
}

func (p *porter) has(directives ...string) bool {
	return slices.ContainsFunc(p.tree.Items, func(item syntax.Item) bool { return slices.Contains(directives, item.Name) })
}

// addHeader puts the package clause after the comments that open the file.
func (p *porter) addHeader() {
	var b strings.Builder
	fmt.Fprintf(&b, "%%{\npackage %s\n", p.Package)
	if p.Package == "main" {
		p.left.Blocks++
		p.declarations = append(p.declarations, "func main() {} // "+Mark+": call "+p.prefix+"Parse")
	}
	if len(p.declarations) > 0 {
		fmt.Fprintf(&b, "\n%s\n", strings.Join(p.declarations, "\n"))
	}
	b.WriteString("%}\n\n")
	if !slices.ContainsFunc(p.tree.Items, func(item syntax.Item) bool { return variableOf(item) == "dialect" }) {
		b.WriteString("%define dialect bison\n")
	}
	// The @n that asked for locations may all be comments by now.
	if p.spec.Settings.Locations && !p.has("%locations") {
		b.WriteString("%locations\n")
	}
	for _, directive := range p.directives {
		b.WriteString(directive + "\n")
	}
	p.insert(p.tokens[0].Pos.Offset, b.String()+"\n")
}
