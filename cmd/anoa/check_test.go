package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func runCheck(args ...string) (output string, status int) {
	var out strings.Builder
	status = run(append([]string{"check"}, args...), streams{strings.NewReader(""), &out, &out})
	return out.String(), status
}

// checkReport is the part of the JSON that the tests read.
type checkReport struct {
	Diagnostics []struct {
		Line          int
		Message, Hint string
	}
	Conflicts []struct {
		Count    int
		Examples []struct{ Symbols []string }
	}
}

func runCheckJSON(t *testing.T, args ...string) (report checkReport, status int) {
	t.Helper()
	output, status := runCheck(append(args, "-json")...)
	if err := json.Unmarshal([]byte(output), &report); err != nil {
		t.Fatalf("%v in %s", err, output)
	}
	return report, status
}

// TestMistakes checks each grammar in testdata/mistakes. It has one mistake, on
// the line that ends in "// here", and NAME.want holds the message.
func TestMistakes(t *testing.T) {
	t.Chdir("../../testdata/mistakes")
	paths, _ := filepath.Glob("*.y")
	if len(paths) < 30 {
		t.Fatalf("only %d mistakes were found", len(paths))
	}
	jargon := regexp.MustCompile(`participle|unexpected token|<EOF>|\b(Trimmed|Punct|Verbatim|Head|Symbol|Entry|Element|RightSides)\b|yyDollar|yyVAL|%!`)
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			line := 1 + slices.IndexFunc(strings.Split(string(text), "\n"), func(line string) bool { return strings.HasSuffix(line, "// here") })
			// The parser's place is outside any module, which spares running the go command.
			args := []string{"-W", "none", "-o", "/y.go", path}
			report, status := runCheckJSON(t, args...)
			if d := report.Diagnostics; status != 1 || len(d) != 1 || d[0].Line != line || d[0].Hint == "" || jargon.MatchString(d[0].Message+d[0].Hint) {
				t.Errorf("status %d with %+v; want 1, with one plain error on line %d that has a mend", status, d, line)
			}

			got, _ := runCheck(args...)
			golden := strings.TrimSuffix(path, ".y") + ".want"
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

// TestCheckCorpus expects an example for as many conflicts as bison counts.
func TestCheckCorpus(t *testing.T) {
	folder := os.Getenv("ANOA_CORPUS")
	if folder == "" {
		t.Skip("ANOA_CORPUS is not set")
	}
	index, err := os.ReadFile(filepath.Join(folder, "index.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(index)), "\n")[1:] {
		fields := strings.Split(row, "\t")
		shiftReduce, _ := strconv.Atoi(fields[3])
		reduceReduce, _ := strconv.Atoi(fields[4])
		if shiftReduce+reduceReduce == 0 {
			continue
		}
		report, _ := runCheckJSON(t, "-dialect", "bison", "-budget", "1000", "-o", "/y.go", filepath.Join(folder, fields[0]+".y"))
		explained := 0
		for _, c := range report.Conflicts {
			if len(c.Examples) == 2 && len(c.Examples[0].Symbols) > 0 && len(c.Examples[1].Symbols) > 0 {
				explained += c.Count
			}
		}
		if explained != shiftReduce+reduceReduce {
			t.Errorf("%s: %d conflicts have an example, of %d", fields[0], explained, shiftReduce+reduceReduce)
		}
	}
}
