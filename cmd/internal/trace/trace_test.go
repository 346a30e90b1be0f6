package trace

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

func specOf(t *testing.T, text string) *yaccfront.Spec {
	spec, problems := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{})
	if spec == nil {
		t.Fatal(problems)
	}
	return spec
}

// The name x, the character x and the alias x are three tokens here.
func TestReadUndoesSpell(t *testing.T) {
	spec := specOf(t, `%token x X "x" LE "<=" TWO "two words" %% s: x 'x' X LE '<' '=' TWO ' ' '\'' '"' '\n' 'é' '$'`)
	vocabulary := NewVocabulary(spec)
	for first := range spec.Grammar.Tokens() {
		for second := range spec.Grammar.Tokens() {
			tokens := []grammar.Symbol{first, second}
			text := vocabulary.Spell(tokens)
			if input, unknown := vocabulary.Read(source.NewFile("input", text)); len(unknown) > 0 || !slices.Equal(input.Tokens, tokens) {
				t.Errorf("%v is spelled %s, and read as %v", tokens, text, input.Tokens)
			}
		}
	}
}

func TestExponentialParseIsCutShort(t *testing.T) {
	text := "%%\n"
	for n := range 60 {
		text += fmt.Sprintf("nonterminal%d: nonterminal%d nonterminal%[2]d;\n", n, n+1)
	}
	table := classic.BuildPredictive(specOf(t, text+"nonterminal60: ;").Grammar)
	parse := Predictive(table, Input{File: source.NewFile("input", "")}, 0)
	if parse.Accepted || len(parse.Problems) != 1 || !strings.Contains(parse.Problems[0].Message, "the trace stops here") {
		t.Errorf("accepted is %t, with %v", parse.Accepted, parse.Problems)
	}
}
