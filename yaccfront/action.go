package yaccfront

import (
	"slices"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// An Action is a block of code, braces included, with its references resolved.
type Action struct {
	Code
	// Builtin code is not in the file. Its Start is the place that asked for it.
	Builtin bool
	Refs    []Ref // in order
	// Variables are the driver's that it names, without the prefix: VAL,
	// Dollar, S, pt, nt and rcvr.
	Variables []string
	// Jumps: it has a label, a goto, or a break that leaves it.
	Jumps bool
	// Continues: control plainly reaches its end.
	Continues bool
}

// Names reports whether a names any of the driver's variables.
func (a *Action) Names(variables ...string) bool {
	return slices.ContainsFunc(a.Variables, func(v string) bool { return slices.Contains(variables, v) })
}

// Place returns where Text[start:end] stands in the file.
func (a *Action) Place(start, end int) source.Span {
	if a.Builtin {
		return source.SpanOf(a.Start, 1)
	}
	return source.SpanOf(a.Start+source.Pos(start), end-start)
}

// A RefKind tells what a Ref stands for.
type RefKind uint8

const (
	Result          RefKind = iota // $$
	Operand                        // $Index
	Temporary                      // the value of an inlined rule: Rule.Temporaries[Index]
	ResultLocation                 // @$
	OperandLocation                // @Index, merged with those after it if Count is not 1

	ErrOK      // yyerrok
	ClearIn    // yyclearin
	Abort      // YYABORT
	Accept     // YYACCEPT
	Fail       // YYERROR
	NoMemory   // YYNOMEM
	Recovering // YYRECOVERING()
)

// A Ref is a part of an action that the generator must replace.
type Ref struct {
	Start, End   int // in the Text of the action
	Kind         RefKind
	Index, Count int
	Field        string // or "" for the whole value

	Access    Access
	Statement int // which statement of the action's own block holds it
}

// Access is the most that an action may do to a value through one Ref.
type Access uint8

const (
	Reads   Access = iota
	Assigns        // all of it, unconditionally, in a statement of the action's own block
	Changes        // some of it, perhaps
	Escapes        // anything, even later: its address is taken, or a closure holds it
)
