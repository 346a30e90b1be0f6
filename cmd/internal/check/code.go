package check

import (
	"github.com/anoa-parser/anoa/cmd/internal/typecheck"
	"github.com/anoa-parser/anoa/emit"
)

// checkCode reports what would keep the parser from being generated or compiled.
func (r *Report) checkCode(options Options) {
	if !r.spec.IsGo() {
		r.typesSkipped = "the grammar has no package clause, so its code is not Go"
		return
	}
	if r.diagnostics = append(r.diagnostics, r.spec.Refusals...); r.spec.Refusals.Failed() {
		return
	}
	options.Progress("checking Go types")
	parser, problems := emit.ForTypeCheck(r.spec, r.table, typecheck.GrammarName)
	if r.diagnostics = append(r.diagnostics, problems...); problems.Failed() {
		return
	}
	problems, err := typecheck.Run(r.spec, parser, options.Output)
	if r.diagnostics, r.typesSkipped = append(r.diagnostics, problems...), ""; err != nil {
		r.typesSkipped = err.Error()
	}
}
