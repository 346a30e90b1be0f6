package sample

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// tableOf returns nil for a grammar with errors.
func tableOf(text string) *lalr.Table {
	spec, _ := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{})
	if spec == nil {
		return nil
	}
	table, _ := lalr.Build(spec.Grammar, spec.Construction)
	return table
}

// accepts asks the interpreter, and marks the rules of the tree that it finds.
func accepts(table *lalr.Table, sentence []grammar.Symbol, used []bool) bool {
	result := interpreter.Run(table, sentence, interpreter.Options{})
	if !result.Accepted || len(result.Errors) > 0 || slices.Contains(sentence, grammar.Error) {
		return false
	}
	for trees := []*interpreter.Tree{result.Tree}; len(trees) > 0; trees = append(trees[1:], trees[0].Children...) {
		if r := trees[0].Rule; r != grammar.NoRule {
			used[r] = true
		}
	}
	return true
}

// checkCover returns a coverage, having checked it against the interpreter.
func checkCover(t *testing.T, table *lalr.Table) Coverage {
	t.Helper()
	coverage, used := New(table, 1).Cover(12), make([]bool, len(table.Grammar.Rules))
	for _, sentence := range coverage.Sentences {
		if !accepts(table, sentence, used) {
			t.Errorf("the parser refuses %v", sentence)
		}
	}
	if !slices.Equal(used, coverage.Reduced) {
		t.Errorf("the sentences use %v, not %v", used, coverage.Reduced)
	}
	return coverage
}

func tangledGrammar(random *rand.Rand) string {
	pick := func(words string) string {
		choices := strings.Fields(words)
		return choices[random.IntN(len(choices))]
	}
	text := fmt.Sprintln(pick("%left %right %nonassoc"), "'a'", pick("%left %right %nonassoc %token"), "'b' %%")
	for _, lhs := range strings.Fields("S S S A A B B") {
		text += lhs + ":"
		for range random.IntN(4) {
			text += " " + pick("S S A A B B 'a' 'a' 'a' 'b' 'b' 'c' 'c' error")
		}
		text += ";\n"
	}
	return text
}

// Trying every short string tells which rules the parser can reach at least.
func TestGrammarsFullOfConflicts(t *testing.T) {
	random, withSentences := rand.New(rand.NewPCG(1, 2)), 0
	for range 300 {
		text := tangledGrammar(random)
		table := tableOf(text)
		if table == nil {
			continue
		}
		g := table.Grammar
		reachable, exists := make([]bool, len(g.Rules)), false
		for inputs := [][]grammar.Symbol{nil}; len(inputs[0]) <= 5; inputs = inputs[1:] {
			exists = accepts(table, inputs[0], reachable) || exists
			for token := grammar.Undefined + 1; g.IsToken(token); token++ {
				inputs = append(inputs, append(slices.Clip(inputs[0]), token))
			}
		}
		if !exists {
			continue
		}
		withSentences++
		for r, covered := range checkCover(t, table).Reduced {
			if reachable[r] && !covered {
				t.Errorf("rule %d is not covered in\n%s", r, text)
			}
		}
		sampler := New(table, 3)
		for range 10 {
			if sentence, ok := sampler.Sentence(15); !ok || !accepts(table, sentence, reachable) {
				t.Fatalf("got %v, %t in\n%s", sentence, ok, text)
			}
		}
	}
	if withSentences < 150 {
		t.Errorf("only %d grammars had a sentence", withSentences)
	}
}

func TestSeedDecidesAndLengthsVary(t *testing.T) {
	table := tableOf("%left '+' %nonassoc '<' %% E: E '+' E | E '<' E | '(' E ')' | 'n'")
	draw := func(seed uint64) (sentences [][]grammar.Symbol) {
		sampler := New(table, seed)
		for range 300 {
			sentence, _ := sampler.Sentence(21)
			sentences = append(sentences, sentence)
		}
		return sentences
	}
	first := draw(1)
	if !slices.EqualFunc(first, draw(1), slices.Equal) || slices.EqualFunc(first, draw(2), slices.Equal) {
		t.Error("the seed does not decide the sentences")
	}
	var lengths []int
	for _, sentence := range first {
		lengths = append(lengths, len(sentence))
	}
	slices.Sort(lengths)
	if got, want := slices.Compact(lengths), []int{1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21}; !slices.Equal(got, want) {
		t.Errorf("the lengths are %v, want %v", got, want)
	}
}

func TestAwkwardGrammars(t *testing.T) {
	doubling := func(last string) string {
		text := "%%\n"
		for n := range 70 {
			text += fmt.Sprintf("a%d: a%d a%d;\n", n, n+1, n+1)
		}
		return text + "a70: " + last
	}
	for text, want := range map[string]int{
		"%% S: 'a' 'a' 'a' 'a' 'a'":                         5, // longer than the limit
		"%token END 0 %% S: 'a' END":                        1,
		"%% S: S S S | S | ":                                0,
		"%% S: error 'a'":                                   -1,
		"%nonassoc 'a' %% S: A 'a' | 'a' 'a' error; A: 'a'": -1,
		doubling("'a'"):                                     -1,
		doubling(""):                                        -1,
	} {
		sampler := New(tableOf(text), 1)
		if sentence, ok := sampler.Sentence(2); ok != (want >= 0) || ok && len(sentence) != want {
			t.Errorf("%.40q: got %v, %t, want length %d", text, sentence, ok, want)
		}
	}
}

func TestCorpus(t *testing.T) {
	if os.Getenv("ANOA_CORPUS") == "" {
		t.Skip("ANOA_CORPUS is not set")
	}
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("ANOA_CORPUS"), "*.y"))
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			table := tableOf(string(text))
			sampler, used := New(table, 1), make([]bool, len(table.Grammar.Rules))
			for range 200 {
				if sentence, ok := sampler.Sentence(50); !ok || len(sentence) > 50 || !accepts(table, sentence, used) {
					t.Fatalf("got %v, %t", sentence, ok)
				}
			}
			// In these grammars it takes a conflict to keep the parser from a rule.
			if missed := checkCover(t, table).Missed; len(missed) > len(table.Conflicts) {
				t.Errorf("missed the rules %v", missed)
			}
		})
	}
}
