package sample

import (
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A goal is a symbol that is yet to be derived. Goals and stacks are immutable
// lists, so that an earlier moment costs nothing to keep.
type goal struct {
	symbol grammar.Symbol
	slack  int // how many tokens it may have beyond its shortest string
	idle   int // how many rules above it were chosen freely and added no token
	// route, if not empty, dictates the rules on one path down from the goal:
	// each item has its dot where the path goes on.
	route []grammar.Item
	next  *goal
}

type stack struct {
	state lalr.State
	below *stack
}

// A moment is a derivation in progress, with the parser that has read it so far.
type moment struct {
	goals  *goal
	parser *stack
	length int // of the sentence so far
	spare  int // slack that earlier goals left over
}

// derive returns a sentence of root, which is expected to be about so long,
// unless it runs out of fuel or is stuck at one token for too long.
func (s *Sampler) derive(root *goal, length int) ([]grammar.Symbol, bool) {
	const maxSetbacks = 50
	g := s.table.Grammar
	fuel := 200*(length+5) + 4*len(g.Rules)
	root.next = &goal{symbol: grammar.End}
	now := moment{goals: root, parser: &stack{state: s.table.Entry(s.Start)}}
	var sentence []grammar.Symbol
	var choices []moment
	furthest, setbacks := 0, 0
	for ; fuel > 0 && now.goals != nil; fuel-- {
		symbol := now.goals.symbol
		if !g.IsToken(symbol) {
			if len(s.sizes.rules[symbol]) > 1 && len(now.goals.route) == 0 {
				choices = append(choices, now)
			}
			now = s.expand(now)
			continue
		}
		// A rule may hold the end marker, but nothing else can follow it.
		sentence = sentence[:now.length]
		outcome := lalr.Error
		if symbol == grammar.End || now.length == 0 || sentence[now.length-1] != grammar.End {
			now.parser, outcome = s.feed(now.parser, symbol, &fuel)
		}
		switch {
		case outcome == lalr.Accept:
			return slices.DeleteFunc(sentence, func(t grammar.Symbol) bool { return t == grammar.End }), true
		case outcome == lalr.Shift && now.goals.next != nil:
			sentence = append(sentence, symbol)
			now.goals, now.length = now.goals.next, now.length+1
		case len(choices) == 0 || setbacks > maxSetbacks:
			return nil, false
		default:
			// The longer we are stuck, the earlier the choice that is to blame.
			if setbacks++; now.length > furthest {
				furthest, setbacks = now.length, 1
			}
			kept := max(0, len(choices)-1-s.random.IntN(2*setbacks))
			now, choices = choices[kept], choices[:kept]
		}
	}
	return nil, false
}

// feed runs the parser until it has shifted, accepted or refused a token. Each
// reduction burns fuel, since the parser of a cyclic grammar may never stop.
func (s *Sampler) feed(parser *stack, token grammar.Symbol, fuel *int) (*stack, lalr.ActionKind) {
	for ; *fuel > 0; *fuel-- {
		action := s.table.Action(parser.state, token)
		if action.Kind != lalr.Reduce {
			return &stack{action.Target, parser}, action.Kind
		}
		rule := s.table.Grammar.Rules[action.Rule]
		for range rule.RHS {
			parser = parser.below
		}
		parser = &stack{s.table.Successor(parser.state, rule.LHS), parser}
	}
	return nil, lalr.Error
}

// expand replaces the first goal by the right side of one of its rules, and
// deals out its slack among them.
func (s *Sampler) expand(now moment) moment {
	g, z, parent := s.table.Grammar, s.sizes, now.goals
	slack, idle := parent.slack+now.spare, parent.idle
	var r grammar.RuleID
	if len(parent.route) > 0 {
		r = g.RuleOf(parent.route[0])
	} else {
		r = s.chooseRule(parent.symbol, slack, idle)
		if extra := z.ruleShortest[r] - z.shortest[parent.symbol]; extra > 0 {
			slack, idle = slack-extra, 0
		} else if r != z.shortestRule[parent.symbol] {
			idle++
		}
	}
	rhs := g.Rules[r].RHS
	growing := 0
	for _, symbol := range rhs {
		if z.longest[symbol] > z.shortest[symbol] {
			growing++
		}
	}
	now.goals = parent.next
	for i, symbol := range slices.Backward(rhs) {
		child := &goal{symbol: symbol, idle: idle, next: now.goals}
		if room := z.longest[symbol] - z.shortest[symbol]; room > 0 {
			child.slack = min(room, slack, s.random.IntN(2*slack/growing+1))
			if growing--; growing == 0 {
				child.slack = 0 // the leftmost finds what is left among the spare
			}
			slack -= child.slack
		}
		if len(parent.route) > 0 && i == g.Dot(parent.route[0]) {
			child.route = parent.route[1:]
		}
		now.goals = child
	}
	now.spare = slack
	return now
}

// chooseRule picks a rule that fits the slack, and prefers one that could use
// it up: an even choice would end most sentences after a few tokens.
func (s *Sampler) chooseRule(symbol grammar.Symbol, slack, idle int) grammar.RuleID {
	const maxIdle, preference = 6, 4
	z := s.sizes
	chosen, total := z.shortestRule[symbol], 0
	if idle > maxIdle {
		return chosen
	}
	allowed := z.shortest[symbol] + slack
	for _, r := range z.rules[symbol] {
		if z.ruleShortest[r] > allowed {
			break
		}
		weight := 1
		if z.ruleLongest[r] >= allowed {
			weight = preference + slack/4
		}
		if total += weight; s.random.IntN(total) < weight {
			chosen = r
		}
	}
	return chosen
}
