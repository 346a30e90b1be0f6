package interpreter

import (
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A loopDetector finds a parser that goes round without consuming input, as
// one for a cyclic grammar can.
//
// It remembers moments whose stack is still there, but for the top. If such a
// moment recurs at the same depth, the whole configuration has recurred. If
// it recurs higher up while its own top has never been popped, the parser has
// made its way there without looking below that top, and will do so again.
type loopDetector struct {
	consumed int
	visits   []visit // by depth
}

// A moment is all that a step depends on, apart from the deeper stack.
type moment struct {
	state     lalr.State
	lookahead grammar.Symbol
	silence   int
}

type visit struct {
	moment
	depth  int
	popped bool
}

// repeats notes a configuration of the parser, and reports whether it loops.
func (d *loopDetector) repeats(stack []lalr.State, lookahead grammar.Symbol, silence, consumed int) bool {
	if consumed != d.consumed {
		d.consumed, d.visits = consumed, d.visits[:0]
	}
	return d.revisits(len(stack), moment{stack[len(stack)-1], lookahead, silence})
}

func (d *loopDetector) revisits(depth int, now moment) bool {
	for _, v := range d.visits {
		if v.moment == now && (v.depth == depth || !v.popped) {
			return true
		}
	}
	d.visits = append(d.visits, visit{moment: now, depth: depth})
	return false
}

// poppedTo notes that the stack was cut down to depth states.
func (d *loopDetector) poppedTo(depth int) {
	for i := len(d.visits) - 1; i >= 0 && d.visits[i].depth > depth; i-- {
		if d.visits[i].depth > depth+1 {
			d.visits = d.visits[:i]
		} else {
			d.visits[i].popped = true
		}
	}
}
