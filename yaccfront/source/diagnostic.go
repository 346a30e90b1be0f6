package source

import (
	"cmp"
	"fmt"
	"slices"
)

// Severity tells errors from warnings.
type Severity uint8

const (
	Error Severity = iota
	Warning
)

func (s Severity) String() string { return [...]string{"error", "warning"}[s] }

// A Diagnostic is something wrong with a grammar.
type Diagnostic struct {
	Severity Severity
	Name     string // of a warning, as -W takes it
	Span     Span
	Message  string // the cause
	Hint     string // the mend, or ""
	Notes    []Note
}

// A Note points at another place that bears on a Diagnostic.
type Note struct {
	Span    Span
	Message string
}

// Mend sets the hint of d.
func (d *Diagnostic) Mend(format string, args ...any) *Diagnostic {
	d.Hint = fmt.Sprintf(format, args...)
	return d
}

// See adds a note to d, if the place is known.
func (d *Diagnostic) See(span Span, message string) *Diagnostic {
	if span.Known() {
		d.Notes = append(d.Notes, Note{span, message})
	}
	return d
}

// Diagnostics collects errors and warnings.
type Diagnostics []Diagnostic

// Errorf adds an error. The result is valid until the next one is added.
func (ds *Diagnostics) Errorf(span Span, format string, args ...any) *Diagnostic {
	*ds = append(*ds, Diagnostic{Span: span, Message: fmt.Sprintf(format, args...)})
	return &(*ds)[len(*ds)-1]
}

// Warnf adds the warning with the given name, as Errorf adds an error.
func (ds *Diagnostics) Warnf(name string, span Span, format string, args ...any) *Diagnostic {
	d := ds.Errorf(span, format, args...)
	d.Severity, d.Name = Warning, name
	return d
}

// Failed reports whether there is an error.
func (ds Diagnostics) Failed() bool {
	return slices.ContainsFunc(ds, func(d Diagnostic) bool { return d.Severity == Error })
}

// Sorted returns the diagnostics in the order of the file, each once.
func (ds Diagnostics) Sorted() Diagnostics {
	order := func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(a.Severity, b.Severity), cmp.Compare(a.Message, b.Message))
	}
	sorted := slices.SortedStableFunc(slices.Values(ds), order)
	return slices.CompactFunc(sorted, func(a, b Diagnostic) bool { return order(a, b) == 0 })
}
