package main

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/trace"
	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// The values of -method that build no LR table.
const (
	predictiveMethod = "ll1"
	operatorMethod   = "operator"
)

func traceCommand() command {
	return command{"trace", "[flags] grammar.y [tokens]", "show each step of parsing some tokens, or standard input", func(flags *flag.FlagSet) func(streams, []string) error {
		t := &tracer{loader: newLoader(flags, predictiveMethod, operatorMethod), start: newStartFlag(flags)}
		flags.BoolVar(&t.derivation, "derivation", false, "also show the derivation")
		flags.BoolVar(&t.tree, "tree", false, "also show the parse tree")
		return t.run
	}}
}

type tracer struct {
	*loader
	start            *startFlag
	derivation, tree bool
}

func (t *tracer) run(s streams, operands []string) error {
	path, err := oneGrammar(operands[:min(1, len(operands))])
	if err != nil {
		return err
	}
	spec, err := t.load(s, path)
	if err != nil {
		return err
	}
	start, err := t.start.index(spec.Grammar)
	if err != nil {
		return err
	}
	input, err := readTokens(s, spec, operands[1:])
	if err != nil {
		return err
	}
	parse, err := t.parse(s, spec, input, start)
	if err != nil {
		return err
	}
	if err := t.write(s.stdout, parse); err != nil {
		return err
	}
	// As for a generated parser, an error that it recovers from is no failure.
	if err := s.report(input.File, parse.Problems); !parse.Accepted {
		return err
	}
	return nil
}

// readTokens reads the words, or standard input if there are none.
func readTokens(s streams, spec *yaccfront.Spec, words []string) (trace.Input, error) {
	const maxSize = 1 << 20 // more than a trace has room for
	text := strings.Join(words, " ")
	if len(words) == 0 {
		data, err := io.ReadAll(io.LimitReader(s.stdin, maxSize+1))
		if err != nil {
			return trace.Input{}, fmt.Errorf("cannot read standard input: %w", err)
		}
		text = string(data)
	}
	if len(text) > maxSize {
		return trace.Input{}, fmt.Errorf("the input is too long to trace: the limit is %d bytes", maxSize)
	}
	input, unknown := trace.NewVocabulary(spec).Read(source.NewFile("input", text))
	return input, s.report(input.File, unknown)
}

func (t *tracer) parse(s streams, spec *yaccfront.Spec, input trace.Input, start int) (*trace.Trace, error) {
	g := spec.Grammar
	var problems source.Diagnostics
	switch t.method {
	case predictiveMethod:
		table := classic.BuildPredictive(g)
		if len(table.Conflicts) > 0 {
			cell := table.Conflicts[0]
			problems.Warnf("", spec.Symbols[cell.Nonterminal].Span, "the grammar is not LL(1): %s has several rules for %s", g.Name(cell.Nonterminal), g.Name(cell.Token)).
				Mend("the parser takes the first that anoa report -method ll1 lists")
		}
		return trace.Predictive(table, input, start), s.report(spec.File, problems)
	case operatorMethod:
		matrix := classic.BuildOperator(g)
		if matrix == nil {
			r := classic.NonOperatorRules(g)[0]
			problems.Errorf(spec.Rules[r].Span, "this is not an operator grammar, because of the rule %s", g.RuleString(r)).
				Mend("no rule may be empty, or have two nonterminals side by side")
			return nil, s.report(spec.File, problems)
		}
		clashes := matrix.Clashes()
		if i := slices.IndexFunc(clashes, func(c classic.Clash) bool { return !c.Settled }); i >= 0 {
			problems.Warnf("", source.Span{}, "the precedence relations clash between %s and %s", g.Name(clashes[i].Left), g.Name(clashes[i].Right)).
				Mend("the parser shifts; see anoa report -method operator")
		}
		return trace.Operator(matrix, input, start), s.report(spec.File, problems)
	}
	table, err := s.buildTable(spec)
	if err != nil {
		return nil, err
	}
	return trace.LR(table, input, interpreter.Options{Start: start, LAC: spec.Settings.LAC}), nil
}

func (t *tracer) write(stdout io.Writer, parse *trace.Trace) error {
	out := bufio.NewWriter(stdout)
	parse.WriteSteps(out)
	if parse.Accepted && t.derivation {
		fmt.Fprintln(out)
		parse.WriteDerivation(out)
	}
	if parse.Accepted && t.tree {
		fmt.Fprintln(out)
		parse.WriteTree(out)
	}
	return out.Flush()
}

// A startFlag chooses among the start symbols of a grammar.
type startFlag struct{ name string }

func newStartFlag(flags *flag.FlagSet) *startFlag {
	f := &startFlag{}
	flags.StringVar(&f.name, "start", "", "begin at this `symbol` of those that %start names (default: the first)")
	return f
}

// index returns the place of the symbol in [grammar.Grammar.Starts].
func (f *startFlag) index(g *grammar.Grammar) (int, error) {
	var names []string
	for i, start := range g.Starts() {
		if f.name == "" || f.name == g.Name(start) {
			return i, nil
		}
		names = append(names, g.Name(start))
	}
	return 0, usagef("%s is not a start symbol; the grammar has %s", f.name, strings.Join(names, ", "))
}
