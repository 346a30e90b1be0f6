package main

import (
	"bytes"
	"go/format"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/anoa-parser/anoa/cmd/internal/replay"
)

const testdata = "../../testdata"

// invoke runs anoa within the test.
func invoke(args ...string) (stdout, stderr string, status int) {
	var out, err strings.Builder
	status = run(args, streams{strings.NewReader(""), &out, &err})
	return out.String(), err.String(), status
}

func contents(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func create(t *testing.T, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func execute(t *testing.T, dir string, command ...string) string {
	t.Helper()
	out, err := replay.Run(dir, "", command...)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

// TestPrograms generates each NAME.y of these folders into a package of its
// own, with the folder's shared.go.txt if there is one. With NAME.want, the
// program prints that, and is clean for gofmt and go vet. With NAME.error,
// generation fails with that in its message, and writes nothing. A line
// "// flags: …" gives flags to anoa.
func TestPrograms(t *testing.T) {
	t.Parallel()
	module := t.TempDir()
	create(t, filepath.Join(module, "go.mod"), "module programs\n\ngo 1.21\n")
	wants := make(map[string]string)
	for _, folder := range []string{"cases", "features", "gostyle", "inplace"} {
		paths, _ := filepath.Glob(filepath.Join(testdata, folder, "*.y"))
		if len(paths) == 0 {
			t.Fatalf("%s holds no grammar", folder)
		}
		for _, path := range paths {
			stem := strings.TrimSuffix(path, ".y")
			name := folder + "-" + filepath.Base(stem)
			if generateProgram(t, path, filepath.Join(module, name)) {
				wants[name] = stem + ".want"
			}
		}
	}
	execute(t, module, "go", "vet", "./...")
	execute(t, module, "go", "build", "-ldflags=-s -w", "-o", "bin/", "./...")
	for name, path := range wants {
		got := execute(t, module, filepath.Join(module, "bin", name))
		if diff := cmp.Diff(contents(t, path), got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func generateProgram(t *testing.T, path, dir string) (generated bool) {
	text, grammar, output := contents(t, path), filepath.Join(dir, filepath.Base(path)), filepath.Join(dir, "y.go")
	create(t, grammar, text)
	args := []string{"-o", output, "-v", filepath.Join(dir, "y.output"), grammar}
	if flags := regexp.MustCompile(`(?m)^// flags: (.*)`).FindStringSubmatch(text); flags != nil {
		args = append(strings.Fields(flags[1]), args...)
	}
	_, stderr, status := invoke(args...)
	if want, err := os.ReadFile(strings.TrimSuffix(path, ".y") + ".error"); err == nil {
		if files, _ := os.ReadDir(dir); status != 1 || len(files) != 1 || !strings.Contains(stderr, strings.TrimSpace(string(want))) {
			t.Errorf("%s: status %d and %d files, want an error with %q:\n%s", path, status, len(files), want, stderr)
		}
		return false
	}
	if status != 0 {
		t.Errorf("%s: %s", path, stderr)
		return false
	}
	code := []byte(contents(t, output))
	if formatted, err := format.Source(code); err != nil || !bytes.Equal(formatted, code) {
		t.Errorf("%s: gofmt changes the parser: %v\n%s", path, err, cmp.Diff(string(code), string(formatted)))
	}
	if shared, err := os.ReadFile(filepath.Join(filepath.Dir(path), "shared.go.txt")); err == nil {
		create(t, filepath.Join(dir, "shared.go"), string(shared))
	}
	return true
}

// TestInPlaceOracle makes sure that what testdata/inplace wants is what goyacc does.
func TestInPlaceOracle(t *testing.T) {
	t.Parallel()
	module := t.TempDir()
	create(t, filepath.Join(module, "go.mod"), "module programs\n\ngo 1.21\n")
	execute(t, "", "go", "build", "-o", filepath.Join(module, "goyacc.exe"), "golang.org/x/tools/cmd/goyacc")
	paths, _ := filepath.Glob(filepath.Join(testdata, "inplace", "*.y"))
	for _, path := range paths {
		dir := filepath.Join(module, filepath.Base(path))
		create(t, filepath.Join(dir, "g.y"), contents(t, path))
		execute(t, dir, filepath.Join(module, "goyacc.exe"), "g.y")
		if diff := cmp.Diff(contents(t, strings.TrimSuffix(path, ".y")+".want"), execute(t, dir, "go", "run", ".")); diff != "" {
			t.Errorf("%s (-want +goyacc):\n%s", path, diff)
		}
	}
}
