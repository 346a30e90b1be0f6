package emit

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"

	"github.com/anoa-parser/anoa/emit/pack"
	"github.com/anoa-parser/anoa/lalr"
)

// A writer assembles the file.
type writer struct {
	*Parser
	table    *lalr.Table
	tables   *pack.Tables
	arrays   []pack.Array
	codes    codeMap
	examples []example
	starts   []start

	endingUses map[ending]int
	endings    []ending // those that cases share

	out            []byte
	counted, lines int  // out[:counted] holds this many lines
	inGrammar      bool // the last line directive points at the grammar
}

// grow reserves room for the whole file.
func (w *writer) grow(driverSize int) {
	size := driverSize + 60*len(w.spec.Symbols) + 150*len(w.spec.Rules)
	for _, a := range w.arrays {
		size += 5 * len(a.Values)
	}
	for _, s := range w.snippets {
		size += len(s.out)
	}
	w.out = make([]byte, 0, size)
}

func (w *writer) print(texts ...string) {
	for _, text := range texts {
		w.out = append(w.out, text...)
	}
}

// printYY prints our own text, in which yy stands for the prefix.
func (w *writer) printYY(text string) { w.print(w.prefixed(text)) }

func (p *Parser) prefixed(text string) string {
	if p.prefix == "yy" {
		return text
	}
	return strings.ReplaceAll(text, "yy", p.prefix)
}

func (w *writer) code(s *snippet) {
	w.print(s.out)
	w.inGrammar = w.inGrammar || s.directed
}

// topLevel prints declarations of the user's, after an empty line.
func (w *writer) topLevel(s *snippet) {
	if s == nil || s.out == "" {
		return
	}
	if !strings.HasPrefix(s.out, "//line ") {
		w.resume("\n")
	}
	w.print("\n")
	w.code(s)
}

// resume makes the lines that follow point at the generated file again. At the
// top level, a gap keeps the directive from being taken for a doc comment.
func (w *writer) resume(gap string) {
	if !w.inGrammar {
		return
	}
	w.print(gap)
	w.lines += bytes.Count(w.out[w.counted:], []byte("\n"))
	w.counted, w.inGrammar = len(w.out), false
	w.print("//line ", w.options.OutputName, ":", strconv.Itoa(w.lines+2), "\n")
}

// comment makes text from the grammar fit for a comment.
func comment(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return '?'
		}
		return r
	}, text)
}
