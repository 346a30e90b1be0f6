package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
)

// printedBy runs the command in this process, and returns its standard output.
func printedBy(t *testing.T, args ...string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	if status := run(args, streams{strings.NewReader(""), &stdout, &stderr}); status != 0 && stdout.Len() == 0 {
		t.Fatalf("anoa %q: status %d\n%s", args, status, &stderr)
	}
	return stdout.String()
}

func TestReportHasTheTextbookCounts(t *testing.T) {
	const folder = "../../testdata/textbook/"
	expected, err := os.ReadFile(folder + "expected.tsv")
	if err != nil {
		t.Fatal(err)
	}
	classOf := map[string]int{"lr0": 0, "slr": 1, "lalr": 2, "ielr": 3, "lr1": 3}
	for _, row := range strings.Split(strings.TrimSpace(string(expected)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		name, method := cells[0], cells[1]
		var got struct {
			Summary   map[string]int
			Decisions []any
			Classes   []struct{ Member bool }
		}
		for _, flag := range []string{"-method=" + method, "-classes"} {
			if err := json.Unmarshal([]byte(printedBy(t, "report", "-format", "json", "-dialect", "bison", flag, folder+name+".y")), &got); err != nil {
				t.Fatal(err)
			}
		}
		if counts := fmt.Sprint(got.Summary["states"], got.Summary["shift_reduce"], got.Summary["reduce_reduce"]); counts != strings.Join(cells[2:], " ") {
			t.Errorf("%s: got %s", row, counts)
		}
		if want := cells[3] == "0" && cells[4] == "0" && len(got.Decisions) == 0; got.Classes[classOf[method]].Member != want {
			t.Errorf("%s: -classes says %t", row, !want)
		}
	}
}
