package mend

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// An edit replaces a span, which may be empty, with text.
type edit struct {
	span source.Span
	text string
}

func insert(at source.Pos, text string) edit { return edit{source.SpanOf(at, 0), text} }

func inOrder(edits []edit) []edit {
	return slices.SortedStableFunc(slices.Values(edits), func(a, b edit) int { return cmp.Compare(a.span.Start, b.span.Start) })
}

// apply returns the text of a span with edits made, unless they overlap.
func apply(file *source.File, within source.Span, edits []edit) (string, bool) {
	var text strings.Builder
	at := within.Start
	for _, e := range inOrder(edits) {
		if e.span.Start < at {
			return "", false
		}
		text.WriteString(file.Text[at:e.span.Start] + e.text)
		at = e.span.End
	}
	return text.String() + file.Text[at:within.End], true
}

// A Change replaces whole lines.
type Change struct {
	// Line is the number of the first line to Remove, or the one to Insert before.
	Line           int
	Remove, Insert []string
}

// changes words edits as people make them.
func changes(file *source.File, edits []edit) (all []Change) {
	for edits = inOrder(edits); len(edits) > 0; {
		first, last, n := file.Line(edits[0].span.Start), file.Line(edits[0].span.End), 1
		for ; n < len(edits) && file.Line(edits[n].span.Start) <= last; n++ {
			last = file.Line(edits[n].span.End)
		}
		lines := source.Span{Start: file.LineSpan(first).Start, End: file.LineSpan(last).End}
		text, _ := apply(file, lines, edits[:n])
		c := Change{first, strings.Split(file.Slice(lines), "\n"), strings.Split(text, "\n")}
		c.Insert = slices.DeleteFunc(c.Insert, func(line string) bool { return strings.TrimSpace(line) == "" })
		for len(c.Remove) > 0 && len(c.Insert) > 0 && c.Remove[len(c.Remove)-1] == c.Insert[len(c.Insert)-1] {
			c.Remove, c.Insert = c.Remove[:len(c.Remove)-1], c.Insert[:len(c.Insert)-1]
		}
		all, edits = append(all, c), edits[n:]
	}
	return all
}
