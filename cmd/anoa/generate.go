package main

import "flag"

func generateCommand() command {
	return command{"", "[flags] grammar.y", "generate a parser in Go from a yacc or bison grammar", func(flags *flag.FlagSet) func(streams, []string) error {
		l := newLoader(flags)
		return func(s streams, operands []string) error {
			path, err := oneGrammar(operands)
			if err != nil {
				return err
			}
			if err := checkOutputs(path); err != nil {
				return err
			}
			spec, err := l.load(s, path)
			if err != nil {
				return err
			}
			_, err = s.buildTable(spec)
			return err
		}
	}}
}
