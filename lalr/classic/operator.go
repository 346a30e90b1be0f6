package classic

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// A Relation is a set of Floyd's precedence relations between two tokens.
type Relation uint8

const (
	Equal  Relation = 1 << iota // a ≐ b: the two are in one handle
	Yields                      // a <· b: b begins a handle
	Takes                       // a ·> b: a ends a handle
)

func (r Relation) String() string {
	var signs []string
	for i, sign := range []string{"≐", "<·", "·>"} {
		if r&(1<<i) != 0 {
			signs = append(signs, sign)
		}
	}
	return strings.Join(signs, " ")
}

// first returns the one relation that the parser follows: it prefers to shift.
func (r Relation) first() Relation { return r & -r }

// Operator is the operator-precedence matrix of a grammar (Floyd 1963).
type Operator struct {
	Grammar *grammar.Grammar
	// Leading and Trailing hold, by symbol, the tokens that can be the first
	// and the last token of a string that it derives, in which nonterminals
	// may remain: Firstop+ and Lastop+.
	Leading, Trailing []grammar.TokenSet

	equal, yields, takes []grammar.TokenSet // by left token
}

// NonOperatorRules returns the rules that keep g from being an operator
// grammar: those that are empty, or have two nonterminals side by side.
func NonOperatorRules(g *grammar.Grammar) []grammar.RuleID {
	return slices.DeleteFunc(usefulRules(g), func(r grammar.RuleID) bool {
		rhs := g.Rules[r].RHS
		for i := 1; i < len(rhs); i++ {
			if !g.IsToken(rhs[i-1]) && !g.IsToken(rhs[i]) {
				return false
			}
		}
		return len(rhs) > 0
	})
}

// BuildOperator returns the matrix of g, or nil if g has [NonOperatorRules].
func BuildOperator(g *grammar.Grammar) *Operator {
	if len(NonOperatorRules(g)) > 0 {
		return nil
	}
	o := &Operator{
		Grammar:  g,
		Leading:  outerTokens(g, func(rhs []grammar.Symbol, i int) grammar.Symbol { return rhs[i] }),
		Trailing: outerTokens(g, func(rhs []grammar.Symbol, i int) grammar.Symbol { return rhs[len(rhs)-1-i] }),
		equal:    g.NewTokenSets(g.NumTokens), yields: g.NewTokenSets(g.NumTokens), takes: g.NewTokenSets(g.NumTokens),
	}
	for _, r := range usefulRules(g) {
		o.relate(g.Rules[r].RHS)
	}
	for _, start := range g.Starts() {
		o.relate([]grammar.Symbol{grammar.End, start})
		o.relate([]grammar.Symbol{start, grammar.End})
	}
	return o
}

// outerTokens solves, for each A → B a … or A → a …, S(A) ⊇ S(B) ∪ {a}. It
// reads a right side through at, from either end.
func outerTokens(g *grammar.Grammar, at func(rhs []grammar.Symbol, i int) grammar.Symbol) []grammar.TokenSet {
	sets := g.NewTokenSets(len(g.Symbols))
	heirs := make([][]grammar.Symbol, len(g.Symbols))
	for _, r := range usefulRules(g) {
		lhs, rhs := g.Rules[r].LHS, g.Rules[r].RHS
		if outer := at(rhs, 0); g.IsToken(outer) {
			sets[lhs].Add(outer)
		} else if heirs[outer] = append(heirs[outer], lhs); len(rhs) > 1 {
			sets[lhs].Add(at(rhs, 1))
		}
	}
	for work := slices.Collect(g.Nonterminals()); len(work) > 0; {
		grown := work[len(work)-1]
		work = work[:len(work)-1]
		for _, heir := range heirs[grown] {
			if !sets[heir].Contains(sets[grown]) {
				sets[heir].AddAll(sets[grown])
				work = append(work, heir)
			}
		}
	}
	return sets
}

// relate enters what the neighbours in one right side imply.
func (o *Operator) relate(rhs []grammar.Symbol) {
	g := o.Grammar
	for i := 1; i < len(rhs); i++ {
		switch left, right := rhs[i-1], rhs[i]; {
		case !g.IsToken(left):
			for token := range o.Trailing[left].All() {
				o.takes[token].Add(right)
			}
		case g.IsToken(right):
			o.equal[left].Add(right)
		default:
			if o.yields[left].AddAll(o.Leading[right]); i+1 < len(rhs) {
				o.equal[left].Add(rhs[i+1])
			}
		}
	}
}

// Implied returns the relations that the rules imply between two tokens.
func (o *Operator) Implied(left, right grammar.Symbol) (r Relation) {
	for i, sets := range [...][]grammar.TokenSet{o.equal, o.yields, o.takes} {
		if sets[left].Has(right) {
			r |= 1 << i
		}
	}
	return r
}

// Relation returns the cell of the matrix: what is left of Implied when the
// precedence of the two tokens has chosen between shifting and reducing.
func (o *Operator) Relation(left, right grammar.Symbol) Relation {
	r := o.Implied(left, right)
	if r&Takes == 0 || r == Takes {
		return r
	}
	symbols := o.Grammar.Symbols
	decision := precedence.Decide(symbols[left].Precedence, symbols[right].Precedence)
	return [...]Relation{precedence.Undecided: r, precedence.Shift: r &^ Takes, precedence.Reduce: Takes, precedence.Error: 0}[decision.Outcome]
}

// A Clash is a pair of tokens between which the rules imply several relations.
type Clash struct {
	Left, Right grammar.Symbol
	Settled     bool // precedence leaves at most one
}

// Clashes returns every clash, in order. The grammar is an operator-precedence
// grammar if there are none.
func (o *Operator) Clashes() []Clash {
	var clashes []Clash
	several := o.Grammar.NewTokenSet()
	for left := range o.Grammar.Tokens() {
		for i, equal := range o.equal[left] {
			yields, takes := o.yields[left][i], o.takes[left][i]
			several[i] = equal&yields | equal&takes | yields&takes
		}
		for right := range several.All() {
			r := o.Relation(left, right)
			clashes = append(clashes, Clash{left, right, r == r.first()})
		}
	}
	return clashes
}
