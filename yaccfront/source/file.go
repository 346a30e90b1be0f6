// Package source holds the text of a grammar file, places in it, and the
// diagnostics that point at them.
package source

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// A Pos is a byte offset into [File.Text].
type Pos int

// A Span is the text from Start up to End. The zero Span is no place at all,
// such as that of a setting from the command line.
type Span struct{ Start, End Pos }

// SpanOf returns the span of length bytes at start.
func SpanOf(start Pos, length int) Span { return Span{start, start + Pos(length)} }

// Known reports whether s is a place in the file.
func (s Span) Known() bool { return s != Span{} }

// A File is a grammar file in UTF-8, with "\n" at the ends of its lines.
type File struct {
	Name string
	Text string
	// Recoded lists the characters that were not UTF-8, and were taken for
	// Windows-1252. That guess is harmless only in a comment.
	Recoded []Pos

	lineStarts []Pos
}

// NewFile returns a file whose text needs no decoding.
func NewFile(name, text string) *File {
	f := &File{Name: name, Text: text, lineStarts: make([]Pos, 1, strings.Count(text, "\n")+1)}
	for start := 0; ; {
		length := strings.IndexByte(text[start:], '\n')
		if length < 0 {
			return f
		}
		start += length + 1
		f.lineStarts = append(f.lineStarts, Pos(start))
	}
}

// Slice returns the text of a span.
func (f *File) Slice(s Span) string { return f.Text[s.Start:s.End] }

// End returns the place just after the last visible character.
func (f *File) End() Span {
	end := Pos(len(strings.TrimRight(f.Text, " \t\n")))
	return Span{end, end}
}

// Line returns the number of the line that holds p, counted from 1.
func (f *File) Line(p Pos) int {
	line, _ := slices.BinarySearch(f.lineStarts, p+1)
	return line
}

// Column returns the place of p in its line, in characters, counted from 1.
func (f *File) Column(p Pos) int {
	return utf8.RuneCountInString(f.Text[f.lineStarts[f.Line(p)-1]:p]) + 1
}

// LineSpan returns a line without its "\n". A line that the file does not
// have is the empty span at its end.
func (f *File) LineSpan(line int) Span {
	end := Pos(len(f.Text))
	switch {
	case line < 1 || line > len(f.lineStarts):
		return Span{end, end}
	case line < len(f.lineStarts):
		end = f.lineStarts[line] - 1
	}
	return Span{f.lineStarts[line-1], end}
}
