package report

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// An approach is a short way into a state.
type approach struct {
	Start int              `json:"start"` // an index into the start symbols
	From  lalr.State       `json:"from"`  // the state below, or NoState
	Input []grammar.Symbol `json:"input"`
	// Next is a token with which, after Input, the parser does enter the state.
	// It is nil if only the rules lead there by Input, and the parser does not.
	Next *grammar.Symbol `json:"next"`
}

// maxApproach is the length of the longest input that is worth showing.
const maxApproach = 200

// findApproaches returns an approach for each state, or nil. It is Dijkstra's
// algorithm over the transitions, where a nonterminal stands for its shortest
// string. Resolved conflicts can make the parser turn off such a path, so each
// is tried; only states that no tried path reaches get an untried one.
func findApproaches(table *lalr.Table) []*approach {
	const maxTries = 40 // for one state
	g := table.Grammar
	shortest := shortestStrings(g)
	found := make([]*approach, len(table.States))
	tries := make([]int, len(table.States))
	type transition struct{ from, to lalr.State }
	var byLength [maxApproach + 1][]transition
	leave := func(s lalr.State) {
		for _, target := range successors(table, s) {
			symbol := table.States[target].Symbol
			length := len(found[s].Input) + len(shortest[symbol])
			if found[target] == nil && shortest[symbol] != nil && length <= maxApproach && (!g.IsToken(symbol) || table.Rows[s].Shifts.Has(symbol)) {
				byLength[length] = append(byLength[length], transition{s, target})
			}
		}
	}
	for start := range g.Starts() {
		found[table.Entry(start)] = &approach{start, lalr.NoState, []grammar.Symbol{}, new(grammar.End)}
	}
	for _, mustEnter := range []bool{true, false} {
		for s := range found {
			if found[s] != nil {
				leave(lalr.State(s))
			}
		}
		for length := range byLength {
			for i := 0; i < len(byLength[length]); i++ {
				t := byLength[length][i]
				if tries[t.to]++; found[t.to] != nil || mustEnter && tries[t.to] > maxTries {
					continue
				}
				a := &approach{found[t.from].Start, t.from, nonNil(slices.Concat(found[t.from].Input, shortest[table.States[t.to].Symbol])), nil}
				if a.Next = a.tokenToEnter(table, t.to); a.Next != nil || !mustEnter {
					found[t.to] = a
					leave(t.to)
				}
			}
			byLength[length] = nil
		}
	}
	return found
}

// tokenToEnter runs the parser on the input and a few tokens that s acts on.
func (a *approach) tokenToEnter(table *lalr.Table, s lalr.State) *grammar.Symbol {
	const maxTokens = 12
	if table.IsFinal(s) {
		s = a.From // the parser accepts on its way in
		if a.enters(table, s, a.Input[:len(a.Input)-1], grammar.End) {
			return new(grammar.End)
		}
		return nil
	}
	tried := 0
	for token := range table.Grammar.Tokens() {
		if _, acts := table.ExplicitAction(s, token); token != grammar.Error && (acts || token == grammar.End) {
			if a.enters(table, s, a.Input, token) {
				return &token
			}
			if tried++; tried == maxTokens {
				break
			}
		}
	}
	return nil
}

func (a *approach) enters(table *lalr.Table, s lalr.State, input []grammar.Symbol, next grammar.Symbol) (entered bool) {
	interpreter.Run(table, append(slices.Clip(input), next), interpreter.Options{Start: a.Start, Observe: func(step interpreter.Step) {
		entered = entered || step.States[len(step.States)-1] == s && (step.Consumed == len(input) || slices.Contains(input, grammar.Error))
	}})
	return entered
}

// shortestStrings returns a shortest string of each symbol, one without the
// error token if there is any, or nil if that is longer than maxApproach.
func shortestStrings(g *grammar.Grammar) [][]grammar.Symbol {
	strings := make([][]grammar.Symbol, len(g.Symbols))
	users := make([][]grammar.RuleID, len(g.Symbols))
	var work []grammar.RuleID
	for r, rule := range g.Rules {
		work = append(work, grammar.RuleID(r))
		for _, symbol := range rule.RHS {
			users[symbol] = append(users[symbol], grammar.RuleID(r))
		}
	}
	for token := range g.Tokens() {
		strings[token] = []grammar.Symbol{token}
	}
	cost := func(tokens []grammar.Symbol) int {
		if slices.Contains(tokens, grammar.Error) {
			return len(tokens) + maxApproach
		}
		return len(tokens)
	}
	for ; len(work) > 0; work = work[1:] {
		rule := g.Rules[work[0]]
		tokens := []grammar.Symbol{}
		for _, symbol := range rule.RHS {
			if tokens = append(tokens, strings[symbol]...); strings[symbol] == nil || len(tokens) > maxApproach {
				tokens = nil
				break
			}
		}
		if tokens != nil && (strings[rule.LHS] == nil || cost(tokens) < cost(strings[rule.LHS])) {
			strings[rule.LHS], work = tokens, append(work, users[rule.LHS]...)
		}
	}
	return strings
}
