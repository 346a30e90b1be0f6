// Package check gathers all that can be said against a grammar, and words it
// as text or JSON.
package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/expect"
	"github.com/anoa-parser/anoa/cmd/internal/lint"
	"github.com/anoa-parser/anoa/cmd/internal/mend"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// Options adjust a check.
type Options struct {
	Reading  yaccfront.Options // with which the grammar was read
	Warnings lint.Selection
	Budget   int
	Output   string // where the parser belongs, or ""
	// Progress is told each stage of the work as it begins.
	Progress func(stage string)
}

// A Report is the outcome of a check.
type Report struct {
	file        *source.File
	spec        *yaccfront.Spec // nil if the file has errors
	table       *lalr.Table     // nil if it could not be built
	diagnostics source.Diagnostics
	conflicts   []conflict
	// typesSkipped says why the Go code was not type-checked, or is "".
	typesSkipped string
}

// A conflict is a group with what the grammar's file adds to it.
type conflict struct {
	counterexample.Group
	expected bool
	mend     *mend.Mend // or nil
}

// Run checks a file, given what reading it yielded.
func Run(file *source.File, spec *yaccfront.Spec, diagnostics source.Diagnostics, options Options) *Report {
	r := &Report{file: file, spec: spec, diagnostics: diagnostics, typesSkipped: "the grammar has errors"}
	if spec != nil {
		r.analyze(options)
	}
	r.diagnostics = options.Warnings.Apply(r.diagnostics.Sorted())
	return r
}

func (r *Report) analyze(options Options) {
	options.Progress("building the table")
	table, err := lalr.Build(r.spec.Grammar, r.spec.Construction)
	if err != nil {
		r.diagnostics.Errorf(source.Span{}, "%v", err)
		return
	}
	r.table = table
	r.diagnostics = append(r.diagnostics, lint.Run(r.spec, table)...)
	r.explainConflicts(options)
	r.checkCode(options)
}

func (r *Report) explainConflicts(options Options) {
	expectation := expect.Judge(r.spec, r.table)
	for _, d := range expectation.Errors {
		d.Hint = strings.Replace(d.Hint, "see why with anoa check", "change the rules", 1)
		r.diagnostics = append(r.diagnostics, d)
	}
	groups := counterexample.Explain(r.table, counterexample.Options{Budget: options.Budget, Progress: func(done, total int) {
		options.Progress(fmt.Sprintf("explaining conflicts: group %d of %d", done+1, total))
	}})
	if len(groups) == 0 {
		return
	}
	options.Progress("trying mends")
	for i, m := range mend.Propose(r.spec, options.Reading, r.table, groups) {
		surprising := slices.ContainsFunc(groups[i].Conflicts, func(c lalr.Conflict) bool { return !expectation.Covers(c) })
		r.conflicts = append(r.conflicts, conflict{groups[i], !surprising, m})
	}
}

// Failed reports whether there is an error, or a conflict that %expect does not cover.
func (r *Report) Failed() bool {
	return r.diagnostics.Failed() || slices.ContainsFunc(r.conflicts, func(c conflict) bool { return !c.expected })
}
