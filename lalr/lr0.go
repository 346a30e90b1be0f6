package lalr

import (
	"math/bits"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// buildLR0 returns the LR(0) automaton of g, without lookaheads. States are
// numbered breadth first, successors in the order of their symbols.
func buildLR0(g *grammar.Grammar, limit *budget) (*Automaton, error) {
	b := &lr0Builder{
		Automaton: Automaton{Grammar: g, States: make([]Node, 0, 2*len(g.Rules))},
		byItem:    make([]State, g.NumItems()),
		byHash:    make(map[uint64]State),
		closedIn:  make([]State, len(g.Symbols)),
		kernels:   make([][]grammar.Item, len(g.Symbols)),
		pending:   make([]uint64, (len(g.Symbols)+63)/64),
	}
	for s := range b.closedIn {
		b.closedIn[s] = NoState
	}
	var start []grammar.Item
	for _, r := range g.RulesOf(g.Accept()) {
		start = append(start, g.FirstItem(r))
	}
	b.addState(grammar.NoSymbol, start)
	for s := 0; s < len(b.States); s++ {
		items := b.expand(State(s))
		node := &b.States[s]
		if err := limit.spend(len(b.States), 64+3*items, 1+2*len(node.Gotos)+len(node.Reductions)); err != nil {
			return nil, err
		}
	}
	return &Automaton{Grammar: g, States: b.States}, nil
}

type lr0Builder struct {
	Automaton
	// State 0 is nobody's successor, so zero means "none" in these two.
	byItem []State          // the state whose kernel is this one item
	byHash map[uint64]State // the others, with linear probing

	// Scratch space for the state that is being expanded.
	closedIn []State          // by nonterminal: the last state whose closure took its rules
	queue    []grammar.Symbol // nonterminals whose rules the closure takes
	kernels  [][]grammar.Item // by symbol: the kernel of the successor
	pending  []uint64         // the symbols that have a successor
	reduced  []grammar.RuleID
	targets  []State

	itemArena      arena[grammar.Item]
	stateArena     arena[State]
	reductionArena arena[Reduction]
}

// expand finds the reductions and successors of s, and returns the number of
// its items.
func (b *lr0Builder) expand(s State) (items int) {
	g := b.Grammar
	b.queue, b.reduced, b.targets = b.queue[:0], b.reduced[:0], b.targets[:0]
	for _, item := range b.States[s].Kernel {
		b.advance(s, item)
	}
	items = len(b.States[s].Kernel)
	for i := 0; i < len(b.queue); i++ {
		rules := g.RulesOf(b.queue[i])
		for _, r := range rules {
			b.advance(s, g.FirstItem(r))
		}
		items += len(rules)
	}

	for i, word := range b.pending {
		for ; word != 0; word &= word - 1 {
			symbol := grammar.Symbol(i<<6 + bits.TrailingZeros64(word))
			b.targets = append(b.targets, b.stateOf(symbol, b.kernels[symbol]))
			b.kernels[symbol] = b.kernels[symbol][:0]
		}
		b.pending[i] = 0
	}

	node := &b.States[s]
	targets := b.stateArena.clone(b.targets)
	shifts := len(targets) - len(b.queue)
	node.Shifts, node.Gotos = targets[:shifts:shifts], targets[shifts:]
	slices.Sort(b.reduced)
	node.Reductions = b.reductionArena.make(len(b.reduced))
	for i, r := range b.reduced {
		node.Reductions[i].Rule = r
	}
	return items
}

// advance files an item of s under the symbol after its dot.
func (b *lr0Builder) advance(s State, item grammar.Item) {
	g := b.Grammar
	symbol := g.AfterDot(item)
	if symbol == grammar.NoSymbol {
		b.reduced = append(b.reduced, g.RuleOf(item))
		return
	}
	b.pending[symbol>>6] |= 1 << (symbol & 63)
	b.kernels[symbol] = append(b.kernels[symbol], item+1)
	if !g.IsToken(symbol) && b.closedIn[symbol] != s {
		b.closedIn[symbol] = s
		b.queue = append(b.queue, symbol)
	}
}

// stateOf returns the state with the given kernel, adding it if it is new.
func (b *lr0Builder) stateOf(symbol grammar.Symbol, kernel []grammar.Item) State {
	if len(kernel) == 1 {
		if b.byItem[kernel[0]] == 0 {
			b.byItem[kernel[0]] = b.addState(symbol, kernel)
		}
		return b.byItem[kernel[0]]
	}
	slices.Sort(kernel)
	var hash uint64
	for _, item := range kernel {
		hash = (hash ^ uint64(item)) * 0x9E3779B97F4A7C15
	}
	for ; ; hash++ {
		s := b.byHash[hash]
		if s == 0 {
			s = b.addState(symbol, kernel)
			b.byHash[hash] = s
		}
		if slices.Equal(b.States[s].Kernel, kernel) {
			return s
		}
	}
}

func (b *lr0Builder) addState(symbol grammar.Symbol, kernel []grammar.Item) State {
	b.States = append(b.States, Node{Symbol: symbol, Kernel: b.itemArena.clone(kernel)})
	return State(len(b.States) - 1)
}
