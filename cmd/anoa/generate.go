package main

import (
	"flag"
	"fmt"
	"go/token"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/cmd/internal/expect"
	"github.com/anoa-parser/anoa/cmd/internal/files"
	"github.com/anoa-parser/anoa/emit"
	"github.com/anoa-parser/anoa/emit/report"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
)

func generateCommand() command {
	return command{"", "[flags] grammar.y", "generate a parser in Go from a yacc or bison grammar", func(flags *flag.FlagSet) func(streams, []string) error {
		g := &generation{loader: newLoader(flags)}
		flags.StringVar(&g.output, "o", "y.go", "write the parser to `file`")
		flags.StringVar(&g.report, "v", "y.output", "write the states to `file`; \"\" for none")
		flags.BoolVar(&g.noLines, "l", false, "leave out the line directives")
		g.declarePrefix(flags)
		return g.run
	}}
}

// declarePrefix declares -p.
func (l *loader) declarePrefix(flags *flag.FlagSet) {
	flags.Func("p", "start the generated names with `prefix` (default: the grammar's api.prefix, or yy)", func(prefix string) error {
		if l.options.Prefix = prefix; prefix == "" || !token.IsIdentifier(prefix+"x") {
			return usageError("a prefix is the start of a Go name")
		}
		return nil
	})
}

type generation struct {
	*loader
	output, report string
	noLines        bool
}

func (g *generation) run(s streams, operands []string) error {
	path, err := oneGrammar(operands)
	if err != nil {
		return err
	}
	if g.output == "" {
		g.output = "y.go" // as goyacc has it
	}
	if err := checkOutputs(path, g.output, g.report); err != nil {
		return err
	}
	spec, err := g.load(s, path)
	if err != nil {
		return err
	}
	if err := s.report(spec.File, spec.Refusals.Sorted()); err != nil {
		return err
	}

	parser := emit.Prepare(spec, g.emitOptions(path))
	table, err := s.buildTable(spec)
	if err != nil {
		return err
	}
	verdict := expect.Judge(spec, table)
	code, problems := parser.Source(table)
	if err := s.report(spec.File, append(problems, verdict.Errors...).Sorted()); err != nil {
		return err
	}

	outputs := []files.Output{{Path: g.output, Write: func(w io.Writer) error { _, err := w.Write(code); return err }}}
	if g.report != "" {
		outputs = append(outputs, files.Output{Path: g.report, Write: func(w io.Writer) error { return report.States(w, spec, table) }})
	}
	if err := files.Write(outputs...); err != nil {
		return err
	}
	if g.output == "/dev/stdout" {
		s.stdout = s.stderr // the summary is no Go
	}
	summarize(s, spec, table, verdict)
	return nil
}

// emitOptions finds the way from the output to the grammar.
func (g *generation) emitOptions(grammarPath string) emit.Options {
	if g.noLines {
		return emit.Options{}
	}
	folder, name := filepath.Split(g.output)
	if folder == "/dev/" || folder == "/dev/fd/" { // where the text will end up is unknown
		folder, name = "", "y.go"
	}
	from, to := realPath(folder), filepath.Join(realPath(filepath.Dir(grammarPath)), filepath.Base(grammarPath))
	relative, err := filepath.Rel(from, to)
	if err != nil { // on another drive
		relative = filepath.Base(grammarPath)
	}
	return emit.Options{GrammarPath: filepath.ToSlash(relative), OutputName: name}
}

func realPath(folder string) string {
	if absolute, err := filepath.Abs(folder); err == nil {
		folder = absolute
	}
	if resolved, err := filepath.EvalSymlinks(folder); err == nil {
		return resolved
	}
	return folder
}

// summarize prints what goyacc does, in the words that scripts look for.
func summarize(s streams, spec *yaccfront.Spec, table *lalr.Table, verdict *expect.Verdict) {
	unreduced := table.NeverReduced()
	for _, r := range unreduced {
		fmt.Fprintf(s.stdout, "rule %s never reduced\n", display.Visible(spec.Grammar.RuleString(r)))
	}
	if len(unreduced) > 0 {
		fmt.Fprintf(s.stdout, "%d rules never reduced\n", len(unreduced))
	}
	if !slices.ContainsFunc(table.Conflicts, func(c lalr.Conflict) bool { return !verdict.Covers(c) }) {
		return
	}
	var counts []string
	shiftReduce, reduceReduce := table.CountConflicts()
	for kind, count := range []int{shiftReduce, reduceReduce} {
		if count > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", count, lalr.ConflictKind(kind)))
		}
	}
	fmt.Fprintf(s.stdout, "conflicts: %s\n", strings.Join(counts, ", "))
	fmt.Fprintf(s.stderr, "anoa: for examples and mends, run: anoa check %s\n", spec.File.Name)
}
