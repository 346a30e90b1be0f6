package yaccfront

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// readProgram collects the Go outside the actions.
func (r *reader) readProgram() {
	if !r.isGo() {
		return
	}
	program := &r.spec.Program
	program.Declared = make(map[string]source.Span)
	add := func(code Code) {
		if rest := r.readTopLevel(code); strings.TrimSpace(rest.Text) != "" {
			program.Declarations = append(program.Declarations, rest)
		}
	}
	for _, item := range r.tree.Items {
		switch body := item.Body.(type) {
		case *syntax.Prologue:
			add(codeOf(body.Code, 2))
		case *syntax.Blocks:
			if item.Name != "%code" {
				continue
			}
			if qualifier := body.Qualifier; !slices.Contains([]string{"", "top", "requires", "provides", "imports"}, qualifier.Value) {
				r.problems.Errorf(syntax.SpanOf(qualifier), "%%code has no qualifier %s", qualifier.Value).
					Mend("leave it out, or write top, requires, provides or imports")
			}
			for _, block := range body.Blocks {
				add(codeOf(block, 1))
			}
		}
	}
	if syntax.Present(r.tree.Epilogue) {
		program.Epilogue = r.readTopLevel(codeOf(r.tree.Epilogue, 0))
	}
	if program.Package == "" && !r.problems.Failed() {
		r.refuseForeignCode()
	}
}

// readTopLevel takes the package clause and the imports out of code, and
// returns the rest.
func (r *reader) readTopLevel(code Code) Code {
	top, problem := gocode.ParseTopLevel(code.Text)
	if r.reportGo(code.Start, problem) {
		return Code{}
	}
	program := &r.spec.Program
	cut := func(start, end int) Code { return Code{code.Start + source.Pos(start), code.Text[start:end]} }
	if top.Package != "" {
		if program.Package != "" {
			r.problems.Errorf(source.SpanOf(code.Start+source.Pos(strings.LastIndex(code.Text[:top.PackageEnd], "package")), len("package")),
				"the grammar has a package clause already").Mend("remove this one")
		}
		program.Package, program.PackageClause = top.Package, cut(0, top.PackageEnd)
	}
	if top.ImportsEnd > top.PackageEnd {
		program.Imports = append(program.Imports, cut(top.PackageEnd, top.ImportsEnd))
	}
	for _, d := range top.Declared {
		program.Declared[d.Name] = source.SpanOf(code.Start+source.Pos(d.Offset), len(d.Name))
	}
	return cut(top.ImportsEnd, len(code.Text))
}
