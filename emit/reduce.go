package emit

import (
	"slices"
	"strconv"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// A reduction is what the parser does to values when it reduces by a rule.
type reduction struct {
	before, after string // our statements around the actions
	actions       []enclosed
}

// An enclosed action may need a statement of its own around it: for a break
// to leave, to end its scope, or so that go vet finds what follows reachable.
type enclosed struct {
	*snippet
	wrapped bool
}

func (r reduction) isEmpty() bool { return r.before == "" && r.after == "" && len(r.actions) == 0 }

// A planner works out one reduction. $$ lies where $1 lay, and the action
// writes it there unless it could tell; then that field is set aside
// until the action is over.
type planner struct {
	*Parser
	id      grammar.RuleID
	rule    grammar.Rule
	actions []*yaccfront.Action
	// result is the index of $$ in yyDollar.
	result int
	// aside holds the fields of $$ that are set aside.
	aside    fieldSet
	raw      bool // an action names the driver's variables
	sliced   bool // the actions reach their operands through yyDollar
	hasFirst bool // an action names the $1 in whose place $$ lies
}

func (p *Parser) planReductions() {
	g := p.spec.Grammar
	p.reductions = make([]reduction, len(g.Rules))
	p.asides = make(fieldSet)
	for r, rule := range g.Rules {
		if rule.LHS == g.Accept() {
			continue
		}
		pl := planner{Parser: p, id: grammar.RuleID(r), rule: rule, actions: p.spec.Rules[r].Actions, result: 1}
		if len(rule.RHS) == 0 {
			pl.result += p.spec.Rules[r].Operands
		}
		p.reductions[r] = pl.plan()
	}
}

func (p *planner) plan() (r reduction) {
	p.raw = slices.ContainsFunc(p.actions, namesValues)
	p.sliced = p.exact || p.names("Dollar") || slices.ContainsFunc(p.actions, func(a *yaccfront.Action) bool {
		return slices.ContainsFunc(a.Refs, func(ref yaccfront.Ref) bool { return ref.Access == yaccfront.Escapes })
	})
	var before, after strings.Builder
	if len(p.actions) == 1 && p.passesOn(p.actions[0]) {
		p.actions = nil
	} else if len(p.actions) > 0 || len(p.rule.RHS) == 0 {
		p.planResult(&before, &after)
	}
	if p.tidies() {
		p.planTidying(&after)
	}
	if !p.spec.Grammar.Dialect.Traits().RereadsNegativeEnd && !p.spec.Settings.GoStyle && p.names("rcvr") {
		// An action may have put another lookahead in place.
		after.WriteString(p.prefixed("\t\tif yytoken = -1; yyrcvr.char >= 0 {\n\t\t\tyytoken = yyLRToken(yyrcvr.char)\n\t\t}\n"))
		if p.spec.Settings.LAC {
			after.WriteString(p.prefixed("\t\tyyLRChecked = false\n"))
		}
	}
	for _, a := range p.actions {
		if text := p.translate(a, p.spell); strings.TrimSpace(text) != "" {
			wrapped, depth := len(p.actions) > 1 || a.Jumps || !a.Continues || p.exact, 1
			if wrapped {
				depth++
			}
			r.actions = append(r.actions, enclosed{p.addAction(caseFrame(depth), a, text), wrapped})
		}
	}
	r.before, r.after = p.declarations()+before.String(), after.String()
	return r
}

// passesOn recognises { $$ = $1 }, which has nothing to do.
func (p *planner) passesOn(a *yaccfront.Action) bool {
	if len(a.Refs) != 2 || len(p.rule.RHS) == 0 || p.exact {
		return false
	}
	to, from := a.Refs[0], a.Refs[1]
	return to.Kind == yaccfront.Result && from.Kind == yaccfront.Operand && from.Index == 1 && to.Field == from.Field &&
		strings.TrimSpace(a.Text[1:to.Start]) == "" && strings.TrimSpace(a.Text[to.End:from.Start]) == "=" &&
		strings.Trim(a.Text[from.End:], " \t\n;") == "}"
}

func (p *planner) names(variable string) bool {
	return slices.ContainsFunc(p.actions, func(a *yaccfront.Action) bool { return a.Names(variable) })
}

func (p *Parser) assign(b *strings.Builder, to, from string, f field) {
	b.WriteString("\t\t" + member(to, string(f)) + " = " + member(from, string(f)) + "\n")
}

func member(value, name string) string {
	if name == "" {
		return value
	}
	return value + "." + name
}

// slot returns the value at an index of yyDollar.
func (p *planner) slot(index int) string { return p.prefix + "S[" + p.place(index) + "]" }

// operand is like slot, for an action. A slice for each case takes long to
// compile, but a closure may run when yyp has moved on.
func (p *planner) operand(index int) string {
	if index < 0 || !p.sliced {
		return p.slot(index)
	}
	return p.prefix + "Dollar[" + strconv.Itoa(index) + "]"
}

// place returns the index in the stacks of $index.
func (p *planner) place(index int) string {
	switch offset := index - p.result; {
	case offset > 0:
		return p.prefix + "p+" + strconv.Itoa(offset)
	case offset < 0:
		return p.prefix + "p" + strconv.Itoa(offset)
	}
	return p.prefix + "p"
}

// declarations declares the variables that the actions use.
func (p *planner) declarations() string {
	var b strings.Builder
	rule := p.spec.Rules[p.id]
	unsure := func(name, value string) {
		b.WriteString("\t\t" + name + " := " + value + "\n\t\t_ = " + name + "\n")
	}
	if p.sliced && len(p.actions) > 0 {
		end := rule.Operands + 1
		if !p.raw {
			end = max(end, p.result+1)
		}
		unsure(p.prefix+"Dollar", p.prefix+"S["+p.place(0)+" : "+p.place(end)+"]")
	}
	if p.names("pt") {
		unsure(p.prefix+"pt", strings.NewReplacer("+", " + ", "-", " - ").Replace(p.place(rule.Operands)))
	}
	if p.names("nt") {
		unsure(p.prefix+"nt", strconv.Itoa(int(p.id)))
	}
	for i, name := range rule.Temporaries {
		unsure(p.temporary(i), p.value(p.prefixed("yyLRZero"), name))
	}
	return b.String()
}

func (p *Parser) temporary(i int) string { return p.prefix + "LRInline" + strconv.Itoa(i+1) }

// spell returns the Go for a reference to a value or a location.
func (p *planner) spell(ref yaccfront.Ref) string {
	locations := p.prefix + "LRLocs["
	switch ref.Kind {
	case yaccfront.Result:
		if p.aside[whole] {
			return p.value(p.prefix+"VAL", ref.Field)
		}
		if f := p.values.fieldOf(ref); p.aside[f] {
			return p.asideName(f)
		}
		result := p.operand(p.result)
		if p.hasFirst {
			// With the plus, go vet sees no self-assignment in $$ = $1.
			result = strings.Replace(result, "[", "[+", 1)
		}
		return p.value(result, ref.Field)
	case yaccfront.Operand:
		return p.value(p.operand(ref.Index), ref.Field)
	case yaccfront.Temporary:
		return p.temporary(ref.Index)
	case yaccfront.ResultLocation:
		return p.prefix + "LRLoc"
	}
	if ref.Count == 1 {
		return locations + p.place(ref.Index) + "]"
	}
	return p.mergeFunction() + "(" + locations + p.place(ref.Index-1) + ":" + p.place(ref.Index+ref.Count) + "])"
}
