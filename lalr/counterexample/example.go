package counterexample

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An Example is an input that leads a parser into a conflict, with the
// derivation that one of the competing actions gives it.
type Example struct {
	// Symbols is the input. A nonterminal in it stands for whatever that
	// derives. The end marker is left out unless it follows the dot.
	Symbols []grammar.Symbol
	// Dot is the number of symbols before the conflict.
	Dot int
	// Tree derives the input from $accept. Focus is the subtree that is worth
	// drawing: where the examples differ, or what surrounds the conflict.
	Tree, Focus *Derivation
}

// A Derivation is a parse tree whose leaves may be nonterminals.
type Derivation struct {
	Symbol   grammar.Symbol
	Rule     grammar.RuleID // NoRule for a leaf
	Children []*Derivation
	// Dot is the number of children before the conflict in the one node that
	// shifts or is reduced there, and -1 in all others.
	Dot int
	// Vanishes marks a leaf that stands for the empty string, which it derives
	// in too many steps to show.
	Vanishes bool
}

// Format returns the input in the form "expr '+' expr • '+' expr".
func (e Example) Format(g *grammar.Grammar) string {
	words := make([]string, len(e.Symbols), len(e.Symbols)+1)
	for i, s := range e.Symbols {
		words[i] = g.Name(s)
	}
	return strings.Join(slices.Insert(words, e.Dot, "•"), " ")
}

func newExample(g *grammar.Grammar, tree *Derivation) Example {
	e := Example{Tree: tree}
	e.spell(tree)
	if len(g.Rules[tree.Rule].RHS) == 3 {
		e.Symbols, e.Dot = e.Symbols[1:], e.Dot-1 // the selector of the start symbol
	}
	if last := len(e.Symbols) - 1; e.Dot < last {
		e.Symbols = e.Symbols[:last]
	}
	return e
}

func (e *Example) spell(d *Derivation) {
	if d.Rule == grammar.NoRule && !d.Vanishes {
		e.Symbols = append(e.Symbols, d.Symbol)
	}
	for i := 0; i <= len(d.Children); i++ {
		if i == d.Dot {
			e.Dot = len(e.Symbols)
		}
		if i < len(d.Children) {
			e.spell(d.Children[i])
		}
	}
}

// difference returns the smallest subtrees outside which a and b are equal.
func difference(a, b *Derivation) (*Derivation, *Derivation) {
	if a.Rule != b.Rule {
		return a, b
	}
	only := -1
	for i := range a.Children {
		if !equal(a.Children[i], b.Children[i]) {
			if only >= 0 {
				return a, b
			}
			only = i
		}
	}
	if a.Children[only].Rule == grammar.NoRule || b.Children[only].Rule == grammar.NoRule {
		return a, b // a leaf alone would show nothing
	}
	return difference(a.Children[only], b.Children[only])
}

func equal(a, b *Derivation) bool {
	return a.Symbol == b.Symbol && a.Rule == b.Rule && slices.EqualFunc(a.Children, b.Children, equal)
}

// surroundings returns the smallest subtree that holds the conflict with a
// symbol on each side, or else the tree of the start symbol.
func surroundings(tree *Derivation) *Derivation {
	spine := spineOf(tree)
	before, after := false, false
	for i, d := range spine {
		left, right := d.Dot, d.Dot
		if i > 0 {
			left = slices.Index(d.Children, spine[i-1])
			right = left + 1
		}
		before = before || left > 0
		after = after || slices.ContainsFunc(d.Children[right:], spellsSomething)
		if before && after || i == len(spine)-2 {
			return d
		}
	}
	return tree
}

// spineOf returns the node with the dot and its ancestors, or nil.
func spineOf(d *Derivation) []*Derivation {
	if d.Dot >= 0 {
		return []*Derivation{d}
	}
	for _, child := range d.Children {
		if spine := spineOf(child); spine != nil {
			return append(spine, d)
		}
	}
	return nil
}

func spellsSomething(d *Derivation) bool {
	return d.Rule == grammar.NoRule && !d.Vanishes || slices.ContainsFunc(d.Children, spellsSomething)
}
