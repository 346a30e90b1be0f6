package lalr_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// This file builds canonical LR(1) as Knuth defines it, from sets of items
// with one lookahead each. It shares no code with the package that it judges.

type lr1Item struct {
	item      grammar.Item
	lookahead grammar.Symbol
}

type itemSet map[lr1Item]bool

type plainLR1 struct {
	*grammar.Grammar
	// first[s] holds NoSymbol if s derives the empty string.
	first []map[grammar.Symbol]bool
}

func newPlainLR1(g *grammar.Grammar) *plainLR1 {
	p := &plainLR1{Grammar: g}
	for s := range grammar.Symbol(len(g.Symbols)) {
		p.first = append(p.first, make(map[grammar.Symbol]bool))
		if g.IsToken(s) {
			p.first[s][s] = true
		}
	}
	for grew := true; grew; {
		grew = false
		for lhs := range g.Nonterminals() {
			before := len(p.first[lhs])
			for _, r := range g.RulesOf(lhs) {
				maps.Copy(p.first[lhs], p.firstOf(g.Rules[r].RHS, grammar.NoSymbol))
			}
			grew = grew || len(p.first[lhs]) > before
		}
	}
	return p
}

func (p *plainLR1) firstOf(symbols []grammar.Symbol, then grammar.Symbol) map[grammar.Symbol]bool {
	first := make(map[grammar.Symbol]bool)
	for _, s := range symbols {
		if maps.Copy(first, p.first[s]); !first[grammar.NoSymbol] {
			return first
		}
		delete(first, grammar.NoSymbol)
	}
	first[then] = true
	return first
}

func (p *plainLR1) addClosure(set itemSet, i lr1Item) {
	if set[i] {
		return
	}
	set[i] = true
	rest := p.Rules[p.RuleOf(i.item)].RHS[p.Dot(i.item):]
	if len(rest) == 0 || p.IsToken(rest[0]) {
		return
	}
	for lookahead := range p.firstOf(rest[1:], i.lookahead) {
		for _, r := range p.RulesOf(rest[0]) {
			p.addClosure(set, lr1Item{p.FirstItem(r), lookahead})
		}
	}
}

// walk follows the LR(1) automaton and a together. It returns the number of
// LR(1) states, and for each state of a the completed items of all that meet it.
func (p *plainLR1) walk(a *lalr.Automaton) (states int, completed []itemSet) {
	completed = make([]itemSet, len(a.States))
	met := make(map[string][]lalr.State)
	var visit func(itemSet, lalr.State)
	visit = func(set itemSet, s lalr.State) {
		key := fmt.Sprint(set)
		if slices.Contains(met[key], s) {
			return
		}
		if met[key] = append(met[key], s); completed[s] == nil {
			completed[s] = make(itemSet)
		}
		successors := make(map[grammar.Symbol]itemSet)
		for i := range set {
			symbol := p.AfterDot(i.item)
			if symbol == grammar.NoSymbol {
				if i.lookahead != grammar.NoSymbol {
					completed[s][i] = true
				}
				continue
			}
			if successors[symbol] == nil {
				successors[symbol] = make(itemSet)
			}
			p.addClosure(successors[symbol], lr1Item{i.item + 1, i.lookahead})
		}
		for symbol, successor := range successors {
			visit(successor, a.Successor(s, symbol))
		}
	}
	start := make(itemSet)
	p.addClosure(start, lr1Item{p.FirstItem(0), grammar.NoSymbol})
	visit(start, 0)
	return len(met), completed
}

// The lookaheads of a state must be those of the LR(1) states that the same
// prefixes lead to. For LALR(1) these are all the states with its core.
func TestLookaheadsAreThoseOfMergedLR1States(t *testing.T) {
	for seed := range *seeds {
		text := randomGrammar(seed, true)
		g := read(t, text, nil).Grammar
		plain := newPlainLR1(g)
		for _, method := range []grammar.Method{grammar.LALR, grammar.LR1} {
			table := build(t, g, grammar.Construction{Method: method, KeepUnreachable: true})
			states, want := plain.walk(table.Automaton)
			if method == grammar.LR1 && len(table.States) != states {
				t.Fatalf("seed %d: %d canonical states, want %d\n%s", seed, len(table.States), states, text)
			}
			for s, node := range table.States {
				got := make(itemSet)
				for _, r := range node.Reductions {
					for token := range r.Lookahead.All() {
						got[lr1Item{g.FirstItem(r.Rule) + grammar.Item(len(g.Rules[r.Rule].RHS)), token}] = true
					}
				}
				if !maps.Equal(got, want[s]) {
					t.Fatalf("seed %d, %v: state %d reduces %v, want %v\n%s", seed, method, s, got, want[s], text)
				}
			}
		}
	}
}
