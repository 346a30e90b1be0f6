package emit

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
)

// refs returns the references to $$, and to the $1 that lies in its place.
func (p *planner) refs() (results, firsts []yaccfront.Ref) {
	for _, a := range p.actions {
		for _, ref := range a.Refs {
			if ref.Kind == yaccfront.Result {
				results = append(results, ref)
			} else if ref.Kind == yaccfront.Operand && ref.Index == p.result {
				firsts = append(firsts, ref)
			}
		}
	}
	return results, firsts
}

// planResult gives $$ its first value, and its place.
func (p *planner) planResult(before, after *strings.Builder) {
	v := p.values
	results, firsts := p.refs()
	p.hasFirst = len(firsts) > 0
	wanted := v.liveIn(p.rule.LHS)
	for _, ref := range results {
		wanted[v.fieldOf(ref)] = true
	}
	startsZero := func(f field) bool { return !v.inherits(p.id) && !v.assigned[p.id].has(f) }

	p.aside = make(fieldSet)
	for _, ref := range results {
		// A field that is only assigned costs no more to set aside, and cases
		// can then share the store, with its write barrier.
		if f := v.fieldOf(ref); ref.Access == yaccfront.Escapes || p.exact || f != whole && v.assigned[p.id][f] {
			p.aside[f] = true
		}
	}
	for _, first := range firsts {
		f := v.fieldOf(first)
		if !p.aside[f] && (f == whole && len(wanted) > 0 || wanted.has(f)) && (startsZero(f) || p.couldTell(first, results)) {
			p.aside[f] = true
		}
	}
	if p.raw || len(p.aside) > 0 && slices.ContainsFunc(results, func(ref yaccfront.Ref) bool { return v.fieldOf(ref) == whole }) {
		p.aside[whole] = true
	}

	for _, f := range wanted.sorted() {
		if startsZero(f) && !p.aside.has(f) {
			p.assign(before, p.slot(p.result), p.prefixed("yyLRZero"), f)
		}
	}
	for _, f := range p.aside.sorted() {
		aside, slot := p.asideName(f), member(p.slot(p.result), string(f))
		switch {
		case startsZero(f):
			p.assign(before, aside, member(p.prefix+"LRZero", string(f)), whole)
		case !v.assigned[p.id].has(f):
			p.assign(before, aside, slot, whole)
		}
		p.assign(after, slot, aside, whole)
		p.asides[f] = true
	}
}

// asideName returns the variable in which a field of $$ is set aside. One of
// its own can live in registers, which a field of yyVAL cannot.
func (p *Parser) asideName(f field) string {
	if f == whole || p.exact {
		return member(p.prefix+"VAL", string(f))
	}
	return p.prefix + "VAL_" + string(f)
}

// couldTell reports whether a reference to $1 might see a change to $$, or make one.
func (p *planner) couldTell(first yaccfront.Ref, results []yaccfront.Ref) bool {
	if first.Access != yaccfront.Reads {
		return true
	}
	inOrder := isSimple(p.actions)
	return slices.ContainsFunc(results, func(result yaccfront.Ref) bool {
		if result.Access == yaccfront.Reads || !overlap(p.values.fieldOf(result), p.values.fieldOf(first)) {
			return false
		}
		// An assignment reads its right side before it writes.
		readsFirst := first.Statement < result.Statement || first.Statement == result.Statement && result.Access == yaccfront.Assigns
		return !inOrder || !readsFirst
	})
}

// manyFields is the number from which clearing whole values after a parse
// costs more than clearing each field when its use is over.
const manyFields = 8

func (p *Parser) tidies() bool {
	return p.spec.Settings.GoStyle && len(p.spec.Values.Fields) >= manyFields && len(p.values.everywhere) == 0
}

// planTidying drops the values that the reduction leaves behind.
func (p *planner) planTidying(after *strings.Builder) {
	for i, s := range p.rule.RHS {
		f := field(p.spec.Symbols[s].Field)
		if f != whole && !p.values.shifted[f] && (i > 0 || string(f) != p.spec.Symbols[p.rule.LHS].Field) && mayPoint(p.spec.Symbols[s].Type) {
			p.assign(after, p.slot(i+1), p.prefixed("yyLRZero"), f)
		}
	}
}

func mayPoint(typ string) bool {
	return !slices.Contains(strings.Fields("bool byte rune int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 float32 float64"), typ)
}
