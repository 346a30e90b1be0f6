package replay

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/sample"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// An Input is a string of tokens.
type Input []grammar.Symbol

// Sentences returns up to count inputs that the parser accepts.
func Sentences(table *lalr.Table, seed uint64, count, limit int) []Input {
	sampler := sample.New(table, seed)
	var inputs []Input
	for range count {
		sentence, ok := sampler.Sentence(limit)
		if !ok {
			break
		}
		inputs = append(inputs, sentence)
	}
	return inputs
}

// Inputs returns count inputs, of which half are damaged. It leaves out those
// on which the parser would loop.
func Inputs(table *lalr.Table, seed uint64, count, limit int) []Input {
	inputs := Sentences(table, seed, count, limit)
	inputs = append(inputs, make([]Input, count-len(inputs))...)
	random := rand.New(rand.NewPCG(seed, 1))
	anyToken := func() grammar.Symbol { return grammar.Symbol(1 + random.IntN(table.Grammar.NumTokens-1)) }
	for i := 0; i < len(inputs); i += 2 {
		for range 1 + random.IntN(3) {
			switch input, at := inputs[i], random.IntN(len(inputs[i])+1); {
			case at == len(input) || random.IntN(3) == 0:
				inputs[i] = slices.Insert(input, at, anyToken())
			case random.IntN(2) == 0:
				inputs[i] = slices.Delete(input, at, at+1)
			default:
				input[at] = anyToken()
			}
		}
	}
	return slices.DeleteFunc(inputs, func(input Input) bool {
		return interpreter.Run(table, input, interpreter.Options{}).Looped || interpreter.Run(table, input, interpreter.Options{LAC: true}).Looped
	})
}

// Lines returns inputs as a program reads them, for its parser with this number.
func Lines(parser int, inputs []Input) string {
	var b strings.Builder
	for _, input := range inputs {
		fmt.Fprint(&b, parser)
		for _, token := range input {
			fmt.Fprint(&b, " ", int(token))
		}
		b.WriteByte('\n')
	}
	return b.String()
}

// An Outcome is a line that a program prints.
type Outcome struct {
	Steps  string // the hash, and the counts of tokens read and of errors
	Status string // "" in the Go style
	// Messages are those of the errors; in the Go style, the number of tokens
	// that each expects.
	Messages string
}

// Interpret returns the Outcome in the Go style, as the reference parser has it.
func (g *Grammar) Interpret(table *lalr.Table, input Input, lac bool) Outcome {
	var sum, read uint64
	var values []uint64
	result := interpreter.Run(table, input, interpreter.Options{LAC: lac, Observe: func(step interpreter.Step) {
		values, read = values[:len(step.Trees)], uint64(step.Read)
		switch step.Kind {
		case interpreter.Shift, interpreter.ShiftError:
			values = append(values, read)
		case interpreter.Reduce:
			first := len(values) - g.Rules[step.Rule].Operands
			result := len(values) - len(g.Grammar.Rules[step.Rule].RHS)
			if values = append(values, 0); !g.Acts(step.Rule) {
				values = values[:result+1]
				return
			}
			h := uint64(step.Rule)
			for k, tree := range step.Trees[first:] {
				if g.tag(tree.Symbol) != 0 {
					h += uint64(2*k+1) * values[first+k]
				}
			}
			sum = (sum ^ (h + read<<32)) * 0x9E3779B97F4A7C15
			sum ^= sum >> 29
			values = append(values[:result], sum)
		}
	}})
	var counts []string
	for _, e := range result.Errors {
		counts = append(counts, fmt.Sprint(len(slices.DeleteFunc(e.Expected, func(s grammar.Symbol) bool { return s == grammar.Undefined }))))
	}
	return Outcome{Steps: fmt.Sprint(sum, read, len(counts)), Messages: strings.Join(counts, ";")}
}
