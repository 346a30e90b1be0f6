package counterexample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An expander finds small derivations of single symbols: of the empty string,
// or of a string that begins with a given token.
type expander struct {
	grammar *grammar.Grammar
	first   []grammar.TokenSet
	// corners holds, by symbol, the items that have it after the dot, and
	// only nullable symbols before.
	corners   [][]grammar.Item
	erasures  []erasure                                     // by nullable symbol
	openings  map[grammar.Symbol]map[grammar.Symbol]opening // by token and symbol
	ancestors map[grammar.Symbol]map[grammar.Symbol]bool
}

// An erasure is the root of the smallest derivation of the empty string.
type erasure struct {
	rule  grammar.RuleID
	nodes int
}

// maxErasure bounds what is shown of an erasure, which can be exponentially large.
const maxErasure = 64

// An opening is the root of the shortest derivation that begins with a token.
// The token comes from the symbol after the item's dot.
type opening struct {
	item   grammar.Item
	length int
}

func newExpander(g *grammar.Grammar) *expander {
	e := &expander{
		grammar:   g,
		first:     lalr.ComputeSets(g).First,
		corners:   make([][]grammar.Item, len(g.Symbols)),
		erasures:  make([]erasure, len(g.Symbols)),
		openings:  make(map[grammar.Symbol]map[grammar.Symbol]opening),
		ancestors: make(map[grammar.Symbol]map[grammar.Symbol]bool),
	}
	var nullableRules []grammar.RuleID
	for lhs := range g.Nonterminals() {
		for _, r := range g.RulesOf(lhs) {
			for i, s := range g.Rules[r].RHS {
				e.corners[s] = append(e.corners[s], g.FirstItem(r)+grammar.Item(i))
				if !g.Nullable(s) {
					break
				}
			}
			if e.nullable(g.Rules[r].RHS) {
				nullableRules = append(nullableRules, r)
			}
		}
		e.erasures[lhs] = erasure{grammar.NoRule, maxErasure}
	}
	e.findErasures(nullableRules)
	return e
}

func (e *expander) findErasures(rules []grammar.RuleID) {
	for changed := true; changed; {
		changed = false
		for _, r := range rules {
			rule, nodes := e.grammar.Rules[r], 1
			for _, s := range rule.RHS {
				nodes += e.erasures[s].nodes
			}
			if nodes < e.erasures[rule.LHS].nodes {
				e.erasures[rule.LHS], changed = erasure{r, nodes}, true
			}
		}
	}
}

func (e *expander) lhs(i grammar.Item) grammar.Symbol {
	return e.grammar.Rules[e.grammar.RuleOf(i)].LHS
}

// rest returns the symbols after the dot.
func (e *expander) rest(i grammar.Item) []grammar.Symbol {
	return e.grammar.Rules[e.grammar.RuleOf(i)].RHS[e.grammar.Dot(i):]
}

func (e *expander) compareRests(a, b grammar.Item) int { return len(e.rest(a)) - len(e.rest(b)) }

func (e *expander) lastItem(r grammar.RuleID) grammar.Item {
	return e.grammar.FirstItem(r) + grammar.Item(len(e.grammar.Rules[r].RHS))
}

func (e *expander) nullable(symbols []grammar.Symbol) bool {
	return !slices.ContainsFunc(symbols, func(s grammar.Symbol) bool { return !e.grammar.Nullable(s) })
}

// opener returns the index of the first symbol that can put token at the
// start of what symbols derive, or -1.
func (e *expander) opener(symbols []grammar.Symbol, token grammar.Symbol) int {
	for i, s := range symbols {
		if e.first[s].Has(token) {
			return i
		}
		if !e.grammar.Nullable(s) {
			break
		}
	}
	return -1
}

// openingsOf returns the opening of each symbol that can begin with token.
func (e *expander) openingsOf(token grammar.Symbol) map[grammar.Symbol]opening {
	if found, ok := e.openings[token]; ok {
		return found
	}
	found := map[grammar.Symbol]opening{token: {length: 1}}
	var pending queue[grammar.Item]
	offer := func(s grammar.Symbol) {
		for _, item := range e.corners[s] {
			pending.push(found[s].length+len(e.rest(item+1)), item)
		}
	}
	offer(token)
	for length, item := range pending.drain {
		if lhs := e.lhs(item); found[lhs].length == 0 {
			found[lhs] = opening{item, length}
			offer(lhs)
		}
	}
	e.openings[token] = found
	return found
}

// leaf leaves s underived, unless it can only be empty, as a mid-rule action is.
func (e *expander) leaf(s grammar.Symbol) *Derivation {
	if e.first[s].Len() == 0 {
		return e.erase(s)
	}
	return &Derivation{Symbol: s, Rule: grammar.NoRule, Dot: -1}
}

// erase derives the empty string from s.
func (e *expander) erase(s grammar.Symbol) *Derivation {
	r := e.erasures[s].rule
	if r == grammar.NoRule {
		return &Derivation{Symbol: s, Rule: r, Dot: -1, Vanishes: true}
	}
	rhs := e.grammar.Rules[r].RHS
	return &Derivation{Symbol: s, Rule: r, Dot: -1, Children: e.derive(rhs, len(rhs), grammar.NoSymbol)}
}

// derive returns a tree for each symbol. Those before the index opener are
// erased, and the one there begins with token, unless that is NoSymbol.
func (e *expander) derive(symbols []grammar.Symbol, opener int, token grammar.Symbol) []*Derivation {
	g := e.grammar
	trees := make([]*Derivation, len(symbols))
	for i, s := range symbols {
		switch {
		case i < opener:
			trees[i] = e.erase(s)
		case i == opener && token != grammar.NoSymbol && s != token:
			item := e.openingsOf(token)[s].item
			r := g.RuleOf(item)
			trees[i] = &Derivation{Symbol: s, Rule: r, Dot: -1, Children: e.derive(g.Rules[r].RHS, g.Dot(item), token)}
		default:
			trees[i] = e.leaf(s)
		}
	}
	return trees
}
