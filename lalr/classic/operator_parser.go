package classic

import (
	"encoding/binary"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// Run parses input, to which it adds the end marker, by the matrix.
//
// The matrix finds handles but cannot tell nonterminals apart, and alone it
// would accept too much. So each phrase on the stack keeps every nonterminal
// that derives it, and a handle must fit a rule in those as well.
func (o *Operator) Run(input []grammar.Symbol, options Options) interpreter.Result {
	start := o.Grammar.Starts()[options.Start]
	p := newOperatorParser(o.Grammar, input, options)
	for {
		top, token := p.tokenAt(len(p.stack)-1), p.lookahead()
		if top == 0 && token == grammar.End && len(p.stack) == 2 {
			if tree := p.phrases[1].as(start); tree != nil {
				return p.accept(tree)
			}
		}
		relation := o.Relation(p.stack[top], token)
		if p.consumed > len(input) {
			relation &= Takes // a rule may hold the end marker, but it is shifted only once
		}
		switch relation = relation.first(); {
		case relation == Takes && top > 0:
			if step, ok := p.reduce(top); !ok {
				return p.fail(step, nil)
			}
		case relation == Yields || relation == Equal:
			p.observe(Step{Kind: Shift, Relation: relation})
			p.push(phrase{trees: []*interpreter.Tree{leaf(token)}, beginsHandle: relation == Yields || top == 0})
			p.consumed++
		default:
			return p.fail(Step{Kind: Reject}, o.related(p.stack[top]))
		}
	}
}

// related returns the tokens, other than error, that may follow left.
func (o *Operator) related(left grammar.Symbol) []grammar.Symbol {
	return slices.DeleteFunc(slices.Collect(o.Grammar.Tokens()), func(right grammar.Symbol) bool {
		return right == grammar.Error || o.Relation(left, right) == 0
	})
}

// A phrase is a token, or a stretch of the input that was reduced.
type phrase struct {
	trees        []*interpreter.Tree // one for each symbol that derives it
	beginsHandle bool
}

func (p phrase) as(symbol grammar.Symbol) *interpreter.Tree {
	for _, tree := range p.trees {
		if tree.Symbol == symbol {
			return tree
		}
	}
	return nil
}

type operatorParser struct {
	run
	g        *grammar.Grammar
	phrases  []phrase // beside the stack
	byTokens map[string][]grammar.RuleID
	units    map[grammar.Symbol][]grammar.RuleID // A → B, by B
}

func newOperatorParser(g *grammar.Grammar, input []grammar.Symbol, options Options) *operatorParser {
	p := &operatorParser{
		run: run{options: options, input: input}, g: g,
		byTokens: make(map[string][]grammar.RuleID), units: make(map[grammar.Symbol][]grammar.RuleID),
	}
	for _, r := range usefulRules(g) {
		if rhs := g.Rules[r].RHS; len(rhs) == 1 && !g.IsToken(rhs[0]) {
			p.units[rhs[0]] = append(p.units[rhs[0]], r)
		} else {
			key := p.tokensOf(rhs)
			p.byTokens[key] = append(p.byTokens[key], r)
		}
	}
	p.push(phrase{trees: []*interpreter.Tree{leaf(grammar.End)}})
	return p
}

// tokensOf returns a key for the tokens among symbols.
func (p *operatorParser) tokensOf(symbols []grammar.Symbol) string {
	var key []byte
	for _, s := range symbols {
		if p.g.IsToken(s) {
			key = binary.AppendUvarint(key, uint64(s))
		}
	}
	return string(key)
}

func (p *operatorParser) push(top phrase) {
	p.stack, p.phrases = append(p.stack, top.trees[0].Symbol), append(p.phrases, top)
}

// tokenAt returns the place of the highest token at or below i.
func (p *operatorParser) tokenAt(i int) int {
	if p.g.IsToken(p.stack[i]) {
		return i
	}
	return i - 1
}

// reduce replaces the handle whose last token is at top, if some rule fits it.
func (p *operatorParser) reduce(top int) (Step, bool) {
	for !p.phrases[top].beginsHandle {
		top = p.tokenAt(top - 1)
	}
	from := p.tokenAt(top-1) + 1
	step := Step{Kind: Reduce, Handle: p.stack[from:], Relation: Takes}
	candidates := p.byTokens[p.tokensOf(step.Handle)]
	var reduced phrase
	derive := func(r grammar.RuleID, parts []phrase) bool {
		tree := p.fit(r, parts)
		if tree != nil && reduced.as(tree.Symbol) == nil {
			reduced.trees = append(reduced.trees, tree)
		}
		return tree != nil
	}
	for _, r := range candidates {
		if derive(r, p.phrases[from:]) {
			step.Rules = append(step.Rules, r)
		}
	}
	if len(step.Rules) == 0 {
		step.Kind, step.Rules = Mismatch, candidates
		return step, false
	}
	for i := 0; i < len(reduced.trees); i++ {
		for _, r := range p.units[reduced.trees[i].Symbol] {
			derive(r, []phrase{reduced})
		}
	}
	p.observe(step)
	p.stack, p.phrases = p.stack[:from], p.phrases[:from]
	p.push(reduced)
	return step, true
}

// fit returns the tree by which a rule derives parts, or nil.
func (p *operatorParser) fit(r grammar.RuleID, parts []phrase) *interpreter.Tree {
	rule := p.g.Rules[r]
	if len(rule.RHS) != len(parts) {
		return nil
	}
	children := make([]*interpreter.Tree, len(parts))
	for i, symbol := range rule.RHS {
		if children[i] = parts[i].as(symbol); children[i] == nil {
			return nil
		}
	}
	return &interpreter.Tree{Symbol: rule.LHS, Rule: r, Children: children}
}
