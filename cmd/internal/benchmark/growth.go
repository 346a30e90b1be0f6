package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/replay"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// growth shows how costs follow the size of the automaton, and of the input.
func (b *bench) growth(subjects []subject) error {
	largest := slices.MaxFunc(subjects, func(x, y subject) int { return cmp.Compare(len(x.table.States), len(y.table.States)) })
	t := newTable("Copies of "+largest.name, column{"states", "%.0f"}, column{"time", "%.0f ms"}, column{"memory", "%.0f MB"},
		column{"time a state", "%.1f µs"}, column{"memory a state", "%.1f KB"})
	dir := filepath.Join(b.work, "growth")
	for _, copies := range []int{1, 3, 10} {
		text := multiply(largest.Text(replay.DropIn), copies)
		s, err := newSubject("copies", text)
		if err = errors.Join(err, os.MkdirAll(dir, 0o777), os.WriteFile(filepath.Join(dir, "g.y"), []byte(text), 0o666)); err != nil {
			return err
		}
		costs, err := b.inTurns(dir, []string{b.Anoa, "-v", "", "g.y"})
		if err != nil {
			return err
		}
		c, states := costs[0], float64(len(s.table.States))
		t.row(fmt.Sprint(copies), states, c.milliseconds, c.megabytes, 1000*c.milliseconds/states, 1024*c.megabytes/states)
	}
	return b.nesting()
}

// multiply returns a rewritten grammar with that many copies of its rules,
// each behind a token of its own.
func multiply(text string, copies int) string {
	sections := strings.Split(text, "\n%%\n")
	nonterminal := regexp.MustCompile(`\bn\d+\b`)
	typed := strings.Join(regexp.MustCompile(`(?m)^%type .*\n`).FindAllString(sections[0], -1), "")
	start := regexp.MustCompile(`%start (\w+)`).FindStringSubmatch(sections[0])
	declarations, rules := strings.Replace(strings.Replace(sections[0], typed, "", 1), start[0], "%start all\n", 1), ""
	for i := range copies {
		renamed := fmt.Sprintf("${0}_%d", i)
		declarations += fmt.Sprintf("%%token COPY%d\n", i) + nonterminal.ReplaceAllString(typed, renamed)
		// Actions that differ cannot be formatted once for all.
		own := strings.ReplaceAll(sections[1], "fold(", fmt.Sprintf("fold(%d + ", i))
		rules += fmt.Sprintf("all: COPY%d %s_%d ;\n", i, start[1], i) + nonterminal.ReplaceAllString(own, renamed)
	}
	return strings.Join([]string{declarations, rules, sections[2]}, "\n%%\n")
}

func (b *bench) nesting() error {
	s, err := newSubject("nesting", "%token <v> '(' ')'\n%type <v> e\n%%\ne: '(' e ')' {} | '(' ')' {} ;")
	if err != nil {
		return err
	}
	p, err := b.build("nesting", b.Anoa, s.Text(replay.DropIn))
	if err != nil {
		return err
	}
	t := newTable("Depth of nesting", column{"a token", "%.1f ns"})
	open := grammar.Undefined + 1
	for depth := 10_000; depth <= 1_000_000; depth *= 10 {
		inputs := []replay.Input{slices.Concat(slices.Repeat(replay.Input{open}, depth), slices.Repeat(replay.Input{open + 1}, depth))}
		speeds, err := b.race(inputs, "fresh", p)
		if err != nil {
			return err
		}
		t.row(fmt.Sprint(depth), speeds[0].nanoseconds/countTokens(inputs))
	}
	return nil
}
