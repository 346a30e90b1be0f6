package classic_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// load reads a textbook grammar by its name, or else the text of a grammar.
func load(t *testing.T, text string) *grammar.Grammar {
	t.Helper()
	if data, err := os.ReadFile("../../testdata/textbook/" + text + ".y"); err == nil {
		text = string(data)
	}
	spec, problems := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{})
	if spec == nil {
		t.Fatal(problems)
	}
	return spec.Grammar
}

func symbols(g *grammar.Grammar, names string) (list []grammar.Symbol) {
	for name := range strings.FieldsSeq(names) {
		list = append(list, grammar.Symbol(slices.IndexFunc(g.Symbols, func(s grammar.SymbolInfo) bool { return strings.Trim(s.Name, "'") == name })))
	}
	return list
}

// outcome returns a tree in brackets, or where the parse failed.
func outcome(g *grammar.Grammar, result interpreter.Result) string {
	var bracket func(*interpreter.Tree) string
	bracket = func(tree *interpreter.Tree) string {
		if tree.Rule == grammar.NoRule {
			return strings.Trim(g.Name(tree.Symbol), "'")
		}
		var parts []string
		for _, child := range tree.Children {
			parts = append(parts, bracket(child))
		}
		if len(parts) == 1 {
			return parts[0]
		}
		return "[" + strings.Join(parts, " ") + "]"
	}
	switch {
	case result.Accepted:
		return bracket(result.Tree)
	case result.Looped:
		return "loop"
	}
	return fmt.Sprint("error at ", result.Errors[0].Position)
}

func TestPredictiveParser(t *testing.T) {
	for _, test := range []struct{ grammar, input, want string }{
		{"predictive", "id + id * id", "[[id []] [+ [id [* id []]] []]]"},
		{"predictive", "id + * id", "error at 2"},
		{"predictive", "", "error at 0"},
		{"predictive-else", "i b t i b t a e a", "[i b t [i b t a [e a]] []]"},
		{"%% S: 'i' S T | 'a'; T: | 'e' S", "i i a e a", "[i [i a [e a]] []]"},
		{"expressions", "id", "loop"},
		{"%% S: A S 'x' | 'y'; A: ", "y x", "loop"},
		{"%% S: A A 'x'; A: ", "x", "[[] [] x]"},
		{"%token END 0 %% S: 'x' END", "x", "[x END]"},
		{"%token END 0 %% S: END S | 'x'", "", "loop"},
	} {
		g := load(t, test.grammar)
		if got := outcome(g, classic.BuildPredictive(g).Run(symbols(g, test.input), classic.Options{})); got != test.want {
			t.Errorf("%s on %q: got %s, want %s", test.grammar, test.input, got, test.want)
		}
	}
}

func TestLeftRecursion(t *testing.T) {
	g := load(t, "%% A: 'a' | N B 'x'; B: 'b' A | C; C: A 'c'; N: | 'n' N")
	for nonterminal, want := range map[string][]grammar.RuleID{"A": {2, 4, 5}, "C": {5, 2, 4}, "N": nil} {
		if got := classic.BuildPredictive(g).LeftRecursion(symbols(g, nonterminal)[0]); !slices.Equal(got, want) {
			t.Errorf("%s: got rules %v, want %v", nonterminal, got, want)
		}
	}
}

func TestExpressionMatrix(t *testing.T) {
	g := load(t, "expressions")
	matrix, tokens := classic.BuildOperator(g), symbols(g, "id + * ( ) $end")
	signs := map[classic.Relation]string{0: " ", classic.Yields: "<", classic.Equal: "=", classic.Takes: ">"}
	for i, want := range []string{" >> >>", "<><<>>", "<>><>>", "<<<<= ", " >> >>", "<<<<  "} {
		got := ""
		for _, right := range tokens {
			got += signs[matrix.Relation(tokens[i], right)]
		}
		if got != want {
			t.Errorf("row %s: got %q, want %q", g.Name(tokens[i]), got, want)
		}
	}
}

func TestOperatorParser(t *testing.T) {
	const operators = "%nonassoc '<' %left '-' %right '^' %% E: E '<' E | E '-' E | E '^' E | 'n'"
	for _, test := range []struct{ grammar, input, want string }{
		{"expressions", "id + id * ( id + id )", "[id + [id * [( [id + id] )]]]"},
		{"expressions", "id id", "error at 1"},
		{"expressions", "", "error at 0"},
		// The matrix alone would let these through.
		{"expressions", "( )", "error at 2"},
		{"expressions", "id + + id", "error at 2"},
		{"%% S: A '=' B | B '=' A; A: 'x'; B: 'y'", "x = x", "error at 3"},
		{"not-lalr", "b c e", "[b c e]"},
		{operators, "n - n - n ^ n ^ n", "[[n - n] - [n ^ [n ^ n]]]"},
		{operators, "n < n < n", "error at 3"},
		{"dangling-else", "IF expr THEN IF expr THEN other ELSE other", "[IF expr THEN [IF expr THEN other ELSE other]]"},
		{"%token END 0 %% S: 'x' END", "x", "[x END]"},
		{"%token END 0 %% S: END S | 'x'", "", "error at 1"},
	} {
		g := load(t, test.grammar)
		if got := outcome(g, classic.BuildOperator(g).Run(symbols(g, test.input), classic.Options{})); got != test.want {
			t.Errorf("%s on %q: got %s, want %s", test.grammar, test.input, got, test.want)
		}
	}
}
