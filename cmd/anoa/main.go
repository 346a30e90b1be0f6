// Anoa generates parsers in Go from yacc and bison grammars, and explains
// those grammars. It takes the place of goyacc:
//
//	//go:generate anoa -o parser.go -p calc calc.y
//
// Run "anoa help" for its commands and flags.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"slices"
	"strings"
)

func main() {
	// A run is short and most of what it allocates stays live, so collecting
	// as often as usual buys little.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200)
		debug.SetMemoryLimit(1500 << 20)
	}
	os.Exit(run(os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}))
}

type streams struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

// A command is what one word after "anoa" asks for.
type command struct {
	name     string // "" for generation
	operands string // for the usage line
	summary  string
	// prepare declares the flags, and returns the function that does the work.
	prepare func(*flag.FlagSet) func(s streams, operands []string) error
}

func commands() []command {
	return []command{
		generateCommand(),
		checkCommand(),
		reportCommand(),
		traceCommand(),
		sampleCommand(),
		portCommand(),
		helpCommand(),
		versionCommand(),
	}
}

// errReported ends a command that has said what is wrong, with status 1.
var errReported = errors.New("failed")

// A usageError ends a command with status 2.
type usageError string

func (e usageError) Error() string { return string(e) }

func usagef(format string, args ...any) error { return usageError(fmt.Sprintf(format, args...)) }

func run(args []string, s streams) (status int) {
	c := generateCommand()
	if len(args) > 0 {
		if named, ok := commandNamed(args[0]); ok {
			c, args = named, args[1:]
		}
	}
	flags := c.flagSet()
	work := c.prepare(flags)
	operands, err := parseFlags(flags, args)
	if err == nil {
		err = work(s, operands)
	}
	_, misused := errors.AsType[usageError](err)
	switch {
	case err == nil:
		return 0
	case errors.Is(err, flag.ErrHelp):
		c.help(s.stdout)
		return 0
	case misused:
		fmt.Fprintf(s.stderr, "anoa: %v\nusage: %s\nRun '%s' for more.\n", err, c.usage(), strings.TrimSpace("anoa help "+c.name))
		return 2
	case !errors.Is(err, errReported):
		fmt.Fprintf(s.stderr, "anoa: %v\n", err)
	}
	return 1
}

func commandNamed(name string) (command, bool) {
	all := commands()
	if i := slices.IndexFunc(all, func(c command) bool { return c.name == name }); i >= 0 && name != "" {
		return all[i], true
	}
	return command{}, false
}

func (c command) flagSet() *flag.FlagSet {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	return flags
}

// parseFlags also takes flags that follow an operand, and -Dname and -Wname
// without a space, as bison does. After an operand, an argument that names no
// flag is an operand too: the input to trace may start with a minus.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	var named []string
	for i := 0; i < len(args); i++ {
		arg := args[i]
		name, _, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		f := flags.Lookup(name)
		switch {
		case arg == "--":
			operands, i = append(operands, args[i+1:]...), len(args)
		case len(arg) < 2 || arg[0] != '-':
			operands = append(operands, arg)
		case f == nil && (arg[1] == 'D' || arg[1] == 'W') && flags.Lookup(arg[1:2]) != nil:
			named = append(named, arg[:2], arg[2:])
		case f == nil && len(operands) > 0 && name != "h" && name != "help":
			operands = append(operands, arg)
		case f == nil || hasValue || isSwitch(f) || i+1 == len(args):
			named = append(named, arg)
		default:
			named, i = append(named, arg, args[i+1]), i+1
		}
	}
	if err := flags.Parse(named); errors.Is(err, flag.ErrHelp) {
		return nil, err
	} else if err != nil {
		return nil, usageError(err.Error())
	}
	return operands, nil
}

func isSwitch(f *flag.Flag) bool {
	value, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok && value.IsBoolFlag()
}
