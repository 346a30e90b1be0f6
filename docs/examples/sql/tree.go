// Package sql shows anoa's Go style at work on SELECT statements: a syntax
// tree with locations, and recovery that reports several errors at once.
package sql

//go:generate go run github.com/anoa-parser/anoa/cmd/anoa -o parser.go -v "" select.y

// A Span is the bytes of the input from Start up to End.
type Span struct{ Start, End int }

// Where makes an Expr of each node that embeds a Span.
func (s Span) Where() Span { return s }

// cover returns the span of a rule. rhs[0] is that of the symbol before it.
func cover(rhs []Span) Span {
	end := rhs[len(rhs)-1].End
	if len(rhs) == 1 {
		return Span{end, end}
	}
	return Span{rhs[1].Start, end}
}

// A Select is one statement.
type Select struct {
	Span    Span
	Columns []Column
	Table   string
	Where   Expr // or nil
	Order   []Ordering
}

// A Column is an expression, perhaps with a name.
type Column struct {
	Expr  Expr
	Alias string
}

// An Ordering is an item of ORDER BY.
type Ordering struct {
	Expr       Expr
	Descending bool
}

// An Expr is one of the four types below.
type Expr interface{ Where() Span }

type (
	// An Ident names a column, or all with "*".
	Ident struct {
		Span
		Name string
	}
	// A Literal is an int or a string.
	Literal struct {
		Span
		Value any
	}
	// An Operation has one operand or two.
	Operation struct {
		Span
		Operator string
		Operands []Expr
	}
	// Bad stands where the parser recovered from an error.
	Bad struct{ Span }
)
