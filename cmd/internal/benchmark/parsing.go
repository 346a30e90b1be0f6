package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/anoa-parser/anoa/cmd/internal/replay"
)

// A speed is the time and the bytes that a pass over some inputs takes.
type speed struct{ nanoseconds, bytes float64 }

// race times programs in turns, with one parser or with a new one for each input.
func (b *bench) race(inputs []replay.Input, mode string, programs ...*program) ([]speed, error) {
	lines := replay.Lines(0, inputs)
	best := make([]speed, len(programs))
	for round := range b.rounds {
		for i, p := range programs {
			out, err := replay.Run("", lines, p.path, mode)
			if err != nil {
				return nil, err
			}
			var s speed
			if _, err := fmt.Sscan(out, &s.nanoseconds, &s.bytes); err != nil {
				return nil, err
			}
			if round == 0 || s.nanoseconds < best[i].nanoseconds {
				best[i] = s
			}
		}
	}
	return best, nil
}

// agree checks that programs make the same of the inputs.
func agree(inputs []replay.Input, programs ...*program) error {
	var first []replay.Outcome
	for _, p := range programs {
		outcomes, err := replay.Outcomes(p.path, 0, inputs)
		if err != nil {
			return err
		}
		if first == nil {
			first = outcomes
		}
		for i, outcome := range outcomes {
			if outcome.Steps != first[i].Steps {
				return fmt.Errorf("%s and %s differ on %v", programs[0].Dir, p.Dir, inputs[i])
			}
		}
	}
	return nil
}

func countTokens(inputs []replay.Input) (tokens float64) {
	for _, input := range inputs {
		tokens += float64(len(input) + 1)
	}
	return tokens
}

func (b *bench) parsing(subjects []subject) error {
	t := newTable("Parsing", column{"goyacc, a token", "%.0f ns"}, column{"drop-in", "%.1f×"}, column{"Go style", "%.1f×"},
		column{"drop-in, repeating", "%.1f×"}, column{"Go style, repeating", "%.1f×"},
		column{"allocated when reused", "%.0f B"}, column{"short input, new parser", "%.1f×"}, column{"its bytes, of goyacc's", "%.0f%%"})
	for _, s := range subjects {
		ours, err := b.build("parse/"+s.name+"-anoa", b.Anoa, s.Text(replay.DropIn))
		if err != nil {
			return err
		}
		theirs, err := b.build("parse/"+s.name+"-goyacc", b.Goyacc, s.Text(replay.DropIn))
		if err != nil {
			return err
		}
		styled, err := b.build("parse/"+s.name+"-style", b.Anoa, s.Text(replay.GoStyle))
		if err != nil {
			return err
		}
		// The processor can learn the branches of a few inputs by heart, but not of all.
		inputs, short := replay.Sentences(s.table, 1, 1000, 100), replay.Sentences(s.table, 2, 1000, 10)
		if len(inputs) == 0 {
			t.row(s.name, math.NaN())
			continue
		}
		if err := agree(append(replay.Inputs(s.table, 3, 200, 50), inputs...), theirs, ours, styled); err != nil {
			return err
		}
		reused, err := b.race(inputs, "reused", theirs, ours, styled)
		if err != nil {
			return err
		}
		repeating, err := b.race(slices.Repeat(inputs[:min(len(inputs), 20)], 10), "reused", theirs, ours, styled)
		if err != nil {
			return err
		}
		fresh, err := b.race(short, "fresh", theirs, ours)
		if err != nil {
			return err
		}
		goyacc := reused[0].nanoseconds
		t.row(s.name, goyacc/countTokens(inputs), goyacc/reused[1].nanoseconds, goyacc/reused[2].nanoseconds,
			repeating[0].nanoseconds/repeating[1].nanoseconds, repeating[0].nanoseconds/repeating[2].nanoseconds,
			reused[1].bytes+reused[2].bytes, fresh[0].nanoseconds/fresh[1].nanoseconds, 100*fresh[1].bytes/fresh[0].bytes)
	}
	t.mean()
	return nil
}
