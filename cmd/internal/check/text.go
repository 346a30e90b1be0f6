package check

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/cmd/internal/mend"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// WriteText prints the diagnostics, the conflicts and a summary.
func (r *Report) WriteText(p *display.Printer) {
	w := &textWriter{p, r, make(map[*mend.Mend]source.Span)}
	p.Print(r.diagnostics)
	for i := range r.conflicts {
		if i == 0 && len(r.diagnostics) > 0 {
			fmt.Fprintln(p.Out)
		}
		w.conflict(&r.conflicts[i])
		fmt.Fprintln(p.Out)
	}
	if r.table != nil {
		if r.typesSkipped != "" {
			p.Headline(source.Span{}, display.Cyan, "note", "skipped checking Go types: "+r.typesSkipped)
		}
		fmt.Fprintf(p.Out, "%s %s\n", p.Paint(display.Bold, r.file.Name+":"), r.summary())
	}
}

type textWriter struct {
	*display.Printer
	*Report
	shownAt map[*mend.Mend]source.Span
}

func (w *textWriter) linef(style display.Style, format string, args ...any) {
	line := display.Visible(fmt.Sprintf(format, args...))
	if style != "" {
		line = w.Paint(style, line)
	}
	fmt.Fprintf(w.Out, "  %s\n", line)
}

func (w *textWriter) conflict(c *conflict) {
	g, choices := w.spec.Grammar, w.choices(c)
	style, severity, marks := display.Red, "error", []string{c.Verdict.String()}
	if c.expected {
		style, severity, marks = display.Cyan, "note", append(marks, "expected")
	}
	if c.Unreachable {
		marks = append(marks, "unreachable")
	}
	w.Headline(choices[1].span, style, severity, fmt.Sprintf("%s on %s [%s]",
		count(len(c.Conflicts), c.Kind.String()+" conflict"), abridge(names(g, c.Tokens)), strings.Join(marks, ", ")))
	w.Excerpt(choices[1].span, style, "")

	w.linef("", "At the dot, with %s next, the parser could", g.Name(c.Shown.Token))
	for i, choice := range choices {
		verb, remark := "end a rule (reduce)", ""
		if choice.action == lalr.Shift {
			verb = "read on (shift)    "
		}
		if choice.chosen {
			remark = ", chosen"
		}
		w.linef("", "  %d. %s  %s  (%s%s)", i+1, verb, g.ItemString(choice.item), w.Place(choice.span), remark)
	}
	if !choices[0].chosen && !choices[1].chosen {
		w.linef("", "A third choice beats both: %s.", w.chosen(c))
	}
	if c.Unreachable {
		w.linef("", "Precedence keeps the parser from getting here, so the example ignores precedence.")
	}
	w.examples(c)
	if c.mend != nil {
		w.mend(c.mend, choices[1].span)
	}
}

func (w *textWriter) examples(c *conflict) {
	g := w.spec.Grammar
	switch {
	case c.Verdict == counterexample.Ambiguous:
		w.linef("", "The grammar is ambiguous. This input has two derivations:")
		w.linef(display.Bold, "   %s", c.Examples[0].Format(g))
	case c.Verdict == counterexample.IELR:
		w.linef("", "The grammar is not at fault: what comes before the dot and the next token settle it,")
		w.linef("", "but the %s table does not keep enough of that.", strings.ToUpper(w.spec.Construction.Method.String()))
	case c.OutOfSteps:
		w.linef("", "One token is not enough to choose. The search for an input that allows both")
		w.linef("", "ran out of steps; -budget gives it more.")
	default:
		w.linef("", "One token is not enough to choose, and no input was found that allows both.")
	}
	for i, example := range c.Examples {
		label := fmt.Sprintf("%d.", i+1)
		if c.Verdict != counterexample.Ambiguous {
			w.linef("", "%s is right for %s", label, example.Format(g))
			label = ""
		}
		for _, line := range drawTree(g, example.Focus) {
			w.linef("", "%-2s %s", label, line)
			label = ""
		}
	}
}

func (w *textWriter) mend(m *mend.Mend, at source.Span) {
	if first, ok := w.shownAt[m]; ok {
		w.linef(display.Green, "mend: the one shown for %s", w.Place(first))
		return
	}
	w.shownAt[m] = at
	w.linef(display.Green, "mend: %s", m.Message)
	for _, change := range m.Changes {
		for i, line := range change.Remove {
			w.linef(display.Faint, "%3d - %s", change.Line+i, line)
		}
		for _, line := range change.Insert {
			w.linef(display.Green, "%3d + %s", change.Line, line)
		}
	}
}

func (r *Report) summary() string {
	var bySeverity [2]int
	for _, d := range r.diagnostics {
		bySeverity[d.Severity]++
	}
	var parts []string
	for severity, n := range bySeverity {
		if n > 0 {
			parts = append(parts, count(n, source.Severity(severity).String()))
		}
	}
	if len(r.conflicts) > 0 {
		parts = append(parts, r.conflictSummary())
	}
	if len(parts) == 0 {
		return "ok"
	}
	return strings.Join(parts, ", ")
}

func (r *Report) conflictSummary() string {
	var byVerdict [3]int
	for _, c := range r.conflicts {
		byVerdict[c.Verdict]++
	}
	var verdicts []string
	for _, v := range []counterexample.Verdict{counterexample.Ambiguous, counterexample.IELR, counterexample.Undecided} {
		if byVerdict[v] > 0 {
			verdicts = append(verdicts, fmt.Sprint(byVerdict[v], " ", v))
		}
	}
	noun := "conflict"
	if !slices.ContainsFunc(r.conflicts, func(c conflict) bool { return !c.expected }) {
		noun = "expected conflict"
	}
	return fmt.Sprintf("%s in %s: %s", count(len(r.table.Conflicts), noun), count(len(r.conflicts), "group"), strings.Join(verdicts, ", "))
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// abridge lists the first few words. The JSON has them all.
func abridge(words []string) string {
	const most = 12
	if len(words) > most+1 {
		return fmt.Sprintf("%s and %d more", strings.Join(words[:most], " "), len(words)-most)
	}
	return strings.Join(words, " ")
}
