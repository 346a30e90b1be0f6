package replay

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/emit"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

var (
	seed     = flag.Uint64("seed", 1, "of the random grammars")
	grammars = flag.Int("grammars", 42, "how many random grammars each test tries")
)

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func needBison(t *testing.T) {
	for _, tool := range []string{"bison", "gcc"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") != "" {
			t.Fatal(err)
		} else if err != nil {
			t.Skip(err)
		}
	}
}

func buildGoyacc(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "goyacc.exe")
	must(Run("", "", "go", "build", "-o", path, "golang.org/x/tools/cmd/goyacc"))(t)
	return path
}

// read returns nil for a grammar that the dialect refuses.
func read(t *testing.T, text string, dialect grammar.Dialect, defines ...string) (*Grammar, *lalr.Table) {
	options := yaccfront.Options{Defines: map[string]string{"dialect": dialect.String()}}
	for _, define := range defines {
		name, value, _ := strings.Cut(define, " ")
		options.Defines[name] = value
	}
	spec, _ := yaccfront.Read(source.NewFile("g.y", text), options)
	if spec == nil {
		return nil, nil
	}
	g := New(spec)
	g.Defines = defines
	return g, must(lalr.Build(spec.Grammar, spec.Construction))(t)
}

// generate adds a parser to m: goyacc's, or ours if that is "".
func generate(t *testing.T, m *Module, text, goyacc string) int {
	number, dir, err := m.Add(text)
	must(dir, err)(t)
	if goyacc != "" {
		must(Run(dir, "", goyacc, "-l", "-v", "", "g.y"))(t)
		return number
	}
	spec, problems := yaccfront.Read(source.NewFile("g.y", text), yaccfront.Options{})
	if spec == nil {
		t.Fatalf("%v\n%s", problems, text)
	}
	code, problems := emit.Prepare(spec, emit.Options{}).Source(must(lalr.Build(spec.Grammar, spec.Construction))(t))
	if err := os.WriteFile(filepath.Join(dir, "y.go"), code, 0o666); err != nil || problems.Failed() {
		t.Fatal(err, problems)
	}
	return number
}

// A trial is one grammar with its parsers in a Module.
type trial struct {
	*Grammar
	name            string
	table           *lalr.Table
	inputs          []Input
	dropIn, goStyle int // or -1
	oracle          func(program string) []Outcome
}

// judge compares our parsers with the oracle and with the interpreter.
func judge(t *testing.T, m *Module, trials []trial) {
	// Optimising the largest parsers would take minutes.
	program := must(m.Build("-gcflags=-N -l"))(t)
	failing := 0
	for _, trial := range trials {
		got := must(Outcomes(program, trial.dropIn, trial.inputs))(t)
		want, styled := got, []Outcome(nil)
		if trial.oracle != nil {
			want = trial.oracle(program)
		}
		if trial.goStyle >= 0 {
			styled = must(Outcomes(program, trial.goStyle, trial.inputs))(t)
		}
		for i, input := range trial.inputs {
			if want[i].Status == "2" {
				continue // bison's LAC runs out of memory on hidden left recursion
			}
			reference := got[i]
			if !trial.Features { // the interpreter runs no macros
				reference = trial.Interpret(trial.table, input, trial.Settings.LAC)
			}
			if got[i] != want[i] || got[i].Steps != reference.Steps || styled != nil && styled[i] != reference {
				t.Errorf("%s on %v:\n   drop-in %v\n    oracle %v\n reference %v\n  Go style %v", trial.name, input, got[i], want[i], reference, styled[min(i, len(styled)):min(i+1, len(styled))])
				break
			}
			if got[i].Messages != "" {
				failing++
			}
		}
	}
	if failing < 10*len(trials) {
		t.Errorf("only %d inputs had errors, so recovery was hardly tried", failing)
	}
}

func corpus(t *testing.T) map[string]string {
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("ANOA_CORPUS"), "*.y"))
	if os.Getenv("ANOA_CORPUS") == "" {
		t.Skip("ANOA_CORPUS is not set")
	} else if len(paths) == 0 {
		t.Fatal("ANOA_CORPUS holds no grammar")
	}
	texts := make(map[string]string)
	for _, path := range paths {
		texts[filepath.Base(path)] = string(must(os.ReadFile(path))(t))
	}
	return texts
}

func TestCorpusAgainstGoyacc(t *testing.T) {
	texts, goyacc, m := corpus(t), buildGoyacc(t), &Module{Dir: t.TempDir()}
	var trials []trial
	for name, text := range texts {
		original := t.TempDir()
		must(0, os.WriteFile(filepath.Join(original, "g.y"), []byte(text), 0o666))(t)
		said, err := Run(original, "", goyacc, "-o", "y.txt", "g.y")
		if err != nil {
			continue // it is for bison only
		}
		g, table := read(t, text, grammar.Goyacc)
		if g == nil {
			t.Fatalf("%s is refused", name)
		}
		shiftReduce, reduceReduce := table.CountConflicts()
		counts := fmt.Sprintf("\n%d shift/reduce, %d reduce/reduce conflicts reported", shiftReduce, reduceReduce)
		if !strings.Contains(string(must(os.ReadFile(filepath.Join(original, "y.output")))(t)), counts) {
			t.Errorf("%s: we count%s, and goyacc says %s", name, counts, said)
		}
		trials = append(trials, againstGoyacc(t, m, goyacc, name, g, table, 600))
	}
	judge(t, m, trials)
}

func againstGoyacc(t *testing.T, m *Module, goyacc, name string, g *Grammar, table *lalr.Table, count int) trial {
	inputs := Inputs(table, 1, count, 60)
	theirs := generate(t, m, g.Text(DropIn), goyacc)
	return trial{g, name, table, inputs, generate(t, m, g.Text(DropIn), ""), generate(t, m, g.Text(GoStyle), ""),
		func(program string) []Outcome { return must(Outcomes(program, theirs, inputs))(t) }}
}

func againstBison(t *testing.T, m *Module, name string, g *Grammar, table *lalr.Table, count int, styled bool) trial {
	inputs := Inputs(table, 1, count, 60)
	trial := trial{g, name, table, inputs, generate(t, m, g.Text(DropIn), ""), -1, func(string) []Outcome {
		return must(Outcomes(must(BuildC(t.TempDir(), g.Text(C)))(t), 0, inputs))(t)
	}}
	if styled {
		trial.goStyle = generate(t, m, g.Text(GoStyle), "")
	}
	return trial
}

func TestCorpusAgainstBison(t *testing.T) {
	needBison(t)
	m := &Module{Dir: t.TempDir()}
	var trials []trial
	for name, text := range corpus(t) {
		g, table := read(t, text, grammar.Bison)
		if g == nil {
			t.Fatalf("%s is refused", name)
		}
		// The largest have their Go style tried beside goyacc.
		trials = append(trials, againstBison(t, m, name, g, table, 600, len(table.States) < 4000))
	}
	judge(t, m, trials)
}

// randomGrammar returns a small grammar with precedence and error rules.
func randomGrammar(random *rand.Rand, emptyRules bool, directives ...string) string {
	var b strings.Builder
	b.WriteString("%token <x> 'a' 'b' 'c'\n%token <y> 'd' 'e'\n%type <x> A B\n%type <z> C\n")
	for _, i := range random.Perm(5)[:random.IntN(6)] {
		fmt.Fprintf(&b, "%s '%c'\n", directives[random.IntN(len(directives))], 'a'+i)
	}
	b.WriteString("%%\n")
	symbols := strings.Fields("'a' 'b' 'c' 'd' 'e' 'a' 'b' 'c' A B C D A B C D error")
	for _, lhs := range "ABCD" {
		for range 1 + random.IntN(4) {
			fmt.Fprintf(&b, "%c:", lhs)
			length := random.IntN(5)
			if !emptyRules {
				length = max(length, 1)
			}
			for k := range length {
				if emptyRules && random.IntN(15) == 0 && k > 0 {
					b.WriteString(" {}")
				}
				b.WriteString(" " + symbols[random.IntN(len(symbols))])
			}
			if random.IntN(8) == 0 {
				b.WriteString(" %prec " + symbols[random.IntN(5)])
			}
			b.WriteString(" {} ;\n")
		}
	}
	return b.String()
}

// usable reports whether all of a grammar is in use, so that rewriting it
// changes nothing, and whether it accepts anything.
func usable(g *Grammar, table *lalr.Table) bool {
	if g == nil {
		return false
	}
	for r := range g.Rules {
		if !g.Grammar.Useful(grammar.RuleID(r)) {
			return false
		}
	}
	return len(Sentences(table, 1, 1, 20)) > 0
}

// isCyclic reports whether a nonterminal derives itself. Bison's LAC can then
// hang while it lists the expected tokens.
func isCyclic(g *grammar.Grammar) bool {
	// Without a cycle, no chain of derived nonterminals is longer than the rules.
	longest := make([]int, len(g.Symbols))
	for range len(g.Rules) + 1 {
		for _, rule := range g.Rules {
			solid := slices.DeleteFunc(slices.Clone(rule.RHS), g.Nullable)
			for _, s := range rule.RHS {
				if len(solid) == 0 || len(solid) == 1 && solid[0] == s {
					longest[rule.LHS] = max(longest[rule.LHS], longest[s]+1)
				}
			}
		}
	}
	return slices.Max(longest) > len(g.Rules)
}

func TestRandomAgainstBison(t *testing.T) {
	needBison(t)
	variants := [][]string{
		nil, {"lr.type ielr"}, {"lr.type canonical-lr"}, {"parse.lac full"},
		{"lr.type ielr", "parse.lac full"}, {"lr.default-reduction consistent"}, {"lr.default-reduction accepting", "parse.lac full"},
	}
	random, m := rand.New(rand.NewPCG(*seed, 2)), &Module{Dir: t.TempDir()}
	var trials []trial
	for len(trials) < *grammars {
		text, defines := randomGrammar(random, true, "%left", "%right", "%nonassoc", "%precedence"), variants[len(trials)%len(variants)]
		if g, table := read(t, text, grammar.Bison, defines...); usable(g, table) && !(g.Settings.LAC && isCyclic(g.Grammar)) {
			g.Features = len(trials)%3 == 0
			trials = append(trials, againstBison(t, m, fmt.Sprint(defines, g.Features, "\n", text), g, table, 200, !g.Features))
		}
	}
	judge(t, m, trials)
}

func TestRandomAgainstGoyacc(t *testing.T) {
	random, m, goyacc := rand.New(rand.NewPCG(*seed, 3)), &Module{Dir: t.TempDir()}, buildGoyacc(t)
	var trials []trial
	for len(trials) < *grammars {
		// goyacc loses lookaheads where rules are empty, so there the
		// interpreter alone is the judge.
		emptyRules := len(trials)%3 == 0
		text := randomGrammar(random, emptyRules, "%left", "%right", "%nonassoc")
		if g, table := read(t, text, grammar.Goyacc); usable(g, table) {
			trial := againstGoyacc(t, m, goyacc, text, g, table, 200)
			if emptyRules {
				trial.oracle = nil
			}
			trials = append(trials, trial)
		}
	}
	judge(t, m, trials)
}
