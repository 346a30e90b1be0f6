package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/anoa-parser/anoa/cmd/internal/replay"
)

// A cost is the least time that a command took, and the most memory.
type cost struct{ milliseconds, megabytes float64 }

// inTurns runs each command once in each round, so that a noisy machine is
// fair to all. A nil command has no cost.
func (b *bench) inTurns(dir string, commands ...[]string) ([]cost, error) {
	costs := make([]cost, len(commands))
	for i, command := range commands {
		if costs[i] = (cost{math.Inf(1), math.NaN()}); command == nil {
			costs[i].milliseconds = math.NaN()
		}
	}
	for range b.rounds {
		for i, command := range commands {
			if command == nil {
				continue
			}
			cmd := exec.Command(command[0], command[1:]...)
			cmd.Dir = dir
			start := time.Now()
			if out, err := cmd.CombinedOutput(); err != nil {
				return nil, fmt.Errorf("%v: %w\n%s", command, err, out)
			}
			costs[i].milliseconds = min(costs[i].milliseconds, time.Since(start).Seconds()*1000)
		}
	}
	for i, command := range commands {
		if command != nil {
			costs[i].megabytes = peakMemory(dir, command)
		}
	}
	return costs, nil
}

// peakMemory asks GNU time, or returns NaN. What the system tells us of a
// child would include our own memory, from before the child's exec.
func peakMemory(dir string, command []string) float64 {
	report := filepath.Join(dir, "memory.txt")
	peak := math.NaN()
	for range 3 {
		var kilobytes float64
		_, err := replay.Run(dir, "", append([]string{"time", "-f", "%M", "-o", report}, command...)...)
		text, _ := os.ReadFile(report)
		if _, failed := fmt.Sscan(string(text), &kilobytes); err == nil && failed == nil && !(peak > kilobytes/1024) {
			peak = kilobytes / 1024
		}
	}
	return peak
}

func (b *bench) generation(subjects []subject) error {
	t := newTable("Generation",
		column{"anoa", "%.0f ms"}, column{"goyacc", "%.1f×"}, column{"bison", "%.1f×"}, column{"goyacc, both with y.output", "%.1f×"},
		column{"anoa's memory", "%.0f MB"}, column{"goyacc's", "%.0f MB"}, column{"bison's", "%.0f MB"})
	for _, s := range subjects {
		dir := filepath.Join(b.work, "generate", s.name)
		err := errors.Join(os.MkdirAll(dir, 0o777),
			os.WriteFile(filepath.Join(dir, "g.y"), []byte(s.Text(replay.DropIn)), 0o666),
			os.WriteFile(filepath.Join(dir, "c.y"), []byte(s.Text(replay.C)), 0o666))
		if err != nil {
			return err
		}
		var bison []string
		if b.hasBison {
			bison = []string{"bison", "-Wnone", "c.y"}
		}
		c, err := b.inTurns(dir, []string{b.Anoa, "-v", "", "g.y"}, []string{b.Goyacc, "-v", "", "g.y"}, bison, []string{b.Anoa, "g.y"}, []string{b.Goyacc, "g.y"})
		if err != nil {
			return err
		}
		ours := c[0].milliseconds
		t.row(s.name, ours, c[1].milliseconds/ours, c[2].milliseconds/ours, c[4].milliseconds/c[3].milliseconds, c[0].megabytes, c[1].megabytes, c[2].megabytes)
	}
	t.mean()
	return nil
}
