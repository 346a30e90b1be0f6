package mend_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/cmd/internal/mend"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// build returns nil for a grammar with errors.
func build(text string) (*yaccfront.Spec, *lalr.Table) {
	spec, _ := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{})
	if spec == nil {
		return nil, nil
	}
	table, _ := lalr.Build(spec.Grammar, spec.Construction)
	return spec, table
}

func propose(spec *yaccfront.Spec, table *lalr.Table) []*mend.Mend {
	return mend.Propose(spec, yaccfront.Options{}, table, counterexample.Explain(table, counterexample.Options{Budget: 2000}))
}

// follow changes the lines of text as a reader of the mend would.
func follow(t *testing.T, text string, m *mend.Mend) string {
	t.Helper()
	lines := strings.Split(text, "\n")
	for _, c := range slices.Backward(m.Changes) {
		start, end := c.Line-1, c.Line-1+len(c.Remove)
		if !slices.Equal(lines[start:end], c.Remove) {
			t.Fatalf("line %d of this is not %q:\n%s", c.Line, c.Remove, text)
		}
		lines = slices.Replace(lines, start, end, c.Insert...)
	}
	return strings.Join(lines, "\n")
}

func TestPatterns(t *testing.T) {
	tests := []struct{ name, before, after string }{
		{"operators",
			"%%\ne: e '*' e | e '+' e | e '-' e | e '^' e | 'n'",
			"%left '+' '-'\n%left '*'\n%right '^'\n%%\ne: e '*' e | e '+' e | e '-' e | e '^' e | 'n'"},
		{"operators among others",
			"%left '+'\n%right '^'\n%%\ne: e '*' e | e '+' e | e '-' e | e '^' e | 'n'",
			"%left '+' '-'\n%left '*'\n%right '^'\n%%\ne: e '*' e | e '+' e | e '-' e | e '^' e | 'n'"},
		{"a level alone", "%precedence '+'\n%%\ne: e '+' e | 'n'", "%left '+'\n%%\ne: e '+' e | 'n'"},
		{"unary minus",
			"%%\ne: e '-' e\n | '-' e {} | 'n'",
			"%left '-'\n%precedence UNARY\n%%\ne: e '-' e\n | '-' e %prec UNARY {} | 'n'"},
		{"conditional", "%right '?'\n%%\ne: e '?' e ':' e | 'n'", "%right '?'\n%%\ne: e '?' e ':' e %prec '?' | 'n'"},
		{"cast",
			"%left '+'\n%%\ne: e '+' e | '(' 't' ')' e | 'n'",
			"%left '+'\n%precedence UNARY\n%%\ne: e '+' e | '(' 't' ')' e %prec UNARY | 'n'"},
		{"juxtaposition", "%%\ne: e e | 'n'", "%left 'n'\n%precedence E_LEVEL\n%%\ne: e e %prec E_LEVEL | 'n'"},
		{"operators in a rule of their own",
			"%%\ne: e op e | 'n' ;\nop: '+' | '*'",
			"%left '+'\n%left '*'\n%%\ne: e op e | 'n' ;\n%inline op: '+' | '*'"},
		{"dangling else",
			"%token IF ELSE\n%%\ns: IF s | IF s ELSE s | 'x'",
			"%token IF ELSE\n%precedence NO_ELSE\n%precedence ELSE\n%%\ns: IF s %prec NO_ELSE | IF s ELSE s | 'x'"},
		{"optional else, on one line",
			"%token ELSE %% s: 'i' s else | 'x'; else: | ELSE s",
			"%token ELSE \n%precedence NO_ELSE\n%precedence ELSE\n%% s: 'i' s else | 'x'; else: %prec NO_ELSE | ELSE s"},
		{"nothing, twice",
			"%%\nopt:\n  /* empty */\n| list ;\nlist: %empty | list 'x'",
			"%%\nopt: list ;\nlist: %empty | list 'x'"},
		{"two empty alternatives", "%%\ns: a | b ;\na: | 'x' ;\nb: 'y'\n | {}\n ;", "%%\ns: a | b ;\na: | 'x' ;\nb: 'y'\n ;"},
		{"a list of options", "%%\nlist: | list item ;\nitem: 'x' | ;", "%%\nlist: | list item ;\nitem: 'x' ;"},
		{"two bases for a list", "%%\nlist: %empty\n | 'x'\n | list 'x'", "%%\nlist: %empty\n | list 'x'"},
		{"mid-rule action", "%%\ns: {a} 'x' 'y' 'z' 'z'\n | 'x' 'y' 'w'", "%%\ns: 'x' 'y' {a} 'z' 'z'\n | 'x' 'y' 'w'"},
		{"two mid-rule actions", "%%\ns: {a} 'x' 'y' | {b} 'x' 'z'", "%%\ns: 'x' {a} 'y' | 'x' {b} 'z'"},
		{"merged states",
			"%define lr.type lalr\n%%\ns: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e'; x: 'c'; y: 'c'",
			"%define lr.type ielr\n%%\ns: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e'; x: 'c'; y: 'c'"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			m := propose(build(test.before))[0]
			if m == nil {
				t.Fatal("no mend")
			}
			got := follow(t, test.before, m)
			if got != test.after {
				t.Errorf("got\n%s\nwant\n%s", got, test.after)
			}
			if _, table := build(got); table == nil || len(table.Conflicts) > 0 {
				t.Error("the result has errors or conflicts")
			}
		})
	}
}

// Precedence would silence this conflict, and leave the parser as wrong as it is.
func TestNoMendForLookahead(t *testing.T) {
	if m := propose(build("%%\ns: x 'a' 'b' | 'x' 'a' 'c'; x: 'x'"))[0]; m != nil {
		t.Errorf("proposed %+v", m)
	}
}

// A level for 'e' would also rank the rule t, and turn one of its shifts into a reduction.
func TestNoMendThatChangesTheParserUnsaid(t *testing.T) {
	if m := propose(build("%left 'y'\n%%\ns: 'i' s | 'i' s 'e' s | t 'y' | 'x' 'e' 'y' 'z' | 'w' t 'y'; t: 'x' 'e' | 'v'"))[0]; m != nil {
		t.Errorf("proposed %+v", m)
	}
}

func randomGrammar(seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 7))
	pick := func(words ...string) string { return words[random.IntN(len(words))] }
	text := pick("", "", "%left '+'\n", "%precedence '+' 'x'\n") + "%%\n"
	for _, lhs := range []string{"a", "b", "c"} {
		var alternatives []string
		for range 1 + random.IntN(3) {
			var rhs string
			for range random.IntN(4) {
				rhs += " " + pick("a", "b", "c", lhs, "'+'", "'+'", "'x'", "'x'", "{}")
			}
			alternatives = append(alternatives, rhs)
		}
		text += fmt.Sprintf("%s:%s ;\n", lhs, strings.Join(alternatives, pick(" |", "\n |")))
	}
	return text
}

// shortSentences returns all that g derives in up to four tokens.
func shortSentences(g *grammar.Grammar) map[string]bool {
	derived := make([]map[string]bool, len(g.Symbols))
	for s := range derived {
		if derived[s] = map[string]bool{}; g.IsToken(grammar.Symbol(s)) {
			derived[s][g.Name(grammar.Symbol(s))[1:2]] = true
		}
	}
	for grown := true; grown; {
		grown = false
		for _, rule := range g.Rules[1:] {
			prefixes := map[string]bool{"": true}
			for _, s := range rule.RHS {
				longer := map[string]bool{}
				for prefix := range prefixes {
					for word := range derived[s] {
						if len(prefix+word) <= 4 {
							longer[prefix+word] = true
						}
					}
				}
				prefixes = longer
			}
			before := len(derived[rule.LHS])
			maps.Copy(derived[rule.LHS], prefixes)
			grown = grown || len(derived[rule.LHS]) > before
		}
	}
	return derived[g.Starts()[0]]
}

func TestMendsRemoveConflictsAndKeepTheLanguage(t *testing.T) {
	followed := 0
	for seed := range uint64(400) {
		text := randomGrammar(seed)
		spec, table := build(text)
		if spec == nil {
			continue
		}
		for _, m := range slices.Compact(propose(spec, table)) {
			if m == nil || len(m.Changes) == 0 || strings.Contains(m.Message, "IELR") {
				continue
			}
			followed++
			mended := follow(t, text, m)
			_, after := build(mended)
			if after == nil || len(after.Conflicts) >= len(table.Conflicts) || !maps.Equal(shortSentences(after.Grammar), shortSentences(table.Grammar)) {
				t.Fatalf("seed %d: %s\n%s\nbecomes\n%s", seed, m.Message, text, mended)
			}
		}
	}
	if followed < 100 {
		t.Errorf("only %d mends were proposed", followed)
	}
}
