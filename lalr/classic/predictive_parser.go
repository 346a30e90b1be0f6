package classic

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/lalr/interpreter"
)

// Run parses input, to which it adds the end marker, with the non-recursive
// predictive parser. A syntax error lists the tokens that could have come
// instead, exactly so if the table has no conflict.
func (p *Predictive) Run(input []grammar.Symbol, options Options) interpreter.Result {
	g := p.Grammar
	root := leaf(g.Starts()[options.Start])
	parser := predictiveParser{
		run:      run{options: options, input: input, stack: []grammar.Symbol{grammar.End, root.Symbol}},
		trees:    []*interpreter.Tree{nil, root},
		expected: g.NewTokenSet(),
	}
	for {
		top, token := parser.stack[len(parser.stack)-1], parser.lookahead()
		parser.expected.AddAll(p.symbolFirst[top])
		var rules []grammar.RuleID
		if !g.IsToken(top) {
			rules = p.Rules(Cell{top, token})
		}
		switch {
		case top == token && len(parser.stack) == 1:
			return parser.accept(root)
		case top == token:
			parser.match()
		case len(rules) == 0:
			slices.Reverse(parser.stack)
			p.addFirst(parser.expected, parser.stack)
			slices.Reverse(parser.stack)
			parser.expected.Remove(grammar.Error)
			return parser.fail(Step{Kind: Reject}, slices.Collect(parser.expected.All()))
		case parser.reenters(top):
			parser.observe(Step{Kind: Loop})
			return interpreter.Result{Looped: true}
		default:
			parser.expand(rules[0], g.Rules[rules[0]].RHS)
		}
	}
}

type predictiveParser struct {
	run
	trees []*interpreter.Tree // beside the stack
	// Since the last token was matched: FIRST of all that was on top, and the
	// expansions that are not yet finished.
	expected grammar.TokenSet
	open     []expansion
}

type expansion struct {
	nonterminal grammar.Symbol
	depth       int // of the stack, with the nonterminal on top
}

// reenters notes that the top is expanded, and reports whether that happens
// within its own expansion, with no token in between.
func (p *predictiveParser) reenters(top grammar.Symbol) bool {
	for len(p.open) > 0 && p.open[len(p.open)-1].depth > len(p.stack) {
		p.open = p.open[:len(p.open)-1]
	}
	again := slices.ContainsFunc(p.open, func(e expansion) bool { return e.nonterminal == top })
	p.open = append(p.open, expansion{top, len(p.stack)})
	return again
}

func (p *predictiveParser) match() {
	p.observe(Step{Kind: Match})
	p.pop()
	// A rule may hold the end marker, which never runs out.
	if p.consumed < len(p.input) {
		p.consumed, p.open = p.consumed+1, p.open[:0]
	}
	clear(p.expected)
}

func (p *predictiveParser) expand(r grammar.RuleID, rhs []grammar.Symbol) {
	p.observe(Step{Kind: Expand, Rules: []grammar.RuleID{r}})
	tree := p.pop()
	tree.Rule, tree.Children = r, make([]*interpreter.Tree, len(rhs))
	for i, symbol := range slices.Backward(rhs) {
		tree.Children[i] = leaf(symbol)
		p.stack, p.trees = append(p.stack, symbol), append(p.trees, tree.Children[i])
	}
}

func (p *predictiveParser) pop() *interpreter.Tree {
	top := len(p.stack) - 1
	tree := p.trees[top]
	p.stack, p.trees = p.stack[:top], p.trees[:top]
	return tree
}
