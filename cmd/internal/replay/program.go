package replay

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// Run runs a command in a folder, and returns its standard output.
func Run(dir, stdin string, command ...string) (string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), 10*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, command[0], command[1:]...)
	cmd.Dir, cmd.Stdin = dir, strings.NewReader(stdin)
	out, err := cmd.Output()
	if failure, ok := errors.AsType[*exec.ExitError](err); ok {
		err = fmt.Errorf("%s: %w\n%.2000s%.4000s", strings.Join(command, " "), err, out, failure.Stderr)
	}
	return string(out), err
}

// Generators are the commands that write parsers.
type Generators struct{ Anoa, Goyacc string }

// BuildGenerators builds anoa and the goyacc that go.mod names into dir. The
// working directory must be within this module.
func BuildGenerators(dir string) (Generators, error) {
	_, err := Run("", "", "go", "build", "-o", dir+string(filepath.Separator), "github.com/anoa-parser/anoa/cmd/anoa", "golang.org/x/tools/cmd/goyacc")
	return Generators{filepath.Join(dir, "anoa"), filepath.Join(dir, "goyacc")}, err
}

// A Module is a Go program that holds numbered parsers.
type Module struct {
	Dir     string
	parsers []int
}

// Add writes a grammar as g.y into the folder of a new parser, which it returns.
func (m *Module) Add(text string) (number int, dir string, err error) {
	number = len(m.parsers)
	m.parsers = append(m.parsers, number)
	dir = filepath.Join(m.Dir, "p"+strconv.Itoa(number))
	return number, dir, errors.Join(os.MkdirAll(dir, 0o777), os.WriteFile(filepath.Join(dir, "g.y"), []byte(text), 0o666))
}

// Build builds the program, once every parser has been generated.
func (m *Module) Build(flags ...string) (path string, err error) {
	path = filepath.Join(m.Dir, "replay.exe")
	err = errors.Join(
		os.WriteFile(filepath.Join(m.Dir, "go.mod"), []byte("module replay\n\ngo 1.12\n"), 0o666),
		os.WriteFile(filepath.Join(m.Dir, "main.go"), []byte(execute("main.tmpl", m.parsers)), 0o666),
	)
	if err == nil {
		_, err = Run(m.Dir, "", append([]string{"go", "build", "-trimpath", "-o", path}, flags...)...)
	}
	return path, err
}

// BuildC makes a program of a grammar with bison and gcc.
func BuildC(dir, text string) (path string, err error) {
	path = filepath.Join(dir, "replay.exe")
	if err = os.WriteFile(filepath.Join(dir, "g.y"), []byte(text), 0o666); err == nil {
		_, err = Run(dir, "", "bison", "-Wnone", "-o", "g.c", "g.y")
	}
	if err == nil {
		_, err = Run(dir, "", "gcc", "-w", "-o", path, "g.c")
	}
	return path, err
}

// Outcomes feeds inputs to one parser of a program.
func Outcomes(program string, parser int, inputs []Input) ([]Outcome, error) {
	out, err := Run("", Lines(parser, inputs), program)
	var outcomes []Outcome
	for line := range strings.Lines(out) {
		if fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t"); len(fields) == 3 {
			outcomes = append(outcomes, Outcome{fields[0], fields[1], fields[2]})
		}
	}
	if err == nil && len(outcomes) != len(inputs) {
		err = fmt.Errorf("%s described %d of %d parses", program, len(outcomes), len(inputs))
	}
	return outcomes, err
}
