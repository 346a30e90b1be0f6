// Package trace runs typed tokens through a parser, and shows each step.
package trace

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Trace is the record of one parse.
type Trace struct {
	interpreter.Result
	// Problems are the syntax errors, at their places in the input.
	Problems source.Diagnostics

	g        *grammar.Grammar
	input    Input
	rows     [][3]string // stack, remaining input, action
	leftmost bool        // the parser finds a leftmost derivation, not a rightmost
}

// The stack and the input are cut to about so many columns, at their far ends.
const stackWidth, inputWidth = 60, 40

// record adds a row. It asks for the entries of the stack from the top down,
// and only for those that it shows.
func (t *Trace) record(depth int, entry func(i int) string, consumed int, action string) {
	if len(t.rows) == maxSteps {
		panic(tooLong{consumed})
	}
	var stack, input []string
	for i, room := depth-1, stackWidth; i >= 0; i-- {
		if room < 0 {
			stack = append(stack, "…")
			break
		}
		stack = append(stack, entry(i))
		room -= len(stack[len(stack)-1]) + 1
	}
	slices.Reverse(stack)
	last, room := t.g.Name(grammar.End), inputWidth
	for _, token := range t.input.Tokens[min(consumed, len(t.input.Tokens)):] {
		if room < 0 {
			last = "…"
			break
		}
		input = append(input, t.g.Name(token))
		room -= len(t.g.Name(token)) + 1
	}
	cell := func(words ...string) string { return display.Visible(strings.Join(words, " ")) }
	t.rows = append(t.rows, [3]string{cell(stack...), cell(append(input, last)...), cell(action)})
}

// span returns the place of the i'th token, or of the end of the input.
func (t *Trace) span(i int) source.Span {
	if i < len(t.input.Spans) {
		return t.input.Spans[i]
	}
	return t.input.File.End()
}

// maxSteps ends a trace that would fill the memory: a few rules can take 2⁶⁰
// steps to derive the empty string.
const maxSteps = 500_000

// tooLong is the panic by which record stops the parser that it observes.
type tooLong struct{ consumed int }

// run takes the result of a parser, and words its syntax errors.
func (t *Trace) run(parse func() interpreter.Result) {
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case tooLong:
			t.Problems.Errorf(t.span(stop.consumed), "the trace stops here, after %d steps", maxSteps)
		default:
			panic(stop)
		}
	}()
	t.Result = parse()
	for _, e := range t.Errors {
		unexpected := "end of input"
		if e.Position < len(t.input.Tokens) {
			unexpected = t.g.Name(t.input.Tokens[e.Position])
		}
		if d := t.Problems.Errorf(t.span(e.Position), "unexpected %s", unexpected); len(e.Expected) > 0 {
			d.Mend("expected %s", list(t.g, e.Expected, "or"))
		}
	}
}

// list returns "a, b or c". Of a long list it names the first, and counts the rest.
func list(g *grammar.Grammar, tokens []grammar.Symbol, conjunction string) string {
	const most = 24
	var names []string
	for i, token := range tokens {
		if i == most && len(tokens) > most+1 {
			names = append(names, fmt.Sprintf("%d more", len(tokens)-most))
			break
		}
		if names = append(names, g.Name(token)); token == grammar.End {
			names[i] = "end of input"
		}
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " " + conjunction + " " + names[last]
	}
	return strings.Join(names, "")
}

// WriteSteps writes the table of stack, remaining input and action.
func (t *Trace) WriteSteps(w io.Writer) {
	rows := append([][3]string{{"Stack", "Input", "Action"}}, t.rows...)
	var widths [2]int
	for _, row := range rows {
		widths = [2]int{max(widths[0], display.Width(row[0])), max(widths[1], display.Width(row[1]))}
	}
	// The stack is flush left and the input flush right, so that their far ends stand still.
	for _, row := range rows {
		gap := widths[0] + widths[1] + 2 - display.Width(row[0]+row[1])
		fmt.Fprintf(w, "%s%*s%s  %s\n", row[0], gap, "", row[1], row[2])
	}
}
