// Package report describes a grammar and its parser: as text, as JSON, as a
// graph for Graphviz, and as a web page.
package report

import (
	"fmt"
	"io"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
)

// A Format is a way to write a report. Every report has Text and JSON.
type Format string

const (
	Text Format = "text"
	JSON Format = "json" // docs/reports.md lists the fields
	Dot  Format = "dot"  // the automaton, for Graphviz
	HTML Format = "html" // one page that needs no other file
)

// LR writes all there is to know about an LR table.
func LR(w io.Writer, format Format, spec *yaccfront.Spec, table *lalr.Table) error {
	switch format {
	case Text:
		l := newListing(w, table)
		l.full = true
		l.troubles()
		l.line("Grammar")
		l.rules()
		l.sets()
		l.states()
		l.plainTable()
		l.packedTable()
		l.totals()
		return l.flush()
	case JSON:
		o := newObject(w)
		describeTable(o, spec, table, describeState)
		return o.close()
	case Dot:
		return wholeGraph(w, table)
	case HTML:
		return writePage(w, spec, table)
	}
	return format.unsupported()
}

func (f Format) unsupported() error { return fmt.Errorf("this report has no format %q", f) }
