package check

import (
	"encoding/json"
	"io"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// These types are the format that docs/check.md describes. Fields may be added,
// but never renamed or removed.

type jsonReport struct {
	Diagnostics  []jsonDiagnostic `json:"diagnostics"`
	Conflicts    []jsonConflict   `json:"conflicts"`
	TypesSkipped string           `json:"types_skipped,omitempty"`
}

type jsonPlace struct {
	File      string `json:"file"`
	Line      int    `json:"line,omitempty"`
	Column    int    `json:"column,omitempty"`
	EndLine   int    `json:"end_line,omitempty"`
	EndColumn int    `json:"end_column,omitempty"`
}

type jsonDiagnostic struct {
	jsonPlace
	Severity string     `json:"severity"`
	Name     string     `json:"name,omitempty"`
	Message  string     `json:"message"`
	Hint     string     `json:"hint,omitempty"`
	Notes    []jsonNote `json:"notes,omitempty"`
}

type jsonNote struct {
	jsonPlace
	Message string `json:"message"`
}

type jsonConflict struct {
	Verdict     string         `json:"verdict"`
	Kind        string         `json:"kind"`
	Count       int            `json:"count"`
	Tokens      []string       `json:"tokens"`
	States      []lalr.State   `json:"states"`
	Expected    bool           `json:"expected"`
	Unreachable bool           `json:"unreachable"`
	OutOfSteps  bool           `json:"out_of_steps"`
	Rules       [2]jsonRule    `json:"rules"`
	Chosen      string         `json:"chosen"`
	Examples    [2]jsonExample `json:"examples"`
	Mend        *jsonMend      `json:"mend,omitempty"`
}

type jsonRule struct {
	jsonPlace
	Action string `json:"action"`
	Text   string `json:"text"`
	Chosen bool   `json:"chosen"`
}

type jsonExample struct {
	Text       string   `json:"text"`
	Symbols    []string `json:"symbols"`
	Dot        int      `json:"dot"`
	Derivation jsonNode `json:"derivation"`
}

type jsonNode struct {
	Symbol   string     `json:"symbol"`
	Children []jsonNode `json:"children,omitzero"` // empty, but present, for an empty rule
}

type jsonMend struct {
	Message string       `json:"message"`
	Changes []jsonChange `json:"changes"`
}

type jsonChange struct {
	Line   int      `json:"line"`
	Remove []string `json:"remove"`
	Insert []string `json:"insert"`
}

// WriteJSON prints the report as one object.
func (r *Report) WriteJSON(w io.Writer) error {
	report := jsonReport{[]jsonDiagnostic{}, []jsonConflict{}, r.typesSkipped}
	for _, d := range r.diagnostics {
		entry := jsonDiagnostic{r.place(d.Span), d.Severity.String(), d.Name, d.Message, d.Hint, nil}
		for _, note := range d.Notes {
			entry.Notes = append(entry.Notes, jsonNote{r.place(note.Span), note.Message})
		}
		report.Diagnostics = append(report.Diagnostics, entry)
	}
	for i := range r.conflicts {
		report.Conflicts = append(report.Conflicts, r.jsonConflict(&r.conflicts[i]))
	}
	// Indenting would make a deep derivation quadratic in size.
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}

func (r *Report) place(span source.Span) jsonPlace {
	f := r.file
	if !span.Known() {
		return jsonPlace{File: f.Name}
	}
	return jsonPlace{f.Name, f.Line(span.Start), f.Column(span.Start), f.Line(span.End), f.Column(span.End)}
}

func (r *Report) jsonConflict(c *conflict) jsonConflict {
	g := r.spec.Grammar
	entry := jsonConflict{
		Verdict: c.Verdict.String(), Kind: c.Kind.String(), Count: len(c.Conflicts), Tokens: names(g, c.Tokens), States: c.states(),
		Expected: c.expected, Unreachable: c.Unreachable, OutOfSteps: c.OutOfSteps, Chosen: r.chosen(c),
	}
	for i, choice := range r.choices(c) {
		entry.Rules[i] = jsonRule{r.place(choice.span), choice.action.String(), g.ItemString(choice.item), choice.chosen}
		example := c.Examples[i]
		start := example.Tree.Children[len(example.Tree.Children)-2]
		entry.Examples[i] = jsonExample{example.Format(g), names(g, example.Symbols), example.Dot, jsonTree(g, start)}
	}
	if c.mend != nil {
		entry.Mend = &jsonMend{c.mend.Message, []jsonChange{}}
		for _, change := range c.mend.Changes {
			entry.Mend.Changes = append(entry.Mend.Changes, jsonChange(change))
		}
	}
	return entry
}

func jsonTree(g *grammar.Grammar, d *counterexample.Derivation) jsonNode {
	node := jsonNode{Symbol: g.Name(d.Symbol)}
	if d.Rule != grammar.NoRule || d.Vanishes {
		node.Children = make([]jsonNode, len(d.Children))
	}
	for i, child := range d.Children {
		node.Children[i] = jsonTree(g, child)
	}
	return node
}
