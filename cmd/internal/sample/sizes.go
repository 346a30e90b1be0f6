package sample

import (
	"container/heap"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// endless is the length of what derives no sentence that may be sampled.
const endless = MaxLength + 1

// sizes tells how short and how long the strings of each symbol can be.
type sizes struct {
	shortest     []int              // by symbol
	shortestRule []grammar.RuleID   // by symbol; following these always ends
	longest      []int              // by symbol; endless for a recursive one
	ruleShortest []int              // by rule
	ruleLongest  []int              // by rule
	rules        [][]grammar.RuleID // by symbol; those that a sample may use
	uses         [][]grammar.Item   // by symbol; the items that have the dot before it
}

func measure(table *lalr.Table) *sizes {
	g := table.Grammar
	symbols, rules := len(g.Symbols), len(g.Rules)
	z := &sizes{
		shortest: slices.Repeat([]int{endless}, symbols), shortestRule: make([]grammar.RuleID, symbols),
		longest:      slices.Repeat([]int{endless}, symbols),
		ruleShortest: make([]int, rules), ruleLongest: make([]int, rules),
		rules: make([][]grammar.RuleID, symbols), uses: make([][]grammar.Item, symbols),
	}
	for item := range grammar.Item(g.NumItems()) {
		if symbol := g.AfterDot(item); symbol != grammar.NoSymbol {
			z.uses[symbol] = append(z.uses[symbol], item)
		}
	}
	z.findShortest(g, table.NeverReduced())
	z.findLongest(g)
	return z
}

// findShortest is Knuth's generalisation of Dijkstra's algorithm (1977). It
// leaves out the rules that are banned, and those that need an error.
func (z *sizes) findShortest(g *grammar.Grammar, banned []grammar.RuleID) {
	waiting := make([]int, len(g.Rules))
	for _, r := range banned {
		waiting[r]++
	}
	ready := &ruleQueue{length: z.ruleShortest}
	for r, rule := range g.Rules {
		if waiting[r] += len(rule.RHS); waiting[r] == 0 {
			heap.Push(ready, grammar.RuleID(r))
		}
	}
	settle := func(symbol grammar.Symbol, length int) {
		z.shortest[symbol] = length
		for _, item := range z.uses[symbol] {
			r := g.RuleOf(item)
			z.ruleShortest[r] = min(z.ruleShortest[r]+length, endless)
			if waiting[r]--; waiting[r] == 0 {
				heap.Push(ready, r)
			}
		}
	}
	for token := range g.Tokens() {
		if token != grammar.Error && token != grammar.Undefined {
			settle(token, 1)
		}
	}
	for ready.Len() > 0 {
		r := heap.Pop(ready).(grammar.RuleID)
		if lhs := g.Rules[r].LHS; z.ruleShortest[r] < endless {
			if z.rules[lhs] = append(z.rules[lhs], r); len(z.rules[lhs]) == 1 {
				z.shortestRule[lhs] = r
				settle(lhs, z.ruleShortest[r])
			}
		}
	}
}

// findLongest visits the symbols in topological order, which never comes to
// those that lead to a recursion.
func (z *sizes) findLongest(g *grammar.Grammar) {
	waiting := make([]int, len(g.Symbols))
	usable := make([]bool, len(g.Rules))
	var ready []grammar.Symbol
	for symbol, rules := range z.rules {
		for _, r := range rules {
			waiting[symbol] += len(g.Rules[r].RHS)
			usable[r] = true
		}
		if waiting[symbol] == 0 {
			ready = append(ready, grammar.Symbol(symbol))
		}
	}
	longestOf := func(r grammar.RuleID) (length int) {
		for _, symbol := range g.Rules[r].RHS {
			length = min(length+z.longest[symbol], endless)
		}
		return length
	}
	for i := 0; i < len(ready); i++ {
		symbol := ready[i]
		z.longest[symbol] = z.shortest[symbol]
		for _, r := range z.rules[symbol] {
			z.longest[symbol] = max(z.longest[symbol], longestOf(r))
		}
		for _, item := range z.uses[symbol] {
			if r := g.RuleOf(item); usable[r] {
				lhs := g.Rules[r].LHS
				if waiting[lhs]--; waiting[lhs] == 0 {
					ready = append(ready, lhs)
				}
			}
		}
	}
	for r := range z.ruleLongest {
		z.ruleLongest[r] = longestOf(grammar.RuleID(r))
	}
}

// A ruleQueue is a heap of rules, shortest first.
type ruleQueue struct {
	rules  []grammar.RuleID
	length []int
}

func (q *ruleQueue) Len() int           { return len(q.rules) }
func (q *ruleQueue) Less(i, j int) bool { return q.length[q.rules[i]] < q.length[q.rules[j]] }
func (q *ruleQueue) Swap(i, j int)      { q.rules[i], q.rules[j] = q.rules[j], q.rules[i] }
func (q *ruleQueue) Push(r any)         { q.rules = append(q.rules, r.(grammar.RuleID)) }

func (q *ruleQueue) Pop() any {
	last := q.rules[len(q.rules)-1]
	q.rules = q.rules[:len(q.rules)-1]
	return last
}
