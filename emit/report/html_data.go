package report

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// abridgeState shortens the lists of keywords that make up most of the report
// on an SQL grammar, and so the time that the page takes to open.
func abridgeState(table *lalr.Table, s lalr.State) jsonState {
	state := describeState(table, s)
	state.Shifts = foldRuns(state.Shifts)
	for i := range state.Reductions {
		state.Reductions[i].Lookahead = foldRuns(state.Reductions[i].Lookahead)
	}
	return state
}

// foldRuns rewrites 4 5 6 7 as 4 -7, in place.
func foldRuns[Index ~int32](list []Index) []Index {
	folded := list[:0]
	for i := 0; i < len(list); i++ {
		first := list[i]
		for i+1 < len(list) && list[i+1] == list[i]+1 {
			i++
		}
		if folded = append(folded, first); list[i] != first {
			folded = append(folded, -list[i])
		}
	}
	return folded
}

// A pageParser is what the page needs, beyond the table, to parse as the
// interpreter does.
type pageParser struct {
	Entries             []lalr.State `json:"entries"`
	LAC                 bool         `json:"lac"`
	DiscardsInPlace     bool         `json:"discards_in_place"`
	LexerStartsRecovery bool         `json:"lexer_starts_recovery"`
}

// describeForPage adds the fields that are no part of the JSON report.
func describeForPage(o *object, spec *yaccfront.Spec, table *lalr.Table) {
	g := table.Grammar
	traits := g.Dialect.Traits()
	parser := pageParser{LAC: spec.Settings.LAC, DiscardsInPlace: traits.DiscardsInPlace, LexerStartsRecovery: traits.LexerStartsRecovery}
	for start := range g.Starts() {
		parser.Entries = append(parser.Entries, table.Entry(start))
	}
	o.field("parser", parser)
	o.field("groups", convert(counterexample.Explain(table, counterexample.Options{}), func(group counterexample.Group) pageGroup {
		return describeGroup(g, group)
	}))
	o.field("approaches", findApproaches(table))
	o.field("never_reduced", nonNil(table.NeverReduced()))
	classes, _ := classify(g) // the page does without them if IELR is too large
	o.field("classes", nonNil(classes))
}

// A pageGroup holds the conflicts between two rules, with their explanation.
type pageGroup struct {
	Kind        string           `json:"kind"`
	Verdict     string           `json:"verdict"`
	Unreachable bool             `json:"unreachable"`
	Tokens      []grammar.Symbol `json:"tokens"`
	States      []lalr.State     `json:"states"`
	Sides       [2]pageSide      `json:"sides"`
}

// A pageSide is one of two competing actions, with an input that calls for it.
type pageSide struct {
	Item    jsonItem         `json:"item"`
	Symbols []grammar.Symbol `json:"symbols"`
	Dot     int              `json:"dot"`
	Tree    *pageTree        `json:"tree"`
}

type pageTree struct {
	Symbol   grammar.Symbol `json:"symbol"`
	Children []*pageTree    `json:"children"` // null for a leaf
	Dot      int            `json:"dot"`
}

func describeGroup(g *grammar.Grammar, group counterexample.Group) pageGroup {
	verdicts := [...]string{counterexample.Undecided: "undecided", counterexample.Ambiguous: "ambiguous", counterexample.IELR: "ielr"}
	described := pageGroup{
		Kind: group.Kind.String(), Verdict: verdicts[group.Verdict], Unreachable: group.Unreachable, Tokens: group.Tokens,
		States: slices.Compact(convert(group.Conflicts, func(c lalr.Conflict) lalr.State { return c.State })),
	}
	for i, example := range group.Examples {
		described.Sides[i] = pageSide{describeItem(g, group.Items[i]), nonNil(example.Symbols), example.Dot, describeDerivation(example.Focus)}
	}
	return described
}

func describeDerivation(d *counterexample.Derivation) *pageTree {
	if d == nil {
		return nil
	}
	tree := &pageTree{Symbol: d.Symbol, Dot: d.Dot}
	if d.Rule != grammar.NoRule || d.Vanishes {
		tree.Children = convert(d.Children, describeDerivation)
	}
	return tree
}
