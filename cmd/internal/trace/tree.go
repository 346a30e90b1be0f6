package trace

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/anoa-parser/anoa/cmd/internal/display"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// WriteDerivation writes the derivation that the parser found, a sentential
// form on each line. The input must have been accepted.
func (t *Trace) WriteDerivation(w io.Writer) {
	title, order := "Rightmost", slices.Backward[[]*interpreter.Tree]
	if t.leftmost {
		title, order = "Leftmost", slices.All
	}
	fmt.Fprintf(w, "%s derivation\n  %s\n", title, t.label(t.Tree))
	for form := []*interpreter.Tree{t.Tree}; ; {
		next := -1
		for i, tree := range order(form) {
			if tree.Rule != grammar.NoRule {
				next = i
				break
			}
		}
		if next < 0 {
			return
		}
		form = slices.Replace(form, next, next+1, form[next].Children...)
		fmt.Fprintf(w, "⇒ %s\n", cmp.Or(join(form, t.label, " "), "%empty"))
	}
}

// WriteTree writes the parse tree of an input that was accepted.
func (t *Trace) WriteTree(w io.Writer) {
	fmt.Fprintf(w, "Parse tree\n%s\n", t.label(t.Tree))
	t.writeChildren(w, t.Tree, nil)
}

func (t *Trace) writeChildren(w io.Writer, tree *interpreter.Tree, indent []byte) {
	if tree.Rule != grammar.NoRule && len(tree.Children) == 0 {
		fmt.Fprintf(w, "%s└─ %%empty\n", indent)
	}
	for i, child := range tree.Children {
		branch, below := "├─", "│  "
		if i == len(tree.Children)-1 {
			branch, below = "└─", "   "
		}
		fmt.Fprintf(w, "%s%s %s\n", indent, branch, t.label(child))
		t.writeChildren(w, child, append(indent, below...))
	}
}

func (t *Trace) label(tree *interpreter.Tree) string { return display.Visible(t.g.Name(tree.Symbol)) }
