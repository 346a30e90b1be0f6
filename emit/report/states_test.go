package report

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// Once the verbs are changed, the states are bison's to the last space.
func TestStatesMatchBisonsLineByLine(t *testing.T) {
	needTool(t, "bison")
	reword := strings.NewReplacer(
		"shift, and go to state ", "shift ", "go to state ", "goto ", "reduce using rule ", "reduce ",
		"(nonassociative)", "(%nonassoc)", " . ", " • ", " .\n", " •\n")
	ourRemarks := regexp.MustCompile(`\n(    (precedence|\S+ conflict) on .*\n)+`)
	for _, path := range grammars("awk", "anko", "jq", "promql") {
		if filepath.Base(path) == "hostile.y" {
			continue // bison spells and measures such names by the locale
		}
		folder := t.TempDir()
		bison := exec.Command("bison", "-Wnone", "--skeleton", os.DevNull, "-v", "-o", filepath.Join(folder, "g.c"), path)
		bison.Env = append(os.Environ(), "LC_ALL=C")
		if messages, err := bison.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, messages)
		}
		_, want, _ := strings.Cut(reword.Replace(string(must(os.ReadFile(filepath.Join(folder, "g.output"))))), "\nState 0\n")

		spec, table := load(t, path)
		_, got, _ := strings.Cut(written(t, func(w io.Writer) error { return States(w, spec, table) }), "\nState 0\n")
		got = ourRemarks.ReplaceAllString(got[:strings.LastIndex(got, "\n\n\n")+1], "")
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-bison +anoa):\n%.2000s", path, diff)
		}
	}
}

func BenchmarkStatesOfPostgres(b *testing.B) {
	if os.Getenv("ANOA_CORPUS") == "" {
		b.Skip("ANOA_CORPUS is not set")
	}
	spec, table := load(b, filepath.Join(os.Getenv("ANOA_CORPUS"), "postgres.y"))
	for b.Loop() {
		if err := States(io.Discard, spec, table); err != nil {
			b.Fatal(err)
		}
	}
}
