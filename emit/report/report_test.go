package report

import (
	"encoding/json"
	"errors"
	"flag"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

var update = flag.Bool("update", false, "rewrite the golden files")

const testdata = "../../testdata/"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func load(t testing.TB, path string) (*yaccfront.Spec, *lalr.Table) {
	t.Helper()
	file := source.NewFile(filepath.Base(path), string(must(os.ReadFile(path))))
	spec, problems := yaccfront.Read(file, yaccfront.Options{Defines: map[string]string{"dialect": "bison"}})
	if spec == nil {
		t.Fatal(problems)
	}
	return spec, must(lalr.Build(spec.Grammar, spec.Construction))
}

// grammars returns the paths of our own grammars, and of those of the corpus
// that are named, if it is at hand.
func grammars(corpus ...string) []string {
	paths := append(must(filepath.Glob(testdata+"textbook/*.y")), must(filepath.Glob(testdata+"reports/*.y"))...)
	for _, name := range corpus {
		if folder := os.Getenv("ANOA_CORPUS"); folder != "" {
			paths = append(paths, filepath.Join(folder, name+".y"))
		}
	}
	return paths
}

// needTool skips a test whose oracle is missing, except in CI.
func needTool(t *testing.T, name string) {
	if _, err := exec.LookPath(name); err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
}

// reports returns a writer for each report that has a golden file, by the file's name.
func reports(t *testing.T) map[string]func(io.Writer) error {
	spec, table := load(t, testdata+"reports/statements.y")
	operators, _ := load(t, testdata+"textbook/unary-minus.y")
	return map[string]func(io.Writer) error{
		"statements.output":         func(w io.Writer) error { return States(w, spec, table) },
		"statements.txt":            func(w io.Writer) error { return LR(w, Text, spec, table) },
		"statements.json":           func(w io.Writer) error { return LR(w, JSON, spec, table) },
		"statements.dot":            func(w io.Writer) error { return LR(w, Dot, spec, table) },
		"statements.ll1.txt":        func(w io.Writer) error { return Predictive(w, Text, spec) },
		"statements.ll1.json":       func(w io.Writer) error { return Predictive(w, JSON, spec) },
		"statements.classes.json":   func(w io.Writer) error { return Classes(w, JSON, spec) },
		"unary-minus.operator.txt":  func(w io.Writer) error { return Operator(w, Text, operators) },
		"unary-minus.operator.json": func(w io.Writer) error { return Operator(w, JSON, operators) },
	}
}

func written(t testing.TB, write func(io.Writer) error) string {
	t.Helper()
	var out strings.Builder
	if err := write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// withoutArrays leaves out the compacted table, whose layout is not ours to fix.
func withoutArrays(report string) string {
	if before, rest, found := strings.Cut(report, "\nCompacted table"); found {
		return before + rest[strings.LastIndex(rest, "\n\n"):]
	}
	if before, _, found := strings.Cut(report, ",\n  \"compacted\""); found {
		return before + "\n}\n"
	}
	return report
}

func TestGoldenFiles(t *testing.T) {
	for name, write := range reports(t) {
		path, got := testdata+"reports/"+name, withoutArrays(written(t, write))
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		if diff := cmp.Diff(string(must(os.ReadFile(path))), got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestEveryJSONFieldIsDocumented(t *testing.T) {
	manual := string(must(os.ReadFile("../../docs/reports.md")))
	undocumented := make(map[string]bool)
	var visit func(any)
	visit = func(value any) {
		switch value := value.(type) {
		case []any:
			for _, element := range value {
				visit(element)
			}
		case map[string]any:
			for key, element := range value {
				if visit(element); !strings.Contains(manual, "`"+key+"`") {
					undocumented[key] = true
				}
			}
		}
	}
	for name, write := range reports(t) {
		if strings.HasSuffix(name, ".json") {
			visit(decode[any](t, written(t, write)))
		}
	}
	if len(undocumented) > 0 {
		t.Error(undocumented)
	}
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, io.ErrShortWrite }

func TestWriteErrorsAreReturned(t *testing.T) {
	for name, write := range reports(t) {
		if err := write(fullDisk{}); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
