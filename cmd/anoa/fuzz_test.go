package main

import (
	"go/format"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/cmd/internal/expect"
	"github.com/anoa-parser/anoa/cmd/internal/sample"
	"github.com/anoa-parser/anoa/emit"
	"github.com/anoa-parser/anoa/emit/report"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// FuzzPipeline takes a grammar all the way to Go, which must parse.
func FuzzPipeline(f *testing.F) {
	paths, _ := filepath.Glob(filepath.Join(testdata, "*", "*.y"))
	for i, path := range paths {
		if data, err := os.ReadFile(path); err == nil && len(data) < 2000 {
			f.Add(data, uint8(i))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, variant uint8) {
		file, problems := source.Decode("g.y", data)
		defer func() { display.NewPrinter(io.Discard, file).Print(problems) }()
		if problems.Failed() {
			return
		}
		spec, problems := yaccfront.Read(file, yaccfront.Options{})
		if spec == nil {
			return
		}
		table, err := lalr.Build(spec.Grammar, spec.Construction)
		if err != nil {
			return
		}
		expect.Judge(spec, table)
		sample.New(table, 1).Sentence(10)
		if err := report.States(io.Discard, spec, table); err != nil || spec.Refusals.Failed() {
			return
		}
		options := emit.Options{GrammarPath: []string{"g.y", "../g.y", ""}[variant%3], OutputName: "y.go"}
		code, problems := emit.Prepare(spec, options).Source(table)
		if problems.Failed() {
			return
		}
		if _, err := format.Source(code); err != nil {
			t.Fatalf("%v\n%s", err, code)
		}
	})
}
