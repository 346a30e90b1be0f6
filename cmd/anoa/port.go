package main

import (
	"flag"
	"fmt"
	"go/token"
	"io"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/expect"
	"github.com/anoa-parser/anoa/cmd/internal/files"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/port"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

func portCommand() command {
	return command{"port", "-package name [-o out.y] grammar.y", "turn a C or C++ grammar into a Go one", func(flags *flag.FlagSet) func(streams, []string) error {
		packageName := flags.String("package", "", "the `name` of the Go package")
		output := flags.String("o", "", "write the Go grammar to `file` (default: standard output)")
		return func(s streams, operands []string) error {
			path, err := oneGrammar(operands)
			switch {
			case err != nil:
				return err
			case *packageName == "":
				return usagef("name the Go package with -package")
			case !token.IsIdentifier(*packageName) || *packageName == "_":
				return usagef("%q cannot be the name of a Go package", *packageName)
			}
			return s.port(path, *packageName, *output)
		}
	}}
}

func (s streams) port(path, packageName, output string) error {
	if err := checkOutputs(path, output); err != nil {
		return err
	}
	spec, err := new(loader).load(s, path)
	if err != nil {
		return err
	}
	unmet, err := s.unmetExpectations(spec)
	if err != nil {
		return err
	}
	result, diagnostics := port.ToGo(spec, port.Options{Package: packageName, Unmet: unmet})
	if err := s.report(spec.File, diagnostics); err != nil {
		return err
	}
	write := func(w io.Writer) error {
		_, err := io.WriteString(w, result.Text)
		return err
	}
	if output == "" {
		err = write(s.stdout)
	} else {
		err = files.Write(files.Output{Path: output, Write: write})
	}
	if err == nil {
		fmt.Fprintln(s.stderr, describeRemainder(result.Left))
	}
	return err
}

func (s streams) unmetExpectations(spec *yaccfront.Spec) ([]source.Span, error) {
	table, err := s.buildTable(spec)
	if err != nil {
		return nil, err
	}
	var unmet []source.Span
	for _, d := range expect.Judge(spec, table).Errors {
		unmet = append(unmet, d.Span)
	}
	return unmet, nil
}

func describeRemainder(left port.Remainder) string {
	var parts []string
	total := 0
	add := func(count int, one, several string) {
		if total += count; count == 1 {
			parts = append(parts, "1 "+one)
		} else if count > 1 {
			parts = append(parts, fmt.Sprint(count, " ", several))
		}
	}
	add(left.Actions, "action", "actions")
	add(left.Types, "type", "types")
	add(left.Blocks, "block of code", "blocks of code")
	add(left.Directives, "directive", "directives")
	if total == 0 {
		return "0 left to translate"
	}
	return fmt.Sprintf("%d left to translate, marked %s: %s", total, port.Mark, strings.Join(parts, ", "))
}
