package yaccfront

import (
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Spec is a grammar file, read and checked.
type Spec struct {
	File         *source.File
	Grammar      *grammar.Grammar
	Construction grammar.Construction
	// Symbols and Rules add to those of the Grammar, index for index.
	Symbols []Symbol
	Rules   []Rule
	Expect  Expectation

	Settings      Settings
	Values        Values
	Program       Program
	InitialAction *Action // or nil
	ErrorExamples []ErrorExample
	// Refusals say why no parser can be generated, though the grammar can be
	// analysed: that its code is not Go, say, or that it needs GLR.
	Refusals source.Diagnostics
}

// IsGo reports whether the code in the grammar is Go.
func (s *Spec) IsGo() bool { return s.Program.Package != "" }

// An Origin tells where a symbol comes from.
type Origin uint8

const (
	Written    Origin = iota // the grammar names it
	Predefined               // $end, error, $undefined, $accept
	Selector                 // the token that chooses among start symbols
	MidRule                  // it stands for an action within a rule
	Instance                 // a template with its arguments
)

// A Symbol is what the file says of a symbol, beyond the grammar.
type Symbol struct {
	Origin Origin
	// Span is its declaration, or for a nonterminal the head of its first rule.
	Span source.Span
	// PrecedenceSpan is its place in a precedence declaration.
	PrecedenceSpan source.Span
	// Type is its tag, and Field the part of a value that the tag selects.
	Type, Field string
	// TypeSpan is its place in the declaration that gives it its Type.
	TypeSpan source.Span

	Code     int    // what the lexer returns for a token
	Constant string // the Go name of Code, or ""
	Display  string // a token's name in the parser's messages

	Destructor, Printer *Action // or nil
}

// A Rule is what the file says of a rule, beyond the grammar.
type Rule struct {
	// Span covers its right side, without the final action.
	Span source.Span
	// PrecSpan is its %prec, if it has one.
	PrecSpan source.Span
	Expect   Expectation
	// Actions run in order. There are several only after %inline.
	Actions []*Action
	// Operands is the number of symbols that the actions see: the length of
	// the rule or, for a mid-rule action, of what precedes it.
	Operands int
	// Temporaries holds the Field of each value that an inlined rule yields.
	Temporaries []string
}

// An Expectation holds the counts of %expect and %expect-rr. Each is known if
// its span is.
type Expectation struct {
	ShiftReduce, ReduceReduce         int
	ShiftReduceSpan, ReduceReduceSpan source.Span
}

// Stated reports whether either count was given.
func (e Expectation) Stated() bool { return e.ShiftReduceSpan.Known() || e.ReduceReduceSpan.Known() }

// An ErrorExample is a %error declaration.
type ErrorExample struct {
	Span    source.Span
	Symbols []grammar.Symbol
	Message string // a Go string or identifier
}

// Code is a piece of the user's program.
type Code struct {
	Start source.Pos
	Text  string
}

// Span returns the place of c.
func (c Code) Span() source.Span { return source.SpanOf(c.Start, len(c.Text)) }

// Program is the Go outside the actions, sorted into the order that Go needs.
type Program struct {
	Package       string
	PackageClause Code // with the comments before it
	Imports       []Code
	Declarations  []Code
	Epilogue      Code
	// Declared holds the package-level names that all this declares.
	Declared map[string]source.Span
}

// A ValueKind tells how the type of values comes about.
type ValueKind uint8

const (
	UnionValues  ValueKind = iota // a struct of the members of %union, if any
	OwnValues                     // the user declares it
	SingleValues                  // it is Values.Type
	TypedValues                   // tags are Go types, with a field for each
)

// Values describes the type of values.
type Values struct {
	Kind  ValueKind
	Type  string
	Union []Code // the inside of each %union and %struct
	// Fields are known not to overlap. A Ref may have some other Field.
	Fields []Field
}

// A Field is a member of a struct, or a parameter.
type Field struct{ Name, Type string }
