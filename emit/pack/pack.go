// Package pack compacts a parse table into the arrays of a generated parser.
//
// The layout of the arrays may change between releases. What [Tables.Action]
// answers does not.
package pack

import (
	"math"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// Tables are the packed form of a [lalr.Table].
//
// A cell holds a move. With R rules, a move m means
//
//	m > 0        shift, and go to state m
//	m = 0        error
//	-R < m < 0   reduce by rule -m
//	m = -R       accept
type Tables struct {
	table *lalr.Table

	// By state: where its row starts in act, or, if it reads no lookahead,
	// its move, which is never positive; and its move on a token that has no other.
	pact, def []int32
	// The rows overlap, so chk holds the column of each cell.
	act, chk []int32
	// A state may also have a bit set, number setOf[state] in sets, of the tokens
	// on which it shifts to usual[token].
	setOf, sets, usual []int32

	// The gotos are packed in the same way: pgo by state, and gotoDefaults
	// by nonterminal. A nonterminal varies if it has a cell in some row.
	pgo, gotoDefaults []int32
	gotos, gotoChk    []int32
	varies            []bool
}

// worthSets is how many bytes the sets of usual shifts must save, since they
// make each default reduction ask one question more.
const worthSets = 4 << 10

// Pack compacts t.
func Pack(t *lalr.Table) *Tables {
	p := &Tables{table: t}
	p.packActions(worthSets)
	p.packGotos()
	return p
}

// Column returns the number of a token in the arrays. These are goyacc's
// numbers, which programs know: they start at 1.
func (p *Tables) Column(token grammar.Symbol) int { return p.table.Grammar.Symbols[token].Mention + 1 }

func (p *Tables) width() int { return p.table.Grammar.NumTokens + 1 }

// SetSize returns the bytes in each set of usual shifts.
func (p *Tables) SetSize() int { return (p.width() + 7) / 8 }

func (p *Tables) reduction(r grammar.RuleID) int32 {
	rules := p.table.Grammar.Rules
	switch {
	case r == grammar.NoRule:
		return 0
	case rules[r].LHS == p.table.Grammar.Accept():
		return int32(-len(rules))
	}
	return int32(-r)
}

// Action returns what the arrays say to do in s on token. An Accept has no Target.
func (p *Tables) Action(s lalr.State, token grammar.Symbol) lalr.Action {
	column, move := p.Column(token), p.def[s]
	switch cell := int(p.pact[s]) + column; {
	case p.pact[s] <= 0:
		move = p.pact[s]
	case int(p.chk[cell]) == column:
		move = p.act[cell]
	case p.sets != nil && p.sets[int(p.setOf[s])*p.SetSize()+column/8]>>(column%8)&1 != 0:
		move = p.usual[column]
	}
	switch rules := int32(len(p.table.Grammar.Rules)); {
	case move > 0:
		return lalr.Action{Kind: lalr.Shift, Target: lalr.State(move)}
	case move == 0:
		return lalr.Action{Kind: lalr.Error}
	case move == -rules:
		return lalr.Action{Kind: lalr.Accept}
	default:
		return lalr.Action{Kind: lalr.Reduce, Rule: grammar.RuleID(-move)}
	}
}

// GotoColumn returns the number of a nonterminal in the arrays, the state
// that usually follows it, and whether no other ever does.
func (p *Tables) GotoColumn(nonterminal grammar.Symbol) (column int, usual lalr.State, always bool) {
	n := nonterminal - p.table.Grammar.Accept()
	return int(n), lalr.State(p.gotoDefaults[n]), !p.varies[n]
}

// An Array is one of the arrays of a parser.
type Array struct {
	Name    string // without the prefix
	Meaning string
	Values  []int32
}

// Arrays returns all that a parser needs.
func (p *Tables) Arrays() []Array {
	rules := p.table.Grammar.Rules
	lengths, sides := make([]int32, len(rules)), make([]int32, len(rules))
	for r, rule := range rules {
		lengths[r], sides[r] = int32(len(rule.RHS)), int32(rule.LHS-p.table.Grammar.Accept())
	}
	return slices.DeleteFunc([]Array{
		{"Pact", "the start of each state's row of moves, or its move if it reads no lookahead", p.pact},
		{"Def", "each state's move on a token that has no other", p.def},
		{"Act", "the rows of moves, by token", p.act},
		{"Chk", "the token that each move is for, since rows overlap", p.chk},
		{"LRSetOf", "the number of each state's set of usual shifts", p.setOf},
		{"LRSets", "the sets of tokens on which a state shifts as usual, a bit for each", p.sets},
		{"LRUsual", "the state to which each token usually leads", p.usual},
		{"R1", "the nonterminal of each rule", sides},
		{"R2", "the length of each rule", lengths},
		{"Pgo", "the start of each state's row of gotos", p.pgo},
		{"LRGotoDef", "each nonterminal's goto from a state that has no other", p.gotoDefaults},
		{"LRGoto", "the rows of gotos, by nonterminal", p.gotos},
		{"LRGotoChk", "the nonterminal that each goto is for, since rows overlap", p.gotoChk},
	}, func(a Array) bool { return a.Values == nil })
}

// Type returns the narrowest type of Go that holds the values, and its size.
func (a Array) Type() (name string, bytes int) {
	var low, high int32
	if len(a.Values) > 0 {
		low, high = slices.Min(a.Values), slices.Max(a.Values)
	}
	switch {
	case low >= math.MinInt8 && high <= math.MaxInt8:
		return "int8", 1
	case low >= 0 && high <= math.MaxUint8:
		return "uint8", 1
	case low >= math.MinInt16 && high <= math.MaxInt16:
		return "int16", 2
	case low >= 0 && high <= math.MaxUint16:
		return "uint16", 2
	}
	return "int32", 4
}

// Bytes returns the size of the array in a program.
func (a Array) Bytes() int {
	_, bytes := a.Type()
	return bytes * len(a.Values)
}
