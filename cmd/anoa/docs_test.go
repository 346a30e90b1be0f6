package main

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var block = regexp.MustCompile("(?ms)^(?:<!-- file: (\\S+) -->\n)?```(\\w+)\n(.*?)^```$")

// TestManual runs the examples of each page, in a folder that holds the
// textbook grammars. A block after <!-- file: NAME --> is saved as NAME. In a
// console block, each line with a $ is run, and must print what follows it.
// Any other grammar or Go must be quoted from a file that some test runs.
// Everywhere, a line with … stands for any lines.
func TestManual(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	pages, _ := filepath.Glob("../../docs/*.md")
	tested := textsIn(t, "../../docs/examples", testdata)
	for _, page := range append(pages, "../../README.md") {
		text, dir := contents(t, page), t.TempDir()
		if err := os.CopyFS(dir, os.DirFS(filepath.Join(testdata, "textbook"))); err != nil {
			t.Fatal(err)
		}
		for _, match := range block.FindAllStringSubmatch(text, -1) {
			switch name, language, body := match[1], match[2], match[3]; {
			case name != "":
				create(t, filepath.Join(dir, name), body)
			case language == "console":
				runConsole(t, page, dir, body)
			case language == "yacc" || language == "go":
				if quote := pattern(body, squeeze); !slices.ContainsFunc(append(textsIn(t, dir), tested...), quote.MatchString) {
					t.Errorf("%s: no tested file holds\n%s", page, body)
				}
			}
		}
		for _, link := range regexp.MustCompile(`\]\(([^)#:]+)[)#]`).FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), "") }

// pattern matches text, after a change, with anything for each line with ….
func pattern(text string, change func(string) string) *regexp.Regexp {
	parts := regexp.MustCompile(`(?m)^\s*…\n`).Split(text, -1)
	for i, part := range parts {
		parts[i] = regexp.QuoteMeta(change(part))
	}
	return regexp.MustCompile("(?s)" + strings.Join(parts, ".*"))
}

func textsIn(t *testing.T, roots ...string) (texts []string) {
	for _, root := range roots {
		filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				texts = append(texts, squeeze(contents(t, path)))
			}
			return err
		})
	}
	return texts
}

func runConsole(t *testing.T, page, dir, transcript string) {
	for _, step := range strings.Split("\n"+transcript, "\n$ ")[1:] {
		line, want, _ := strings.Cut(strings.TrimSuffix(step, "\n")+"\n", "\n")
		var stdout, stderr strings.Builder
		cmd := exec.Command("sh", "-c", line)
		cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &stdout, &stderr
		cmd.Run() // many examples fail on purpose; their output tells
		got := stdout.String() + stderr.String()
		if !pattern("\x00\n"+want+"\x00", strings.Clone).MatchString("\x00\n" + got + "\x00") {
			t.Errorf("%s: $ %s\n%s\nwant:\n%s", page, line, got, want)
		}
	}
}

// TestExamplesAreFresh fails when a committed parser is not what
// go generate writes today.
func TestExamplesAreFresh(t *testing.T) {
	paths, _ := filepath.Glob("../../docs/examples/*/*.go")
	directive := regexp.MustCompile(`(?m)^//go:generate go run github.com/anoa-parser/anoa/cmd/anoa (.*)`)
	checked := 0
	for _, path := range paths {
		for _, match := range directive.FindAllStringSubmatch(contents(t, path), -1) {
			dir := t.TempDir()
			if err := os.CopyFS(dir, os.DirFS(filepath.Dir(path))); err != nil {
				t.Fatal(err)
			}
			args := strings.Split(strings.ReplaceAll(match[1], `""`, ""), " ")
			output := args[slices.Index(args, "-o")+1]
			execute(t, dir, append([]string{"anoa"}, args...)...)
			if contents(t, filepath.Join(dir, output)) != contents(t, filepath.Join(filepath.Dir(path), output)) {
				t.Errorf("%s is stale: run go generate ./docs/examples/...", filepath.Join(filepath.Dir(path), output))
			}
			checked++
		}
	}
	if checked < 4 {
		t.Errorf("only %d examples were found", checked)
	}
}
