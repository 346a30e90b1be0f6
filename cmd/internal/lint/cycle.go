package lint

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// cycles reports nonterminals that derive themselves, and whether there are any.
func (l *linter) cycles() (found bool) {
	g := l.grammar
	// A becomes B if A → α B β, and α β ⇒* ε.
	becomes := make([][]grammar.Symbol, len(g.Symbols))
	by := make(map[[2]grammar.Symbol]grammar.RuleID)
	for r, rule := range slices.Backward(g.Rules) {
		candidates := slices.DeleteFunc(slices.Clone(rule.RHS), g.Nullable)
		if len(candidates) > 1 || !g.Useful(grammar.RuleID(r)) {
			continue
		}
		if len(candidates) == 0 {
			candidates = rule.RHS
		}
		for _, s := range candidates {
			becomes[rule.LHS] = append(becomes[rule.LHS], s)
			by[[2]grammar.Symbol{rule.LHS, s}] = grammar.RuleID(r)
		}
	}
	for _, cycle := range findCycles(becomes) {
		var names []string
		for _, s := range cycle {
			names = append(names, g.Name(s))
		}
		r := by[[2]grammar.Symbol(cycle)]
		l.warnings.Warnf("cycle", l.spec.Rules[r].Span, "%s can derive just itself (%s), so an input has endlessly many derivations", names[0], strings.Join(names, " → ")).
			Mend("make a rule on the way need a token, or remove it")
		found = true
	}
	return found
}

// findCycles returns cycles that share no node, each with its first node again
// at the end. It returns at least one if the graph has any.
func findCycles[Node ~int32](edges [][]Node) (cycles [][]Node) {
	const done = -1
	position := make([]int, len(edges)) // in path, from 1
	var path []Node
	taken := 0 // how much of path is in, or leads to, a cycle already found
	var visit func(Node)
	visit = func(n Node) {
		path = append(path, n)
		position[n] = len(path)
		for _, next := range edges[n] {
			if at := position[next]; at == 0 {
				visit(next)
			} else if at > taken {
				cycles, taken = append(cycles, append(slices.Clone(path[at-1:]), next)), len(path)
			}
		}
		path, position[n] = path[:len(path)-1], done
		taken = min(taken, len(path))
	}
	for n := range edges {
		if position[n] == 0 {
			visit(Node(n))
		}
	}
	return cycles
}
