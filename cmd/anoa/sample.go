package main

import (
	"bufio"
	"flag"
	"fmt"

	"github.com/anoa-parser/anoa/cmd/internal/sample"
	"github.com/anoa-parser/anoa/cmd/internal/trace"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

func sampleCommand() command {
	return command{"sample", "[flags] grammar.y", "print random sentences that the parser accepts", func(flags *flag.FlagSet) func(streams, []string) error {
		c := &sampling{loader: newLoader(flags), start: newStartFlag(flags)}
		flags.IntVar(&c.count, "n", 10, "print this `number` of sentences")
		flags.IntVar(&c.size, "size", 20, "keep each sentence within this many `tokens`, where the grammar allows it")
		flags.Uint64Var(&c.seed, "seed", 1, "the `number` that determines the sentences")
		flags.BoolVar(&c.cover, "cover", false, "print as many sentences as it takes to use every rule, whatever -n says")
		return c.run
	}}
}

type sampling struct {
	*loader
	start       *startFlag
	count, size int
	seed        uint64
	cover       bool
}

func (c *sampling) run(s streams, operands []string) error {
	path, err := oneGrammar(operands)
	if err != nil {
		return err
	}
	if c.count < 0 || c.size < 0 || c.size > sample.MaxLength {
		return usagef("-n cannot be negative, and -size must be between 0 and %d", sample.MaxLength)
	}
	spec, err := c.load(s, path)
	if err != nil {
		return err
	}
	table, err := s.buildTable(spec)
	if err != nil {
		return err
	}
	sampler := sample.New(table, c.seed)
	if sampler.Start, err = c.start.index(spec.Grammar); err != nil {
		return err
	}
	vocabulary := trace.NewVocabulary(spec)
	if c.cover {
		return printCoverage(s, spec, vocabulary, sampler.Cover(c.size))
	}
	out := bufio.NewWriter(s.stdout)
	for range c.count {
		sentence, ok := sampler.Sentence(c.size)
		if !ok {
			out.Flush()
			return noSentence(s, spec)
		}
		if _, err := fmt.Fprintln(out, vocabulary.Spell(sentence)); err != nil {
			return err
		}
	}
	return out.Flush()
}

func noSentence(s streams, spec *yaccfront.Spec) error {
	return s.report(spec.File, source.Diagnostics{{
		Message: "found no sentence that the parser accepts",
		Hint:    "every sentence needs the error token, is too long, or is lost to a conflict",
	}})
}

// printCoverage keeps standard output for the sentences.
func printCoverage(s streams, spec *yaccfront.Spec, vocabulary *trace.Vocabulary, coverage sample.Coverage) error {
	if len(coverage.Sentences) == 0 {
		return noSentence(s, spec)
	}
	out := bufio.NewWriter(s.stdout)
	for _, sentence := range coverage.Sentences {
		fmt.Fprintln(out, vocabulary.Spell(sentence))
	}
	if err := out.Flush(); err != nil {
		return err
	}
	g := spec.Grammar
	var missed source.Diagnostics
	for _, r := range coverage.Missed {
		missed.Warnf("", spec.Rules[r].Span, "found no sentence that uses the rule %s", g.RuleString(r)).
			Mend("precedence or a conflict may leave the parser no way to it")
	}
	err := s.report(spec.File, missed)
	used, rules := 0, len(g.Rules)-len(g.Starts())
	for r := range grammar.RuleID(len(g.Rules)) {
		if coverage.Reduced[r] {
			used++
		}
	}
	fmt.Fprintf(s.stderr, "covered %d of %d rules", used, rules)
	if barred := rules - used - len(coverage.Missed); barred > 0 {
		fmt.Fprintf(s.stderr, "; %d cannot be reached, or only through a syntax error", barred)
	}
	fmt.Fprintln(s.stderr)
	return err
}
