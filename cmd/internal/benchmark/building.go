package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/anoa-parser/anoa/cmd/internal/replay"
)

// A program holds one parser.
type program struct {
	replay.Module
	path, source string
}

// build generates and builds a grammar in a folder of its own.
func (b *bench) build(name, generator, text string) (*program, error) {
	p := &program{Module: replay.Module{Dir: filepath.Join(b.work, name)}}
	_, dir, err := p.Add(text)
	if err == nil {
		_, err = replay.Run(dir, "", generator, "-v", "", "g.y")
	}
	if err == nil {
		p.source = filepath.Join(dir, "y.go")
		p.path, err = p.Build("-ldflags=-s -w")
	}
	return p, err
}

func (b *bench) building(subjects []subject) error {
	t := newTable("Size", column{"tables", "%.1f KB"}, column{"of goyacc's", "%.0f%%"},
		column{"added to a binary", "%.0f KB"}, column{"of goyacc's", "%.0f%%"}, column{"compile time", "%.2f s"}, column{"of goyacc's", "%.0f%%"})
	for _, s := range subjects {
		var tables, added, seconds [2]float64
		var programs [2]*program
		for i, generator := range []string{b.Anoa, b.Goyacc} {
			name := s.name + "-" + filepath.Base(generator)
			bare, err := b.build("bare/"+name, generator, s.Text(replay.Bare))
			if err != nil {
				return err
			}
			if tables[i], added[i], err = bare.sizes(); err != nil {
				return err
			}
			if programs[i], err = b.build("parse/"+name, generator, s.Text(replay.DropIn)); err != nil {
				return err
			}
		}
		for round := range min(b.rounds, 2) {
			for i, p := range programs {
				took, err := p.compileTime()
				if err != nil {
					return err
				}
				if round == 0 || took < seconds[i] {
					seconds[i] = took
				}
			}
		}
		t.row(s.name, tables[0]/1000, 100*tables[0]/tables[1], added[0]/1000, 100*added[0]/added[1], seconds[0], 100*seconds[0]/seconds[1])
	}
	t.mean()
	return nil
}

// sizes returns the bytes in all the arrays of integers that the generator
// wrote, and how much smaller the program is when it calls no parser.
func (p *program) sizes() (tables, added float64, err error) {
	text, err := os.ReadFile(p.source)
	if err != nil {
		return 0, 0, err
	}
	for _, array := range regexp.MustCompile(`var yy\w+ = \[\.\.\.\]u?int(\d+)\{([^}]*)\}`).FindAllSubmatch(text, -1) {
		bits, _ := strconv.Atoi(string(array[1]))
		tables += float64(bits / 8 * strings.Count(string(array[2]), ","))
	}
	with, err := os.Stat(p.path)
	if err != nil {
		return 0, 0, err
	}
	idle := strings.NewReplacer("= yyParse(&shared)", "= 0", "= reused.Parse(&shared)", "= 0", "var reused = yyNewParser()", "").Replace(string(text))
	if err = os.WriteFile(p.source, []byte(idle), 0o666); err == nil {
		_, err = p.Build("-ldflags=-s -w")
	}
	without, failure := os.Stat(p.path)
	if err = errors.Join(err, failure); err != nil {
		return 0, 0, err
	}
	return tables, float64(with.Size() - without.Size()), nil
}

// compileTime compiles the parser's package, which a new file keeps out of the cache.
func (p *program) compileTime() (seconds float64, err error) {
	dir := filepath.Dir(p.source)
	stamp := filepath.Join(dir, "stamp.go")
	defer os.Remove(stamp)
	if err := os.WriteFile(stamp, fmt.Appendf(nil, "package parser\n\nconst _ = %d\n", time.Now().UnixNano()), 0o666); err != nil {
		return 0, err
	}
	start := time.Now()
	_, err = replay.Run(dir, "", "go", "build", "-trimpath", ".")
	return time.Since(start).Seconds(), err
}
