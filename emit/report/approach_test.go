package report

import (
	"slices"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// entered returns the states that the parser is in when, with no error so far,
// it has consumed all of input and sees next.
func entered(table *lalr.Table, input []grammar.Symbol, next grammar.Symbol) (states []lalr.State) {
	failed := false
	interpreter.Run(table, append(slices.Clip(input), next), interpreter.Options{Observe: func(step interpreter.Step) {
		if !failed && step.Consumed == len(input) {
			states = append(states, step.States[len(step.States)-1])
		}
		failed = failed || step.Kind == interpreter.Report
	}})
	return states
}

// A breadth-first search over inputs finds the true distance of each state.
func TestApproachesAreShortest(t *testing.T) {
	for _, path := range grammars() {
		_, table := load(t, path)
		tokens := slices.DeleteFunc(usedTokens(table.Grammar), func(token grammar.Symbol) bool { return token == grammar.Error })
		distance := make(map[lalr.State]int)
		for inputs := [][]grammar.Symbol{nil}; len(inputs) > 0 && len(inputs[0]) <= 6; inputs = inputs[1:] {
			for _, next := range tokens {
				states := entered(table, inputs[0], next)
				for _, s := range states {
					if _, seen := distance[s]; !seen {
						distance[s] = len(inputs[0])
					}
				}
				if len(states) > 0 && table.Action(states[len(states)-1], next).Kind == lalr.Shift {
					inputs = append(inputs, append(slices.Clip(inputs[0]), next))
				}
			}
		}
		approaches := findApproaches(table)
		for s, want := range distance {
			a := approaches[s]
			if a == nil || a.Next == nil || len(a.Input) != want || !slices.Contains(entered(table, a.Input, *a.Next), s) {
				t.Errorf("%s, state %d: got %+v, want an input of %d tokens", path, s, a, want)
			}
		}
	}
}
