package port_test

import (
	"flag"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/anoa-parser/anoa/emit"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/port"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// samples returns the grammars in testdata/port, by their paths.
func samples(t testing.TB) map[string][]byte {
	paths, _ := filepath.Glob("../../testdata/port/*.y")
	if len(paths) == 0 {
		t.Fatal("there are no grammars to port")
	}
	texts := make(map[string][]byte)
	for _, path := range paths {
		var err error
		if texts[path], err = os.ReadFile(path); err != nil {
			t.Fatal(err)
		}
	}
	return texts
}

func TestGolden(t *testing.T) {
	for path, data := range samples(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			got, golden := mustPort(t, string(data)), strings.TrimSuffix(path, ".y")+".ported"
			if *update {
				if err := os.WriteFile(golden, []byte(got), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			want, err := os.ReadFile(golden)
			if diff := cmp.Diff(string(want), got); err != nil || diff != "" {
				t.Errorf("%v (-want +got):\n%s", err, diff)
			}
		})
	}
}

func TestRefusals(t *testing.T) {
	for _, test := range []struct{ text, name, want string }{
		{"%{ package p %} %% s: ;", "p", "Go already"},
		{"%% s: ;", "func", "name of a Go package"},
		{"%% s: ;", "", "name of a Go package"},
	} {
		spec, _ := read(test.text)
		result, problems := port.ToGo(spec, port.Options{Package: test.name})
		if result != nil || !problems.Failed() || !strings.Contains(problems[0].Message, test.want) {
			t.Errorf("%s in package %q: got %v, want an error with %q", test.text, test.name, problems, test.want)
		}
	}
}

func FuzzPort(f *testing.F) {
	for _, data := range samples(f) {
		f.Add(string(data))
	}
	f.Add("%% s: 'a' { $$ = $1 + 1; } s | %empty;")
	f.Add("%union { int a; T *b; } %token <a> if %type <b> s %% s: if { $$ = 0; };")
	f.Add("%define api.value.type union %param {int *n} %token <long> a.b %% s: a.b { *n = 1; };")
	f.Add("%define dialect goyacc %% s: 'a' { $$ = $1 + 1; };")
	f.Add("%union { int a[08]; } %token <a> X %rule p(X) <X>: X { $$ = $1; }; %% s: p(X);")
	f.Fuzz(func(t *testing.T, text string) {
		// These ask for more than bison can, or for Go that the file does not have.
		if spec, _ := read(text); spec != nil && !spec.IsGo() && !spec.Settings.GoStyle && len(spec.ErrorExamples) == 0 && len(text) < 5000 {
			mustPort(t, text)
		}
	})
}

func read(text string) (*yaccfront.Spec, source.Diagnostics) {
	file, problems := source.Decode("g.y", []byte(text))
	if problems.Failed() {
		return nil, problems
	}
	return yaccfront.Read(file, yaccfront.Options{})
}

// mustPort ports a grammar, and checks all that ToGo promises of any.
func mustPort(t *testing.T, text string) string {
	t.Helper()
	before, problems := read(text)
	if before == nil {
		t.Fatalf("%s\n%v", text, problems)
	}
	result, problems := port.ToGo(before, port.Options{Package: "p"})
	if result == nil {
		t.Fatal(problems)
	}
	after, problems := read(result.Text)
	if after == nil || len(after.Refusals) > 0 {
		t.Fatalf("%s\nis refused: %v", result.Text, problems)
	}
	if !reflect.DeepEqual(shapeOf(before), shapeOf(after)) {
		t.Fatalf("%s\nis another grammar (-before +after):\n%s", result.Text, cmp.Diff(shapeOf(before), shapeOf(after)))
	}
	left := result.Left
	if marks := strings.Count(result.Text, port.Mark); marks != left.Actions+left.Types+left.Blocks+left.Directives && !strings.Contains(text, "TODO") {
		t.Errorf("%s\nhas %d marks, and counts %+v", result.Text, marks, left)
	}
	if err := typeCheck(after); err != nil {
		t.Errorf("%s\ndoes not build: %v", result.Text, err)
	}
	return result.Text
}

// shapeOf lists all that decides the automaton, and the codes of the tokens.
func shapeOf(spec *yaccfront.Spec) []string {
	g := spec.Grammar
	shape := []string{fmt.Sprint(g.Dialect, spec.Construction, g.NumTokens)}
	for s, symbol := range g.Symbols {
		shape = append(shape, fmt.Sprint(symbol.Precedence, spec.Symbols[s].Code))
	}
	for _, rule := range g.Rules {
		shape = append(shape, fmt.Sprint(rule))
	}
	return shape
}

var standardLibrary = sync.OnceValue(importer.Default)

func typeCheck(spec *yaccfront.Spec) error {
	table, err := lalr.Build(spec.Grammar, spec.Construction)
	if err != nil {
		return err
	}
	code, problems := emit.Prepare(spec, emit.Options{}).Source(table)
	if problems.Failed() {
		return fmt.Errorf("%v", problems)
	}
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "g.go", code, parser.SkipObjectResolution)
	if err == nil {
		_, err = (&types.Config{Importer: standardLibrary()}).Check("p", files, []*ast.File{file}, nil)
	}
	return err
}
