package counterexample_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

func read(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	spec, problems := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{})
	if spec == nil {
		t.Fatal(problems)
	}
	return spec.Grammar
}

func readFile(t *testing.T, path string) *grammar.Grammar {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return read(t, string(text))
}

// explain returns the groups of g, once the checker has passed them.
func explain(t *testing.T, g *grammar.Grammar, method grammar.Method, budget int) []counterexample.Group {
	t.Helper()
	table, err := lalr.Build(g, grammar.Construction{Method: method})
	if err != nil {
		t.Fatal(err)
	}
	groups := counterexample.Explain(table, counterexample.Options{Budget: budget})
	if err := checkGroups(table, groups); err != nil {
		var rules []string
		for r := range min(len(g.Rules), 30) {
			rules = append(rules, g.RuleString(grammar.RuleID(r)))
		}
		t.Fatalf("%v, %v: %v\n%s", g.Dialect, method, err, strings.Join(rules, "\n"))
	}
	return groups
}

func dump(g *grammar.Grammar, groups []counterexample.Group) string {
	var lines []string
	for _, group := range groups {
		line := fmt.Sprintf("%v: %s", group.Verdict, group.Examples[0].Format(g))
		if group.Verdict != counterexample.Ambiguous {
			line += " / " + group.Examples[1].Format(g)
		}
		if group.Unreachable {
			line += " (unreachable)"
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func TestTextbook(t *testing.T) {
	want := map[string]string{
		"ambiguous-sum.y": "ambiguous: E plus E • plus E",
		"dangling-else.y": "ambiguous: IF expr THEN IF expr THEN stmt • ELSE stmt",
		"not-lalr.y":      "ielr: a c • d / b c • d",
		"not-lrk.y":       "undecided: num • plus num a / num • plus num b",
		"call-or-index.y": "undecided: id '(' id • ')' / id '(' id • ')' ASSIGN expr",
	}
	paths, _ := filepath.Glob("../../testdata/textbook/*.y")
	for _, path := range paths {
		g := readFile(t, path)
		for method := grammar.LALR; method <= grammar.LR1; method++ {
			got := dump(g, explain(t, g, method, 0))
			if line, ok := want[filepath.Base(path)]; ok && method == grammar.LALR {
				if delete(want, filepath.Base(path)); got != line {
					t.Errorf("%s:\ngot  %s\nwant %s", path, got, line)
				}
			}
		}
	}
	if len(want) > 0 {
		t.Errorf("not found: %v", want)
	}
}

func TestExamples(t *testing.T) {
	const cutOff = "%left 'a'\n%%\ns: x 'a' | 'a' 'a' e %s; x: 'a'; e: e '+' e | 'n';"
	doubling := "%%\ns: x n0 'a' | 'x' 'a'; x: 'x'; n40: ;"
	for i := range 40 {
		doubling += fmt.Sprintf("n%d: n%d n%[2]d;", i, i+1)
	}
	tests := []struct {
		name, text string
		method     grammar.Method
		budget     int
		want       string
	}{
		{name: "the short way is cut off", text: strings.Replace(cutOff, "%s", "| 'b' 'b' 'b' e", 1),
			want: "ambiguous: 'b' 'b' 'b' e '+' e • '+' e"},
		{name: "every way is cut off", text: "%define dialect goyacc\n" + strings.Replace(cutOff, "%s", "", 1),
			want: "ambiguous: 'a' 'a' e '+' e • '+' e (unreachable)"},
		{name: "a goto is cut off", text: "%left 'a'\n%%\ns: x 'a' | 'a' y e | 'b' 'b' 'b' e; x: 'a'; y: 'a'; e: e '+' e | 'n';",
			want: "ambiguous: 'b' 'b' 'b' e '+' e • '+' e"},
		{name: "no budget", text: "%%\ne: e '+' e | 'n';", budget: 1,
			want: "undecided: e '+' e • '+' e / e '+' e • '+' e"},
		{name: "second start symbol", text: "%start s e\n%%\ns: 'x' 'x' e; e: e '+' e | 'n';",
			want: "ambiguous: e '+' e • '+' e"},
		{name: "at the end", text: "%%\ns: a | b; a: 'x'; b: 'x';", want: "ambiguous: 'x' • $end"},
		{name: "cycle", text: "%%\ns: s | 'x';", want: "ambiguous: s • $end"},
		{name: "mid-rule action", text: "%%\ns: {} 'a' 'b' | 'a' 'c';", want: "undecided: • 'a' 'c' / • 'a' 'b'"},
		{name: "lookahead that never follows", text: "%%\ns: l '=' r | r; l: '*' r | 'i'; r: l;", method: grammar.SLR,
			want: "ielr: l • '=' r / l • $end"},
		{name: "exponential erasure", text: doubling, want: "undecided: 'x' • 'a' / 'x' • 'a'"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			g := read(t, test.text)
			if got := dump(g, explain(t, g, test.method, test.budget)); got != test.want {
				t.Errorf("got  %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestRepeatable(t *testing.T) {
	g := read(t, "%%\ne: e '+' e | e e | '-' e | a | b | %empty; a: 'x'; b: 'x' | b 'x';")
	if diff := cmp.Diff(explain(t, g, grammar.LALR, 0), explain(t, g, grammar.LALR, 0)); diff != "" {
		t.Error(diff)
	}
}

func TestCorpus(t *testing.T) {
	folder := os.Getenv("ANOA_CORPUS")
	if folder == "" {
		t.Skip("ANOA_CORPUS is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(folder, "*.y"))
	if len(paths) == 0 {
		t.Fatalf("%s holds no grammars", folder)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			groups := explain(t, readFile(t, path), grammar.LALR, 0)
			ambiguous := slices.DeleteFunc(slices.Clone(groups), func(g counterexample.Group) bool { return g.Verdict != counterexample.Ambiguous })
			t.Logf("%d groups, %d ambiguous", len(groups), len(ambiguous))
		})
	}
}
