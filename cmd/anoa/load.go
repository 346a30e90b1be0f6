package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/cmd/internal/files"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A loader reads a grammar as the flags that all commands share ask.
type loader struct {
	options yaccfront.Options
	method  string // or "" for the grammar's own
}

// newLoader declares -dialect, -D and -method, which takes the LR methods and
// any others given here.
func newLoader(flags *flag.FlagSet, otherMethods ...string) *loader {
	l := &loader{options: yaccfront.Options{Defines: make(map[string]string)}}
	flags.Func("dialect", "act as `goyacc|bison` does where they differ (default goyacc for a Go grammar, else bison)", func(name string) error {
		if _, ok := grammar.DialectNamed(name); !ok {
			return errors.New("the dialects are goyacc and bison")
		}
		l.options.Defines["dialect"] = name
		return nil
	})
	flags.Func("D", "override a %define with `name=value`; may be repeated", func(definition string) error {
		name, value, _ := strings.Cut(definition, "=")
		l.options.Defines[name] = value
		return nil
	})
	methods := append([]string{"lr0", "slr", "lalr", "ielr", "lr1"}, otherMethods...)
	flags.Func("method", "build the table by `"+strings.Join(methods, "|")+"` (default: the grammar's lr.type, or lalr)", func(name string) error {
		if l.method = name; !slices.Contains(methods, name) {
			return errors.New("the methods are " + strings.Join(methods, ", "))
		}
		return nil
	})
	return l
}

// oneGrammar returns the only operand.
func oneGrammar(operands []string) (path string, err error) {
	switch len(operands) {
	case 0:
		return "", usagef("no grammar file is named")
	case 1:
		return operands[0], nil
	}
	if i := slices.IndexFunc(operands, func(operand string) bool { return strings.HasPrefix(operand, "-") }); i >= 0 {
		return "", usagef("flag provided but not defined: %s", operands[i])
	}
	return "", usagef("one grammar file is expected, not %s", strings.Join(operands, " and "))
}

// readFile returns a file, which is never nil, and why it cannot be read.
func readFile(path string) (*source.File, source.Diagnostics) {
	var data []byte
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		data, err = io.ReadAll(io.LimitReader(file, source.MaxSize+1))
	}
	if err != nil {
		return source.NewFile(path, ""), source.Diagnostics{{Message: fmt.Sprintf("cannot read the file: %v", files.Cause(err))}}
	}
	return source.Decode(path, data)
}

// read returns a file with its diagnostics, and its Spec unless they hold an error.
func (l *loader) read(path string) (*source.File, *yaccfront.Spec, source.Diagnostics) {
	file, diagnostics := readFile(path)
	if diagnostics.Failed() {
		return file, nil, diagnostics
	}
	spec, diagnostics := yaccfront.Read(file, l.options)
	if method, ok := grammar.MethodNamed(l.method); ok && spec != nil {
		spec.Construction.Method = method
	}
	return file, spec, diagnostics
}

// load is like read, but prints the diagnostics.
func (l *loader) load(s streams, path string) (*yaccfront.Spec, error) {
	file, spec, diagnostics := l.read(path)
	return spec, s.report(file, diagnostics)
}

// report prints diagnostics, and returns errReported if they hold an error.
func (s streams) report(file *source.File, diagnostics source.Diagnostics) error {
	display.NewPrinter(s.stderr, file).Print(diagnostics)
	if diagnostics.Failed() {
		return errReported
	}
	return nil
}

// buildTable returns the table of a grammar, or prints why there is none.
func (s streams) buildTable(spec *yaccfront.Spec) (*lalr.Table, error) {
	table, err := lalr.Build(spec.Grammar, spec.Construction)
	if err != nil {
		return nil, s.report(spec.File, source.Diagnostics{{Message: err.Error()}})
	}
	return table, nil
}

// checkOutputs refuses outputs that would replace the grammar or each other.
func checkOutputs(grammarPath string, outputs ...string) error {
	for i, output := range outputs {
		if output == "" {
			continue
		}
		if files.Same(output, grammarPath) {
			return fmt.Errorf("%s is the grammar itself, and will not be overwritten", output)
		}
		if slices.ContainsFunc(outputs[:i], func(other string) bool { return other != "" && files.Same(output, other) }) {
			return fmt.Errorf("%s is named for two outputs", output)
		}
	}
	return nil
}
