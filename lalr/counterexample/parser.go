package counterexample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A parser builds the derivation of an example from the moves that a search
// has found. It starts at the conflict, so its first move gets the dot.
type parser struct {
	*roadmap
	states  []lalr.State
	trees   []*Derivation // for each state but the first
	moved   bool
	shifted *Derivation // the token of the conflict, if the first move shifted it
}

func (m *roadmap) newParser(stack []lalr.State) *parser {
	p := &parser{roadmap: m, states: slices.Clone(stack)}
	for _, s := range stack[1:] {
		p.trees = append(p.trees, m.leaf(m.symbol(s)))
	}
	return p
}

func (p *parser) push(tree *Derivation) {
	p.states = append(p.states, p.automaton.Successor(p.states[len(p.states)-1], tree.Symbol))
	p.trees, p.moved = append(p.trees, tree), true
}

func (p *parser) shift(s grammar.Symbol) {
	leaf := p.leaf(s)
	if !p.moved {
		p.shifted = leaf
	}
	p.push(leaf)
}

func (p *parser) reduce(r grammar.RuleID) { p.push(p.pop(r, nil)) }

// pop returns a node for r, whose last children are rest and whose others
// come off the stack.
func (p *parser) pop(r grammar.RuleID, rest []*Derivation) *Derivation {
	rule := p.grammar.Rules[r]
	height := len(p.trees) - len(rule.RHS) + len(rest)
	node := &Derivation{Symbol: rule.LHS, Rule: r, Children: slices.Concat(p.trees[height:], rest)}
	if node.Dot = slices.Index(node.Children, p.shifted); !p.moved {
		node.Dot = len(node.Children)
	}
	p.states, p.trees = p.states[:height+1], p.trees[:height]
	return node
}

// An ascent is a step of the search for the rest of an input: it completes a
// kernel item, whose left side then lies on the parser's stack.
type ascent struct {
	ascentKey
	item     grammar.Item
	opener   int // how many of the symbols after the dot are erased
	previous *ascent
}

type ascentKey struct {
	height int // the number of states under top
	top    lalr.State
	next   grammar.Symbol // the token that must come next, or NoSymbol
}

// finish completes the input as briefly as it can, and returns its derivation.
// Unless next is NoSymbol the rest begins with it, which must be possible.
func (p *parser) finish(next grammar.Symbol) *Derivation {
	var steps []*ascent
	for a := p.findEnding(next); a.previous != nil; a = a.previous {
		steps = append(steps, a)
	}
	var node *Derivation
	for _, a := range slices.Backward(steps) {
		if node != nil {
			p.push(node)
		}
		node = p.pop(p.grammar.RuleOf(a.item), p.derive(p.rest(a.item), a.opener, a.previous.next))
	}
	return node
}

func (p *parser) findEnding(next grammar.Symbol) *ascent {
	const perSymbol = 4 // a shorter input matters more than a lower tree
	var pending queue[*ascent]
	height := len(p.states) - 1
	pending.push(0, &ascent{ascentKey: ascentKey{height, p.states[height], next}})
	seen := make(map[ascentKey]bool)
	for cost, a := range pending.drain {
		if a.top == lalr.NoState {
			return a // $accept has no goto
		}
		if seen[a.ascentKey] {
			continue
		}
		seen[a.ascentKey] = true
		for _, item := range p.automaton.States[a.top].Kernel {
			rest, base := p.rest(item), a.height-p.grammar.Dot(item)
			step := ascent{ascentKey{base + 1, p.automaton.Successor(p.states[base], p.lhs(item)), grammar.NoSymbol}, item, 0, a}
			length := len(rest)
			if a.next != grammar.NoSymbol {
				if step.opener = p.opener(rest, a.next); step.opener >= 0 {
					length += p.openingsOf(a.next)[rest[step.opener]].length - step.opener - 1
				} else if p.nullable(rest) {
					step.opener, step.next, length = len(rest), a.next, 0
				} else {
					continue
				}
			}
			pending.push(cost+1+perSymbol*length, &step)
		}
	}
	panic("counterexample: a viable prefix has no ending")
}
