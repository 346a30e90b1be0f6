// Package display words diagnostics for people.
package display

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
	"golang.org/x/text/width"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Printer writes diagnostics about one file.
type Printer struct {
	Out   io.Writer
	File  *source.File
	Color bool
}

// NewPrinter returns a Printer that uses colour if out is a terminal and
// NO_COLOR is not set.
func NewPrinter(out io.Writer, file *source.File) *Printer {
	return &Printer{out, file, IsTerminal(out) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"}
}

// IsTerminal reports whether a person reads what is written to out.
func IsTerminal(out io.Writer) bool {
	file, ok := out.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// A Style is an ANSI graphic rendition.
type Style string

const (
	Bold   Style = "1"
	Faint  Style = "2"
	Red    Style = "1;31"
	Green  Style = "32"
	Yellow Style = "1;33"
	Cyan   Style = "1;36"
)

// Paint returns text in a style, if p uses colour.
func (p *Printer) Paint(style Style, text string) string {
	if !p.Color || text == "" {
		return text
	}
	return "\x1b[" + string(style) + "m" + text + "\x1b[0m"
}

// Place returns "file:line:column", or the file's name for an unknown span.
func (p *Printer) Place(span source.Span) string {
	if !span.Known() {
		return p.File.Name
	}
	return fmt.Sprintf("%s:%d:%d", p.File.Name, p.File.Line(span.Start), p.File.Column(span.Start))
}

// maxPrinted keeps the first errors, which matter most, on the screen.
const maxPrinted = 100

// Print writes diagnostics, each with its line and a caret.
func (p *Printer) Print(diagnostics source.Diagnostics) {
	errors := 0
	for i, d := range diagnostics {
		style, message := Red, d.Message
		if d.Severity == source.Warning {
			style = Yellow
		} else if errors++; errors > maxPrinted {
			fmt.Fprintf(p.Out, "%s: %d more problems are not shown\n", p.File.Name, len(diagnostics)-i)
			return
		}
		if d.Name != "" {
			message += " [-W " + d.Name + "]"
		}
		p.Headline(d.Span, style, d.Severity.String(), message)
		p.Excerpt(d.Span, style, d.Hint)
		for _, note := range d.Notes {
			p.Headline(note.Span, Cyan, "note", note.Message)
			p.Excerpt(note.Span, Cyan, "")
		}
	}
}

// Headline writes "file:line:column: kind: message".
func (p *Printer) Headline(span source.Span, style Style, kind, message string) {
	fmt.Fprintf(p.Out, "%s %s %s\n", p.Paint(Bold, p.Place(span)+":"), p.Paint(style, kind+":"), Visible(message))
}

// Excerpt writes the first line of a span, with carets under the span and a
// remark after them.
func (p *Printer) Excerpt(span source.Span, style Style, remark string) {
	remark = p.Paint(Green, Visible(remark))
	if !span.Known() {
		if remark != "" {
			fmt.Fprintf(p.Out, "      %s\n", remark)
		}
		return
	}
	const reach = 100 // characters shown on each side, since a grammar may be one line
	number := p.File.Line(span.Start)
	line := p.File.LineSpan(number)
	end := min(max(span.End, span.Start), line.End)
	before := tail(p.File.Text[line.Start:span.Start], reach)
	marked, after := head(p.File.Text[span.Start:end], reach), head(p.File.Text[end:line.End], reach)

	var indent strings.Builder
	for _, r := range before {
		if r == '\t' {
			indent.WriteByte('\t')
		} else {
			indent.WriteString("  "[:Width(string(r))])
		}
	}
	gutter := fmt.Sprintf("%5d", number)
	fmt.Fprintf(p.Out, "%s | %s\n", gutter, Visible(before+marked+after))
	carets := p.Paint(style, strings.Repeat("^", max(1, Width(marked))))
	fmt.Fprintf(p.Out, "%*s | %s\n", len(gutter), "", strings.TrimRight(indent.String()+carets+" "+remark, " "))
}

func head(text string, n int) string {
	for i := range text {
		if n--; n < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

func tail(text string, n int) string {
	if runes := []rune(text[max(0, len(text)-4*n-4):]); len(runes) > n {
		return "…" + string(runes[len(runes)-n:])
	}
	return text
}

// Visible replaces the control characters, which a terminal would obey.
func Visible(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && unicode.IsControl(r) {
			return '\uFFFD'
		}
		return r
	}, text)
}

// Width returns the number of columns that text takes on a terminal.
func Width(text string) int {
	columns := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}
