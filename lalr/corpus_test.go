package lalr_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A record is a line of a table of expected counts, by the names of its columns.
type record map[string]string

func readRecords(t testing.TB, path string) []record {
	lines := strings.Split(strings.TrimSpace(readFile(t, path)), "\n")
	var records []record
	for _, line := range lines[1:] {
		r, cells := make(record), strings.Split(line, "\t")
		for i, column := range strings.Split(lines[0], "\t") {
			r[column] = cells[i]
		}
		records = append(records, r)
	}
	return records
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func corpusPath(t testing.TB, name string) string {
	dir := os.Getenv("ANOA_CORPUS")
	if dir == "" {
		t.Skip("ANOA_CORPUS is not set")
	}
	return filepath.Join(dir, name)
}

func counts(table *lalr.Table) string {
	shiftReduce, reduceReduce := table.CountConflicts()
	return fmt.Sprintf("%d states, %d/%d", len(table.States), shiftReduce, reduceReduce)
}

func TestTextbookCounts(t *testing.T) {
	for _, r := range readRecords(t, "../testdata/textbook/expected.tsv") {
		method, ok := grammar.MethodNamed(r["method"])
		if !ok {
			t.Fatalf("there is no method %s", r["method"])
		}
		g := read(t, readFile(t, "../testdata/textbook/"+r["grammar"]+".y"), nil).Grammar
		want := fmt.Sprintf("%s states, %s/%s", r["states"], r["shift_reduce"], r["reduce_reduce"])
		if got := counts(build(t, g, grammar.Construction{Method: method})); got != want {
			t.Errorf("%s by %v has %s, want %s", r["grammar"], method, got, want)
		}
	}
}

func TestCorpusCounts(t *testing.T) {
	for _, r := range readRecords(t, corpusPath(t, "index.tsv")) {
		t.Run(r["name"], func(t *testing.T) {
			text := readFile(t, corpusPath(t, r["name"]+".y"))
			countsIn := func(dialect string) string {
				return counts(build(t, read(t, text, defines{"dialect": dialect}).Grammar, grammar.Construction{}))
			}
			want := fmt.Sprintf("%s states, %s/%s", r["bison_states"], r["bison_shift_reduce"], r["bison_reduce_reduce"])
			if got := countsIn("bison"); got != want {
				t.Errorf("the bison dialect has %s, want %s", got, want)
			}
			if want := r["goyacc_conflicts"]; want != "refuses" {
				if got := countsIn("goyacc"); !strings.HasSuffix(got, " "+want) {
					t.Errorf("the goyacc dialect has %s, want %s", got, want)
				}
			}
		})
	}
}

func TestCorpusHasBisonsAutomaton(t *testing.T) {
	// The most LALR(1) states that a grammar may have, without and with -wide.
	limits := map[string][2]int{"lalr": {1500, 10_000}, "ielr": {1000, 10_000}, "canonical-lr": {300, 900}}
	for _, r := range readRecords(t, corpusPath(t, "index.tsv")) {
		for _, method := range []string{"lalr", "ielr", "canonical-lr"} {
			if states, _ := strconv.Atoi(r["bison_states"]); states > limits[method][1] || states > limits[method][0] && !*wide {
				continue
			}
			t.Run(r["name"]+"/"+method, func(t *testing.T) {
				if difference := compareWithBison(t, readFile(t, corpusPath(t, r["name"]+".y")), defines{"lr.type": method}); difference != "" {
					t.Error(difference)
				}
			})
		}
	}
}

func TestCanonicalPostgresIsRefused(t *testing.T) {
	g := read(t, readFile(t, corpusPath(t, "postgres.y")), defines{"dialect": "bison"}).Grammar
	_, err := lalr.Build(g, grammar.Construction{Method: grammar.LR1})
	if _, ok := errors.AsType[*lalr.TooLargeError](err); !ok || !strings.Contains(err.Error(), "ielr") {
		t.Errorf("got %v, want a TooLargeError that points to IELR", err)
	}
}

func BenchmarkBuild(b *testing.B) {
	for _, name := range []string{"postgres", "vitess", "dolt-vitess"} {
		g := read(b, readFile(b, corpusPath(b, name+".y")), defines{"dialect": "bison"}).Grammar
		for _, method := range []grammar.Method{grammar.LALR, grammar.IELR} {
			b.Run(name+"/"+method.String(), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					build(b, g, grammar.Construction{Method: method})
				}
			})
		}
	}
}
