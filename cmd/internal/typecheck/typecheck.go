// Package typecheck checks the Go in a grammar within its package, without
// writing the parser.
package typecheck

import (
	"errors"
	"fmt"
	"go/types"
	"path/filepath"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// GrammarName is how the line directives of the parser must name the grammar.
// Its real path might hold characters that a directive cannot.
const GrammarName = "grammar.y"

// Run returns the type errors of parser, which is generated from spec and
// belongs at output, or beside the grammar if that is "". The error says why
// types could not be checked at all.
func Run(spec *yaccfront.Spec, parser []byte, output string) (source.Diagnostics, error) {
	if output == "" {
		output = filepath.Join(filepath.Dir(spec.File.Name), "anoa_overlay_parser.go")
	}
	output, err := filepath.Abs(output)
	if err != nil {
		return nil, err
	}
	pkg, err := load(output, overlay(output, spec.Settings.Prefix, parser))
	if err != nil {
		return nil, err
	}

	var problems source.Diagnostics
	ours := false // whether the latest error is kept
	for _, e := range pkg.TypeErrors {
		span := placeOf(spec.File, e)
		if detail, continues := strings.CutPrefix(e.Msg, "\t"); continues {
			if ours {
				problems[len(problems)-1].See(span, detail)
			}
			continue
		}
		// The other files of the package are the compiler's to judge.
		if ours = e.Fset.PositionFor(e.Pos, false).Filename == output; ours {
			problems = append(problems, reword(spec, span, e.Msg))
		}
	}
	return problems, nil
}

func load(output string, overlay map[string][]byte) (*packages.Package, error) {
	if !inModule(filepath.Dir(output)) {
		return nil, errors.New("the grammar is outside a Go module")
	}
	config := &packages.Config{
		Mode:    packages.NeedName | packages.NeedCompiledGoFiles | packages.NeedImports | packages.NeedSyntax | packages.NeedTypes,
		Dir:     filepath.Dir(output),
		Overlay: overlay,
	}
	loaded, err := packages.Load(config, ".")
	if err != nil || len(loaded) != 1 {
		return nil, fmt.Errorf("the go command cannot load the package: %s", firstLine(fmt.Sprint(err)))
	}
	pkg := loaded[0]
	for _, e := range pkg.Errors {
		// With a broken file or a folder of two packages, declarations are
		// missing, and errors would be false.
		if e.Kind == packages.ParseError || e.Kind == packages.ListError && !strings.HasPrefix(e.Msg, "#") {
			return nil, fmt.Errorf("the package does not load: %s", firstLine(strings.TrimPrefix(e.Error(), "-: ")))
		}
	}
	for _, file := range pkg.Syntax {
		if pkg.Fset.PositionFor(file.FileStart, false).Filename == output {
			return pkg, nil
		}
	}
	return nil, errors.New("build constraints or cgo keep the parser out of its package")
}

// placeOf returns the place of an error in the grammar, if it is there.
func placeOf(file *source.File, e types.Error) source.Span {
	position := e.Fset.Position(e.Pos)
	if filepath.Base(position.Filename) != GrammarName {
		return source.Span{}
	}
	line := file.LineSpan(position.Line)
	start := min(line.Start+source.Pos(max(position.Column-1, 0)), line.End)
	return source.Span{Start: start, End: start}
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
