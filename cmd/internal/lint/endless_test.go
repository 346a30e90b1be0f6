package lint

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// loopsWithin reports whether the interpreter loops on input, or on that with
// up to n more tokens.
func loopsWithin(table *lalr.Table, input []grammar.Symbol, n int) bool {
	if interpreter.Run(table, input, interpreter.Options{}).Looped {
		return true
	}
	for token := grammar.Undefined; n > 0 && table.Grammar.IsToken(token); token++ {
		if loopsWithin(table, append(input, token), n-1) {
			return true
		}
	}
	return false
}

func TestEveryEndlessParserIsReported(t *testing.T) {
	looping, alarms := 0, 0
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 3))
		text := "%left 'x'\n%right 'y'\n%%\n"
		for i := range 6 {
			text += fmt.Sprintf("%c:", "abc"[i%3])
			for range random.IntN(3) {
				text += []string{" a", " b", " c", " 'x'", " 'y'"}[random.IntN(5)]
			}
			text += []string{";\n", " %prec 'x';\n", " %prec 'y';\n"}[random.IntN(3)]
		}
		spec, _ := yaccfront.Read(source.NewFile("test.y", text), yaccfront.Options{})
		if spec == nil {
			continue
		}
		table, err := lalr.Build(spec.Grammar, spec.Construction)
		if err != nil {
			t.Fatal(err)
		}
		warned := slices.ContainsFunc(Run(spec, table), func(d source.Diagnostic) bool { return d.Name == "endless-reduction" })
		loops := loopsWithin(table, nil, 4)
		if loops {
			looping++
		}
		if loops && !warned {
			t.Errorf("no warning for\n%s", text)
		} else if warned && !loops {
			alarms++
		}
	}
	// A loop in the table may lie where no input leads, but seldom does.
	if looping < 20 || alarms > looping/2 {
		t.Errorf("%d parsers loop, and %d more were warned of", looping, alarms)
	}
}
