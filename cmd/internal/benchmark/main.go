// Benchmark runs anoa, goyacc and, if it is installed, bison in turns on every
// grammar of a folder, and prints how they compare. Run it within the module:
//
//	go run ./cmd/internal/benchmark [flags] folder
//
// docs/performance.md explains the columns.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/replay"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

func main() {
	only := flag.String("only", "", "take only the grammars whose names match this `regexp`")
	parts := flag.String("parts", "generate,build,parse,growth", "what to measure")
	rounds := flag.Int("rounds", 5, "take the best of this many turns")
	keep := flag.String("keep", "", "work in this `folder`, and keep it")
	flag.Parse()
	folder := os.Getenv("ANOA_CORPUS")
	if flag.NArg() == 1 {
		folder = flag.Arg(0)
	}
	if folder == "" || flag.NArg() > 1 || *rounds < 1 {
		fmt.Fprintln(os.Stderr, "usage: benchmark [flags] folder")
		os.Exit(2)
	}
	if err := run(folder, *only, *parts, *keep, *rounds); err != nil {
		fmt.Fprintln(os.Stderr, "benchmark:", err)
		os.Exit(1)
	}
}

type bench struct {
	replay.Generators
	work     string
	hasBison bool
	rounds   int
}

// A subject is a grammar with an action wherever the original has one.
type subject struct {
	*replay.Grammar
	name  string
	table *lalr.Table
}

func run(folder, only, parts, work string, rounds int) (err error) {
	if work == "" {
		if work, err = os.MkdirTemp("", "anoa-benchmark"); err != nil {
			return err
		}
		defer os.RemoveAll(work)
	}
	if work, err = filepath.Abs(work); err != nil {
		return err
	}
	b := &bench{work: work, rounds: rounds}
	if b.Generators, err = replay.BuildGenerators(work); err != nil {
		return err
	}
	_, err = exec.LookPath("bison")
	b.hasBison = err == nil
	subjects, err := b.load(folder, only)
	if err != nil {
		return err
	}
	measures := map[string]func([]subject) error{"generate": b.generation, "build": b.building, "parse": b.parsing, "growth": b.growth}
	for part := range strings.SplitSeq(parts, ",") {
		if measures[part] == nil {
			return fmt.Errorf("there is no part %q", part)
		}
		if err := measures[part](subjects); err != nil {
			return err
		}
	}
	return nil
}

// load returns the grammars of a folder that goyacc accepts.
func (b *bench) load(folder, only string) ([]subject, error) {
	wanted, err := regexp.Compile(only)
	if err != nil {
		return nil, err
	}
	paths, _ := filepath.Glob(filepath.Join(folder, "*.y"))
	var subjects []subject
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".y")
		if !wanted.MatchString(name) {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		s, err := newSubject(name, string(text))
		if err == nil {
			_, err = replay.Run("", "", b.Goyacc, "-o", filepath.Join(b.work, "trial.txt"), "-v", "", path)
		}
		if err != nil {
			fmt.Printf("%s is left out: it is not a grammar for goyacc\n", name)
			continue
		}
		subjects = append(subjects, s)
	}
	if len(subjects) == 0 {
		return nil, errors.New("no grammar was found")
	}
	return subjects, nil
}

func newSubject(name, text string) (subject, error) {
	file, problems := source.Decode(name, []byte(text))
	if problems.Failed() {
		return subject{}, errors.New(problems[0].Message)
	}
	spec, problems := yaccfront.Read(file, yaccfront.Options{Defines: map[string]string{"dialect": "goyacc"}})
	if spec == nil {
		return subject{}, errors.New(problems[0].Message)
	}
	table, err := lalr.Build(spec.Grammar, spec.Construction)
	return subject{replay.New(spec), name, table}, err
}
