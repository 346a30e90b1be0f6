package report

import (
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
)

// A layout is what Graphviz would draw.
type layout struct{ Objects, Edges []drawn }

type drawn struct {
	Name, Fillcolor string
	Tail, Head      int                     // of an edge, as indexes of objects
	Label           []struct{ Text string } `json:"_ldraw_"`
}

func (d drawn) shows(text string) bool {
	return slices.ContainsFunc(d.Label, func(line struct{ Text string }) bool { return strings.HasPrefix(line.Text, text) })
}

func layOut(t *testing.T, write func(io.Writer) error) layout {
	needTool(t, "dot")
	var complaints strings.Builder
	dot := exec.Command("dot", "-Tjson")
	dot.Stdin, dot.Stderr = strings.NewReader(written(t, write)), &complaints
	out, err := dot.Output()
	if err != nil || strings.Contains(complaints.String(), "Warning") {
		t.Fatalf("dot: %v\n%s", err, &complaints)
	}
	return decode[layout](t, string(out))
}

func TestGraphvizDrawsNamesAsText(t *testing.T) {
	spec, table := load(t, testdata+"reports/hostile.y")
	g, graph := spec.Grammar, layOut(t, func(w io.Writer) error { return LR(w, Dot, spec, table) })
	if len(graph.Objects) != len(table.States) {
		t.Fatalf("%d nodes for %d states", len(graph.Objects), len(table.States))
	}
	for s := range lalr.State(len(table.States)) {
		from := slices.IndexFunc(graph.Objects, func(node drawn) bool { return node.Name == number(s) })
		node := graph.Objects[from]
		if item := g.ItemString(table.States[s].Kernel[0]); !node.shows(item) {
			t.Errorf("state %d shows %v, not %s", s, node.Label, item)
		}
		if marked := node.Fillcolor != ""; marked != (len(conflictsOf(table, s)) > 0) {
			t.Errorf("state %d: marked is %t", s, marked)
		}
		for _, target := range successors(table, s) {
			name := g.Name(table.States[target].Symbol)
			if !slices.ContainsFunc(graph.Edges, func(e drawn) bool {
				return e.Tail == from && graph.Objects[e.Head].Name == number(target) && e.shows(name)
			}) {
				t.Errorf("no edge from %d to %d shows %s", s, target, name)
			}
		}
	}
}

func TestNeighborhood(t *testing.T) {
	_, table := load(t, testdata+"textbook/expressions.y")
	graph := layOut(t, func(w io.Writer) error { return Neighborhood(w, table, 9) }) // T: T '*' • F
	edges := convert(graph.Edges, func(e drawn) string { return graph.Objects[e.Tail].Name + "→" + graph.Objects[e.Head].Name })
	slices.Sort(edges)
	if want := []string{"11→9", "4→9", "9→1", "9→12", "9→2"}; !slices.Equal(edges, want) {
		t.Errorf("got %v, want %v", edges, want)
	}
	if Neighborhood(io.Discard, table, 13) == nil {
		t.Error("a state that does not exist was drawn")
	}
}
