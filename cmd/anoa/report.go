package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/anoa-parser/anoa/cmd/internal/files"
	"github.com/anoa-parser/anoa/emit/report"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
)

func reportCommand() command {
	return command{"report", "[flags] grammar.y", "describe a grammar and its tables, as text, JSON, a graph or a web page", func(flags *flag.FlagSet) func(streams, []string) error {
		r := &reporter{loader: newLoader(flags, predictiveMethod, operatorMethod), format: report.Text, center: lalr.NoState}
		flags.Func("format", "write `text|json|dot|html` (default text)", r.setFormat)
		flags.Func("state", "with -format dot, draw the neighbours of state `N`, or all (default: all, unless the automaton is large)", r.setCenter)
		flags.StringVar(&r.output, "o", "", "write to this `file` (default: standard output)")
		flags.BoolVar(&r.classes, "classes", false, "only say which classes the grammar is in: LR(0), SLR(1), LALR(1), LR(1), LL(1), operator precedence")
		return r.run
	}}
}

type reporter struct {
	*loader
	format    report.Format
	output    string
	classes   bool
	center    lalr.State
	allStates bool
}

func (r *reporter) setFormat(name string) error {
	if r.format = report.Format(name); !slices.Contains([]report.Format{report.Text, report.JSON, report.Dot, report.HTML}, r.format) {
		return errors.New("the formats are text, json, dot and html")
	}
	return nil
}

func (r *reporter) setCenter(value string) error {
	if r.center, r.allStates = lalr.NoState, value == "all"; r.allStates {
		return nil
	}
	state, err := strconv.ParseUint(value, 10, 31)
	if r.center = lalr.State(state); err != nil {
		return errors.New("give the number of a state, or all")
	}
	return nil
}

func (r *reporter) run(s streams, operands []string) error {
	path, err := oneGrammar(operands)
	switch {
	case err != nil:
		return err
	case (r.format == report.Dot || r.format == report.HTML) && (r.classes || r.method == predictiveMethod || r.method == operatorMethod):
		return usagef("-format %s shows an LR automaton; use text or json for -classes, ll1 and operator", r.format)
	case r.format != report.Dot && (r.allStates || r.center != lalr.NoState):
		return usagef("-state goes with -format dot")
	}
	if err := checkOutputs(path, r.output); err != nil {
		return err
	}
	spec, err := r.load(s, path)
	if err != nil {
		return err
	}
	write, err := r.choose(s, spec)
	if err != nil {
		return err
	}
	if r.output == "" {
		return write(s.stdout)
	}
	return files.Write(files.Output{Path: r.output, Write: write})
}

// choose returns the function that writes the report which the flags ask for.
func (r *reporter) choose(s streams, spec *yaccfront.Spec) (func(io.Writer) error, error) {
	switch {
	case r.classes:
		return func(w io.Writer) error { return report.Classes(w, r.format, spec) }, nil
	case r.method == predictiveMethod:
		return func(w io.Writer) error { return report.Predictive(w, r.format, spec) }, nil
	case r.method == operatorMethod:
		return func(w io.Writer) error { return report.Operator(w, r.format, spec) }, nil
	}
	table, err := s.buildTable(spec)
	if err != nil {
		return nil, err
	}
	center := r.center
	if int(center) >= len(table.States) {
		return nil, usagef("there is no state %d: the states are 0 to %d", center, len(table.States)-1)
	}
	if r.format == report.Dot && center == lalr.NoState && !r.allStates && isTangled(table) {
		if center = 0; len(table.Conflicts) > 0 {
			center = table.Conflicts[0].State
		}
		fmt.Fprintf(s.stderr, "anoa: drawing only the neighbours of state %d of %d; choose with -state N or -state all\n", center, len(table.States))
	}
	if center != lalr.NoState {
		return func(w io.Writer) error { return report.Neighborhood(w, table, center) }, nil
	}
	return func(w io.Writer) error { return report.LR(w, r.format, spec, table) }, nil
}

// isTangled reports whether an automaton has more transitions than Graphviz
// lays out in a few seconds, or than anyone could follow.
func isTangled(table *lalr.Table) bool {
	const most = 400
	transitions := 0
	for _, node := range table.States {
		transitions += len(node.Shifts) + len(node.Gotos)
	}
	return transitions > most
}
