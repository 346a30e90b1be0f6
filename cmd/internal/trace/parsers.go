package trace

import (
	"fmt"
	"strings"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// LR traces the parser that is generated from table.
func LR(table *lalr.Table, input Input, options interpreter.Options) *Trace {
	t := &Trace{g: table.Grammar, input: input}
	consumed, pops := 0, 0
	options.Observe = func(step interpreter.Step) {
		// Pops that find no state to recover in are not worth showing.
		if step.Kind == interpreter.Abort && pops > 0 {
			t.rows = t.rows[:len(t.rows)-pops+1]
			t.rows[len(t.rows)-1][2] = lrAction(t.g, step)
			return
		}
		if consumed, pops = step.Consumed, pops+1; step.Kind != interpreter.Pop {
			pops = 0
		}
		t.record(len(step.States), func(i int) string {
			if i == 0 {
				return fmt.Sprint(step.States[0])
			}
			return fmt.Sprint(t.g.Name(step.Trees[i-1].Symbol), " ", step.States[i])
		}, consumed, lrAction(t.g, step))
	}
	t.run(func() interpreter.Result { return interpreter.Run(table, input.Tokens, options) })
	if t.Looped {
		t.Problems.Errorf(t.span(consumed), "the parser goes round here for ever").Mend("anoa check names the rules that are to blame")
	} else if !t.Accepted && len(t.Problems) == 0 {
		t.Problems.Errorf(t.span(consumed), "the parser cannot recover from the error token")
	}
	return t
}

func lrAction(g *grammar.Grammar, step interpreter.Step) string {
	switch step.Kind {
	case interpreter.Shift:
		return fmt.Sprint("shift ", step.Target)
	case interpreter.Reduce:
		return "reduce " + g.RuleString(step.Rule)
	case interpreter.Accept:
		return "accept"
	case interpreter.Report:
		return "error"
	case interpreter.Silent:
		return "error, not reported"
	case interpreter.Pop:
		return "pop " + g.Name(step.Trees[len(step.Trees)-1].Symbol)
	case interpreter.ShiftError:
		return fmt.Sprint("shift error, to ", step.Target)
	case interpreter.Discard:
		return "discard " + g.Name(step.Lookahead)
	case interpreter.Loop:
		return "stop: the parser loops"
	}
	return "reject"
}

// Predictive traces the LL(1) parser.
func Predictive(table *classic.Predictive, input Input, start int) *Trace {
	t := &Trace{g: table.Grammar, input: input, leftmost: true}
	options := classic.Options{Start: start, Observe: func(step classic.Step) {
		if t.recordClassic(step); step.Kind == classic.Loop {
			top := step.Stack[len(step.Stack)-1]
			t.Problems.Errorf(t.span(step.Consumed), "the parser would expand %s for ever", t.g.Name(top)).
				Mend("it is left-recursive; see anoa report -method ll1")
		}
	}}
	t.run(func() interpreter.Result { return table.Run(input.Tokens, options) })
	return t
}

// Operator traces the operator-precedence parser.
func Operator(matrix *classic.Operator, input Input, start int) *Trace {
	t := &Trace{g: matrix.Grammar, input: input}
	var mismatch source.Diagnostics
	options := classic.Options{Start: start, Observe: func(step classic.Step) {
		if t.recordClassic(step); step.Kind == classic.Mismatch {
			d := mismatch.Errorf(t.span(step.Consumed-1), "the handle %s, which ends here, fits no rule", names(t.g, step.Handle))
			if len(step.Rules) > 0 {
				d.Mend("expected %s", rules(t.g, step.Rules))
			}
		}
	}}
	// The token after a bad handle is not to blame.
	if t.run(func() interpreter.Result { return matrix.Run(input.Tokens, options) }); mismatch != nil {
		t.Problems = mismatch
	}
	return t
}

func (t *Trace) recordClassic(step classic.Step) {
	t.record(len(step.Stack), func(i int) string { return t.g.Name(step.Stack[i]) }, step.Consumed, classicAction(t.g, step))
}

func classicAction(g *grammar.Grammar, step classic.Step) string {
	switch step.Kind {
	case classic.Expand:
		return "expand " + rules(g, step.Rules)
	case classic.Match:
		return "match " + g.Name(step.Stack[len(step.Stack)-1])
	case classic.Loop:
		return "stop: left recursion"
	case classic.Shift:
		return "shift (" + step.Relation.String() + ")"
	case classic.Reduce:
		return "reduce " + rules(g, step.Rules)
	case classic.Mismatch:
		return "reject the handle " + names(g, step.Handle)
	case classic.Accept:
		return "accept"
	}
	return "reject"
}

func rules(g *grammar.Grammar, alternatives []grammar.RuleID) string {
	return join(alternatives, g.RuleString, " or ")
}

func names(g *grammar.Grammar, symbols []grammar.Symbol) string { return join(symbols, g.Name, " ") }

func join[T any](items []T, spell func(T) string, separator string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = spell(item)
	}
	return strings.Join(words, separator)
}
