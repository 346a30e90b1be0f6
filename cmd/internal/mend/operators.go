package mend

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/counterexample"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// maxOperators keeps a mend short enough to read.
const maxOperators = 40

// operators gives precedence to the operators, and the rules, that lack it.
// One plan serves all the groups of a nonterminal, since levels only make sense
// together.
func (m *mender) operators(group *counterexample.Group) []proposal {
	operand := m.operandOf(group)
	if _, planned := m.operatorPlans[operand]; !planned && operand != grammar.NoSymbol {
		plan := &operatorPlan{mender: m, shifted: make(map[grammar.Symbol]bool)}
		var rules []grammar.RuleID
		for i := range m.groups {
			if other := &m.groups[i]; m.operandOf(other) == operand {
				rules = append(rules, m.grammar.RuleOf(other.Items[1]))
				for _, token := range other.Tokens {
					plan.shifted[token] = true
				}
			}
		}
		m.operatorPlans[operand] = plan.propose(slices.Compact(rules))
	}
	return m.operatorPlans[operand]
}

// operandOf returns the nonterminal that ends one rule of a group and begins
// the other, or NoSymbol.
func (m *mender) operandOf(group *counterexample.Group) grammar.Symbol {
	g := m.grammar
	shifting, reducing := m.rules(group)
	if !isAmbiguousShift(group) || g.Dot(group.Items[0]) != 1 || len(g.Rules[reducing].RHS) < 2 ||
		len(group.Tokens) > maxOperators || g.IsToken(g.Rules[shifting].RHS[0]) {
		return grammar.NoSymbol
	}
	return g.Rules[shifting].RHS[0]
}

type operatorPlan struct {
	*mender
	shifted map[grammar.Symbol]bool // the tokens that may follow an operand
	levels  []level                 // to declare
	edits   []edit
	reasons []string
}

// A level is a precedence declaration.
type level struct {
	custom
	names []string
}

func (p *operatorPlan) propose(rules []grammar.RuleID) []proposal {
	for _, token := range slices.Sorted(maps.Keys(p.shifted)) {
		if declared := p.grammar.Symbols[token].Precedence; !declared.Declared() {
			p.add(p.grammar.Symbols[token].Name, customOf(p.grammar.Symbols[token]))
			p.because("give the operators a precedence")
		} else if declared.Associativity == precedence.Unspecified && slices.ContainsFunc(rules, func(r grammar.RuleID) bool { return p.grammar.RulePrecedence(r) == declared }) {
			span := p.levelSpan(declared.Level)
			span.End = span.Start + source.Pos(len(declared.Associativity.String()))
			p.change(edit{span, customOf(p.grammar.Symbols[token]).associativity.String()}, "give the level an associativity")
		}
	}
	for _, r := range rules {
		if !p.grammar.RulePrecedence(r).Declared() {
			p.rank(r)
		}
	}
	message := strings.Join(p.reasons, ", and ")
	if len(p.levels) > 0 {
		message += "; later lines bind tighter, so check that the order and the associativity are what you mean"
	}
	if p.declareLevels(); len(p.edits) == 0 {
		return nil
	}
	return []proposal{{message: message, edits: p.edits}}
}

// rank finds a precedence for a rule.
func (p *operatorPlan) rank(r grammar.RuleID) {
	const needsPrec = "use %prec where a rule's last token is not what should rank it"
	g, rule := p.grammar, p.grammar.Rules[r]
	operator := slices.IndexFunc(rule.RHS, func(s grammar.Symbol) bool { return p.shifted[s] || g.Symbols[s].Precedence.Declared() })
	switch first := rule.RHS[0]; {
	case g.IsToken(first) && (p.shifted[first] || first != rule.PrecedenceOf):
		// A cast, or a prefix operator that is an infix one too.
		name := p.freshName("UNARY")
		p.add(name, custom{prefixRank, precedence.Unspecified})
		p.change(p.setPrec(r, name), needsPrec)
	case g.IsToken(first):
		p.add(g.Symbols[first].Name, prefixCustomOf(g.Symbols[first]))
		p.because("give the operators a precedence")
	case operator >= 0 && rule.RHS[operator] != rule.PrecedenceOf:
		p.change(p.setPrec(r, g.Symbols[rule.RHS[operator]].Name), needsPrec)
	case operator >= 0: // the token is about to get its level
	case len(rule.RHS) == 3 && p.isOperatorList(rule.RHS[1]):
		p.change(insert(p.spec.Symbols[rule.RHS[1]].Span.Start, "%inline "), "inline "+g.Name(rule.RHS[1])+", so that each operator ranks its own rule")
	default:
		name := p.freshName(p.word(rule.LHS, "RULE") + "_LEVEL")
		p.add(name, custom{postfixRank + 1, precedence.Unspecified})
		p.change(p.setPrec(r, name), needsPrec)
	}
}

func (p *operatorPlan) isOperatorList(s grammar.Symbol) bool {
	g := p.grammar
	return !g.IsToken(s) && p.spec.Symbols[s].Origin == yaccfront.Written &&
		!slices.ContainsFunc(g.RulesOf(s), func(r grammar.RuleID) bool { return !slices.ContainsFunc(g.Rules[r].RHS, g.IsToken) })
}

func (p *operatorPlan) because(reason string) {
	if !slices.Contains(p.reasons, reason) {
		p.reasons = append(p.reasons, reason)
	}
}

func (p *operatorPlan) change(e edit, reason string) {
	if p.because(reason); !slices.Contains(p.edits, e) {
		p.edits = append(p.edits, e)
	}
}

func (p *operatorPlan) add(name string, c custom) {
	i := slices.IndexFunc(p.levels, func(l level) bool { return l.custom == c })
	if i < 0 {
		p.levels = append(p.levels, level{c, []string{name}})
	} else if !slices.Contains(p.levels[i].names, name) {
		p.levels[i].names = append(p.levels[i].names, name)
	}
}

// declareLevels fits the new levels among the old, as far as custom tells how.
func (p *operatorPlan) declareLevels() {
	slices.SortFunc(p.levels, func(a, b level) int { return cmp.Compare(a.rank, b.rank) })
	for _, l := range p.levels {
		var above grammar.SymbolInfo // the loosest operator that binds at least as tightly
		for _, token := range p.grammar.Symbols[:p.grammar.NumTokens] {
			if rank := customOf(token).rank; token.Precedence.Declared() && rank >= l.rank && rank != unknownRank &&
				(above.Name == "" || token.Precedence.Level < above.Precedence.Level) {
				above = token
			}
		}
		names := " " + strings.Join(l.names, " ")
		switch {
		case above.Name == "":
			p.edits = append(p.edits, p.declare(p.endOfDeclarations(), l.associativity.String()+names))
		case customOf(above).rank == l.rank:
			p.edits = append(p.edits, insert(p.levelSpan(above.Precedence.Level).End, names))
		default:
			p.edits = append(p.edits, p.declare(p.levelSpan(above.Precedence.Level).Start, l.associativity.String()+names))
		}
	}
}
