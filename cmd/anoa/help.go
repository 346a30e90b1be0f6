package main

import (
	"flag"
	"fmt"
	"io"
	"strings"
)

func helpCommand() command {
	return command{"help", "[command]", "describe a command and its flags", func(*flag.FlagSet) func(streams, []string) error {
		return func(s streams, operands []string) error {
			if len(operands) == 0 {
				generateCommand().help(s.stdout)
				return nil
			}
			c, ok := commandNamed(operands[0])
			if !ok || len(operands) > 1 {
				return usagef("there is no command %q", strings.Join(operands, " "))
			}
			c.help(s.stdout)
			return nil
		}
	}}
}

func (c command) usage() string {
	return strings.Join(strings.Fields("anoa "+c.name+" "+c.operands), " ")
}

func (c command) help(w io.Writer) {
	fmt.Fprintf(w, "usage: %s\n\n%s%s.\n", c.usage(), strings.ToUpper(c.summary[:1]), c.summary[1:])
	flags := c.flagSet()
	c.prepare(flags)
	var described strings.Builder
	flags.SetOutput(&described)
	if flags.PrintDefaults(); described.Len() > 0 {
		fmt.Fprintf(w, "\nFlags:\n%s", &described)
	}
	if c.name != "" {
		return
	}
	fmt.Fprintf(w, "\nOther commands:\n")
	for _, other := range commands()[1:] {
		fmt.Fprintf(w, "  anoa %-8s %s\n", other.name, other.summary)
	}
}
