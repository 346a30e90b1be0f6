package port

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// An edit replaces text[start:end].
type edit struct {
	start, end int
	with       string
}

// edits are changes to one text. They must not overlap.
type edits []edit

func (e *edits) replace(start, end int, with string) { *e = append(*e, edit{start, end, with}) }

func (e *edits) insert(at int, text string) { e.replace(at, at, text) }

func (e *edits) replaceToken(t syntax.Token, with string) {
	e.replace(t.Pos.Offset, t.Pos.Offset+len(t.Value), with)
}

// apply returns the edited text. Insertions at one place keep their order.
func (e edits) apply(text string) string {
	slices.SortStableFunc(e, func(a, b edit) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	var b strings.Builder
	copied := 0
	for _, edit := range e {
		b.WriteString(text[copied:edit.start])
		b.WriteString(edit.with)
		copied = edit.end
	}
	return b.String() + text[copied:]
}
