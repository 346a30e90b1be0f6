package emit

import (
	"maps"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// A value behaves as if all its fields were copied by every shift and every
// reduction, but few of them are ever looked at. This file finds, for each
// symbol, the fields that are live: those that some action may read. The
// parser moves only these.

// A field is a part of a value that overlaps no other.
type field string

// whole is all of a value.
const whole field = ""

type fieldSet map[field]bool

func (s fieldSet) has(f field) bool { return s[f] || s[whole] }

// sorted returns the fields of s, or only whole if that is one of them.
func (s fieldSet) sorted() []field {
	if s[whole] {
		return []field{whole}
	}
	return slices.Sorted(maps.Keys(s))
}

type valueFlow struct {
	*yaccfront.Spec
	separate   map[string]bool // the names of the fields
	live       []fieldSet      // by symbol
	everywhere fieldSet        // live for every symbol
	shifted    fieldSet        // what a shift must copy
	// assigned holds, by rule, the fields of $$ whose first value nobody sees.
	assigned []fieldSet
}

func traceValues(spec *yaccfront.Spec) *valueFlow {
	g := spec.Grammar
	v := &valueFlow{
		Spec: spec, separate: make(map[string]bool), everywhere: make(fieldSet),
		live: make([]fieldSet, len(g.Symbols)), assigned: make([]fieldSet, len(g.Rules)),
	}
	for _, f := range spec.Values.Fields {
		v.separate[f.Name] = true
	}
	for r := range g.Rules {
		v.assigned[r] = v.findAssigned(spec.Rules[r].Actions)
	}
	for r, rule := range g.Rules {
		v.noteReads(grammar.RuleID(r), rule.RHS)
		for i, s := range rule.RHS {
			if spec.Symbols[s].Origin == yaccfront.MidRule {
				v.noteReads(g.RulesOf(s)[0], rule.RHS[:i])
			}
		}
	}
	for s, symbol := range spec.Symbols {
		for _, a := range []*yaccfront.Action{symbol.Destructor, symbol.Printer} {
			if a != nil {
				v.noteSymbolCode(grammar.Symbol(s), a)
			}
		}
	}
	for _, s := range g.Starts() {
		if spec.Settings.GoStyle && spec.Symbols[s].Field != "" {
			v.add(s, field(spec.Symbols[s].Field))
		}
	}
	v.shifted = v.liveIn(slices.Collect(g.Tokens())...)
	return v
}

func (v *valueFlow) fieldOf(ref yaccfront.Ref) field {
	if v.separate[ref.Field] {
		return field(ref.Field)
	}
	return whole
}

// namesValues reports whether an action reaches values without a reference.
func namesValues(a *yaccfront.Action) bool { return a.Names("VAL", "Dollar", "S", "pt") }

// isSimple reports whether the statements of a rule run in order, and have few
// enough references to compare in pairs.
func isSimple(actions []*yaccfront.Action) bool {
	return len(actions) == 1 && !actions[0].Jumps && len(actions[0].Refs) <= 500
}

// findAssigned returns the fields of $$ that are sure to be assigned before
// anything else is done with them.
func (v *valueFlow) findAssigned(actions []*yaccfront.Action) fieldSet {
	if !isSimple(actions) || namesValues(actions[0]) {
		return nil
	}
	var assigned fieldSet
	refs := actions[0].Refs
	for _, ref := range refs {
		// A member of a value that has no known fields is not the whole.
		if ref.Kind != yaccfront.Result || ref.Access != yaccfront.Assigns || ref.Field != string(v.fieldOf(ref)) {
			continue
		}
		seenBefore := slices.ContainsFunc(refs, func(other yaccfront.Ref) bool {
			return other.Kind == yaccfront.Result && other.Access != yaccfront.Assigns && other.Statement <= ref.Statement &&
				overlap(v.fieldOf(other), v.fieldOf(ref))
		})
		if !seenBefore {
			if assigned == nil {
				assigned = make(fieldSet)
			}
			assigned[v.fieldOf(ref)] = true
		}
	}
	return assigned
}

func overlap(a, b field) bool { return a == b || a == whole || b == whole }

// inherits reports whether $$ starts as $1, and not as zero.
func (v *valueFlow) inherits(r grammar.RuleID) bool {
	return len(v.Grammar.Rules[r].RHS) > 0 && (!v.Settings.GoStyle || len(v.Rules[r].Actions) == 0)
}

// noteReads makes live what the actions of r read, given their operands.
func (v *valueFlow) noteReads(r grammar.RuleID, operands []grammar.Symbol) {
	for _, a := range v.Rules[r].Actions {
		if namesValues(a) {
			v.addEverywhere(whole)
		}
		for _, ref := range a.Refs {
			switch f := v.fieldOf(ref); {
			case ref.Kind == yaccfront.Result:
				v.inherit(r, f)
			case ref.Kind != yaccfront.Operand:
			// A pointer into the stack sees whatever comes to lie there.
			case ref.Index <= 0 || ref.Access == yaccfront.Escapes && !v.Settings.GoStyle:
				v.addEverywhere(f)
			case ref.Index <= len(operands):
				v.add(operands[ref.Index-1], f)
			}
		}
	}
}

func (v *valueFlow) noteSymbolCode(s grammar.Symbol, a *yaccfront.Action) {
	if namesValues(a) {
		v.add(s, whole)
	}
	for _, ref := range a.Refs {
		if ref.Kind == yaccfront.Result {
			v.add(s, v.fieldOf(ref))
		}
	}
}

func (v *valueFlow) add(s grammar.Symbol, f field) {
	if v.live[s].has(f) || v.everywhere.has(f) {
		return
	}
	if v.live[s] == nil {
		v.live[s] = make(fieldSet)
	}
	v.live[s][f] = true
	switch g := v.Grammar; {
	case s == grammar.Error && !g.Dialect.Traits().ErrorHasLookaheadValue && !v.Settings.GoStyle:
		v.addEverywhere(f) // error takes the value of whatever is on top
	case !g.IsToken(s):
		for _, r := range g.RulesOf(s) {
			v.inherit(r, f)
		}
	}
}

// inherit notes that field f of the $$ of r is read.
func (v *valueFlow) inherit(r grammar.RuleID, f field) {
	if v.inherits(r) && !v.assigned[r].has(f) {
		v.add(v.Grammar.Rules[r].RHS[0], f)
	}
}

func (v *valueFlow) addEverywhere(f field) { v.everywhere[f] = true }

// liveIn returns the live fields of the symbols.
func (v *valueFlow) liveIn(symbols ...grammar.Symbol) fieldSet {
	live := maps.Clone(v.everywhere)
	for _, s := range symbols {
		maps.Copy(live, v.live[s])
	}
	return live
}
