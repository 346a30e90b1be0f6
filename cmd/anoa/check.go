package main

import (
	"bufio"
	"cmp"
	"flag"
	"os"

	"github.com/anoa-parser/anoa/cmd/internal/check"
	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/cmd/internal/typecheck"
	"github.com/anoa-parser/anoa/lalr/counterexample"
)

func checkCommand() command {
	return command{"check", "[flags] grammar.y", "explain a grammar's conflicts and mistakes, and check the types in its actions", func(flags *flag.FlagSet) func(streams, []string) error {
		c := &checker{loader: newLoader(flags)}
		flags.BoolVar(&c.json, "json", false, "print JSON")
		flags.IntVar(&c.check.Budget, "budget", counterexample.DefaultBudget, "search at most this many `steps` for the ambiguity behind a group of conflicts")
		flags.Func("W", "turn a warning on or off with `name` or no-name; also all, none, and error, which makes warnings fail; may be repeated", c.check.Warnings.Set)
		c.declarePrefix(flags)
		flags.StringVar(&c.check.Output, "o", "", "the `file` that the parser is generated into, which is not written (default: that of the go:generate line)")
		return c.run
	}}
}

type checker struct {
	*loader
	check check.Options
	json  bool
}

// maxBudget keeps one search within 2 GB.
const maxBudget = 3_000_000

func (c *checker) run(s streams, operands []string) error {
	path, err := oneGrammar(operands)
	if err != nil {
		return err
	}
	if c.check.Budget < 1 || c.check.Budget > maxBudget {
		return usagef("-budget must be between 1 and %d", maxBudget)
	}
	stopProgress := func() {}
	if c.check.Progress = func(string) {}; display.IsTerminal(s.stderr) && os.Getenv("TERM") != "dumb" {
		c.check.Progress, stopProgress = check.ShowProgress(s.stderr)
	}
	found := typecheck.FindTarget(path)
	c.options.Prefix = cmp.Or(c.options.Prefix, found.Prefix)
	c.check.Reading, c.check.Output = c.options, cmp.Or(c.check.Output, found.Output)
	file, spec, diagnostics := c.read(path)
	report := check.Run(file, spec, diagnostics, c.check)
	stopProgress()

	out := bufio.NewWriter(s.stdout)
	if c.json {
		err = report.WriteJSON(out)
	} else {
		printer := display.NewPrinter(s.stdout, file)
		printer.Out = out
		report.WriteText(printer)
	}
	if err = cmp.Or(err, out.Flush()); err == nil && report.Failed() {
		return errReported
	}
	return err
}
