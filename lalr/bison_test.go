package lalr_test

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

var (
	seeds = flag.Uint64("seeds", 200, "the number of random grammars in each test")
	wide  = flag.Bool("wide", false, "also compare the automata that bison is slow to build")
)

func TestRandomGrammarsHaveBisonsAutomaton(t *testing.T) {
	for _, method := range []string{"lalr", "ielr", "canonical-lr"} {
		t.Run(method, func(t *testing.T) {
			for seed := range *seeds {
				with := defines{"lr.type": method, "lr.keep-unreachable-state": fmt.Sprint(seed%3 == 0)}
				if choice := seed / 6 % 4; choice < 3 {
					with["lr.default-reduction"] = []string{"most", "consistent", "accepting"}[choice]
				}
				// Given useless rules, bison 3.8 loses lookaheads when it splits
				// states, or fails an assertion.
				text := randomGrammar(seed, method == "lalr")
				if difference := compareWithBison(t, text, with); difference != "" {
					t.Errorf("seed %d, %v: %s\n%s", seed, with, difference, text)
				}
			}
		})
	}
}

// compareWithBison describes the first state that is not as bison has it.
func compareWithBison(t *testing.T, text string, with defines) string {
	want := parseReport(runBison(t, text, with))
	with["dialect"] = "bison"
	spec := read(t, text, with)
	got := describe(build(t, spec.Grammar, spec.Construction))
	if len(got) != len(want) {
		return fmt.Sprintf("%d states, and bison has %d", len(got), len(want))
	}
	for s := range got {
		slices.Sort(got[s])
		if slices.Sort(want[s]); !slices.Equal(got[s], want[s]) {
			return fmt.Sprintf("state %d is\n\t%s\nand bison's is\n\t%s", s, strings.Join(got[s], "\n\t"), strings.Join(want[s], "\n\t"))
		}
	}
	return ""
}

// runBison returns bison's report on a grammar.
func runBison(t *testing.T, text string, with defines) string {
	if _, err := exec.LookPath("bison"); err != nil && os.Getenv("CI") == "" {
		t.Skip("bison is not installed")
	}
	dir := t.TempDir()
	defer os.RemoveAll(dir)
	if err := os.WriteFile(filepath.Join(dir, "g.y"), []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	// An empty skeleton saves the time that writing a parser would take.
	bison := exec.Command("bison", "-Wnone", "--skeleton", os.DevNull, "--report", "states", "g.y")
	for name, value := range with {
		bison.Args = append(bison.Args, "-F"+name+"="+value)
	}
	bison.Dir, bison.Env = dir, append(os.Environ(), "LC_ALL=C")
	// A %expect that is not met fails the run, but leaves the report.
	messages, failure := bison.CombinedOutput()
	report, err := os.ReadFile(filepath.Join(dir, "g.output"))
	if err != nil {
		t.Fatalf("bison: %v\n%s", failure, messages)
	}
	return string(report)
}

// parseReport returns the facts of each state, worded as describe words them.
func parseReport(report string) [][]string {
	sections := strings.Split(report, "\nState 0\n")
	var states [][]string
	for section := range strings.SplitSeq(sections[1], "\nState ") {
		var facts []string
		for line := range strings.Lines(section) {
			words := strings.Fields(line)
			if len(words) < 2 || words[0][0] >= '0' && words[0][0] <= '9' || strings.Contains(line, " [reduce using") {
				continue
			}
			if strings.Contains(line, " reduce using rule ") {
				words = words[:len(words)-1] // the rule's name
			}
			facts = append(facts, strings.Join(words, " "))
		}
		// Where the default rule wins a conflict, the report lists the token too.
		if last := slices.IndexFunc(facts, func(fact string) bool { return strings.HasPrefix(fact, "$default reduce") }); last >= 0 {
			byDefault := facts[last]
			facts = slices.DeleteFunc(facts, func(fact string) bool {
				return fact != byDefault && strings.HasSuffix(fact, strings.TrimPrefix(byDefault, "$default"))
			})
		}
		states = append(states, facts)
	}
	for line := range strings.Lines(sections[0]) {
		var s int
		if _, err := fmt.Sscanf(line, "State %d conflicts:", &s); err == nil {
			_, counts, _ := strings.Cut(strings.TrimSpace(line), ": ")
			states[s] = append(states[s], strings.Split(counts, ", ")...)
		}
	}
	return states
}

// describe returns the actions, gotos and counts of conflicts of each state.
func describe(table *lalr.Table) [][]string {
	g := table.Grammar
	states := make([][]string, len(table.States))
	conflicts := make([][2]int, len(states))
	for _, c := range table.Conflicts {
		conflicts[c.State][c.Kind]++
	}
	for s := range lalr.State(len(states)) {
		add := func(format string, args ...any) { states[s] = append(states[s], fmt.Sprintf(format, args...)) }
		byDefault := table.Rows[s].Default
		for token := range g.Tokens() {
			switch action, explicit := table.ExplicitAction(s, token); {
			case !explicit:
			case action.Kind == lalr.Error:
				add("%s error (nonassociative)", g.Name(token))
			case action.Kind != lalr.Reduce:
				add("%s shift, and go to state %d", g.Name(token), action.Target)
			case action.Rule != byDefault:
				add("%s reduce using rule %d", g.Name(token), action.Rule)
			}
		}
		if table.IsFinal(s) {
			add("$default accept")
		} else if byDefault != grammar.NoRule {
			add("$default reduce using rule %d", byDefault)
		}
		for _, target := range table.States[s].Gotos {
			add("%s go to state %d", g.Name(table.States[target].Symbol), target)
		}
		for kind, count := range conflicts[s] {
			if count > 0 {
				add("%d %v", count, lalr.ConflictKind(kind))
			}
		}
	}
	return states
}
