package yaccfront

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A scope is what the references in an action can name.
type scope struct {
	lhs      *symbol // nil outside a rule
	label    string  // of the result
	result   operand
	operands []operand
	base     int // the number of symbols before the first operand
}

// An operand is something that has a value and a location.
type operand struct {
	symbol       *symbol // nil below the rule, as $0 is
	name, label  string
	index, count int // its symbols in the production
	isResult     bool
	isInlined    bool
	temporary    int
}

func (r *reader) factsOf(text string) *gocode.Facts {
	facts := r.facts[text]
	switch {
	case facts != nil:
		return facts
	case r.isGo():
		facts = gocode.Analyze(text)
	default:
		facts = &gocode.Facts{References: syntax.C.References(text)}
	}
	r.facts[text] = facts
	return facts
}

func (r *reader) resolveAction(b *block, s *scope) *Action {
	facts := r.factsOf(b.code.Text)
	a := &Action{Code: b.code, Builtin: b.builtin, Jumps: facts.Jumps, Continues: facts.Continues}
	r.reportGo(b.code.Start, facts.Problem)
	a.Refs = make([]Ref, 0, len(facts.References))
	for i, reference := range facts.References {
		use := gocode.Use{Access: gocode.Change}
		if i < len(facts.Uses) {
			use = facts.Uses[i]
		}
		if ref, ok := (resolver{r, a, s}).resolveRef(reference, use); ok {
			a.Refs = append(a.Refs, ref)
		}
	}

	macros := []string{"yyerrok", "yyclearin", "YYABORT", "YYACCEPT", "YYERROR", "YYNOMEM", "YYRECOVERING"}
	for _, macro := range facts.Macros {
		if _, own := r.spec.Program.Declared[macro.Name]; !own || macro.Name != "YYRECOVERING" {
			a.Refs = append(a.Refs, Ref{Start: macro.Start, End: macro.End, Kind: ErrOK + RefKind(slices.Index(macros, macro.Name))})
		}
	}
	if len(facts.Macros) > 0 {
		slices.SortFunc(a.Refs, func(x, y Ref) int { return cmp.Compare(x.Start, y.Start) })
	}
	for _, name := range facts.Names {
		if variable, ok := strings.CutPrefix(name, r.spec.Settings.Prefix); ok && !slices.Contains(a.Variables, variable) {
			a.Variables = append(a.Variables, variable)
		}
	}
	return a
}

// A resolver resolves the references of one action.
type resolver struct {
	*reader
	action *Action
	*scope
}

func (r resolver) errorf(ref syntax.Reference, format string, args ...any) *source.Diagnostic {
	spelling := r.action.Text[ref.Start:ref.End]
	return r.problems.Errorf(r.action.Place(ref.Start, ref.End), "%s %s", spelling, fmt.Sprintf(format, args...))
}

func (r resolver) resolveRef(reference syntax.Reference, use gocode.Use) (Ref, bool) {
	end := reference.End
	o, ok := r.find(&reference)
	if !ok {
		return Ref{}, false
	}
	if reference.End != end { // the name took in what looked like a selector
		use.Access, use.Member = max(use.Access, gocode.Change), ""
	}
	ref := Ref{Start: reference.Start, End: reference.End, Index: o.index, Count: o.count, Access: Access(use.Access), Statement: use.Statement}
	if reference.Location {
		r.spec.Settings.Locations = true
		if ref.Kind = OperandLocation; o.isResult {
			ref.Kind = ResultLocation
		}
		return ref, true
	}

	switch {
	case o.isResult:
		ref.Kind = Result
	case !o.isInlined:
		ref.Kind = Operand
	case r.result.symbol.Origin == MidRule || reference.Tag != "":
		r.errorf(reference, "is the value of an %%inline rule, which only a final action can use, and without a tag").Mend("remove the %%inline from %s", o.symbol.name)
		return ref, false
	default:
		ref.Kind, ref.Index = Temporary, o.temporary
	}
	if o.symbol != nil {
		o.symbol.valueUsed = true
	}
	if ref.Field, ok = r.fieldOf(reference, o); ok && ref.Field == "" && use.Member != "" && ref.Kind != Temporary {
		r.selects = true
		if _, isMember := r.members[use.Member]; isMember {
			ref.Field, ref.End, ref.Access = use.Member, use.MemberEnd, Access(use.MemberAccess)
		}
	}
	return ref, ok
}

// find returns what a reference stands for, which may lengthen it.
func (r resolver) find(ref *syntax.Reference) (operand, bool) {
	switch n := ref.Number; {
	case ref.Result:
		return r.result, true
	case r.lhs == nil:
		r.errorf(*ref, "stands outside a rule").Mend("only $$ and @$ have a meaning here")
	case ref.Name != "":
		return r.findName(ref)
	case n <= 0:
		return operand{index: r.base + n, count: 1}, true
	case n <= len(r.operands):
		return r.operands[n-1], true
	default:
		d := r.errorf(*ref, "is out of range: the action follows %s", count(len(r.operands), "symbol"))
		if d.Hint = "an empty rule has only $$"; len(r.operands) > 0 {
			d.Mend("the last is %c%d", r.action.Text[ref.Start], len(r.operands))
		}
	}
	return operand{}, false
}

// findName takes the longest name that fits, since in $a.b the dot may be a
// part of the name or the start of a selector.
func (r resolver) findName(ref *syntax.Reference) (operand, bool) {
	name, text := ref.Name, r.action.Text
	matches := r.matches(name)
	for end := ref.End; ref.Nth == 0 && text[end] == '.' && text[end-1] != ']' && len(name) < 200; {
		length := 1 + syntax.IdentifierLength(text[end+1:])
		name, end = name+text[end:end+length], end+length
		if longer := r.matches(name); len(longer) > 0 {
			matches, ref.End = longer, end
		}
	}
	switch {
	case len(matches) == 0:
		names := []string{cmp.Or(r.label, r.lhs.name)}
		for _, o := range r.operands {
			names = append(names, cmp.Or(o.label, o.name))
		}
		d := r.errorf(*ref, "names no symbol before this action")
		if d.Hint = source.Suggest(ref.Name, slices.Values(names)); d.Hint == "" {
			d.Mend("label one, as in expr[%s]", ref.Name)
		}
	case ref.Nth > 0:
		if matches = slices.DeleteFunc(matches, func(o operand) bool { return o.isResult }); ref.Nth <= len(matches) {
			return matches[ref.Nth-1], true
		}
		r.errorf(*ref, "is out of range: the action follows %s of that name", count(len(matches), "symbol")).Mend("write a lower number")
	case len(matches) == 1 || r.traits.NameIsFirstOnRight:
		return matches[0], true
	default:
		r.errorf(*ref, "could be any of %d symbols", len(matches)).Mend("label the one you mean, as in %s[left], or use its number", ref.Name)
	}
	return operand{}, false
}

// matches returns what bears a name: operands in order, and then the result.
func (s *scope) matches(name string) []operand {
	var matches []operand
	for _, o := range s.operands {
		if cmp.Or(o.label, o.name) == name {
			matches = append(matches, o)
		}
	}
	if cmp.Or(s.label, s.result.symbol.name) == name {
		matches = append(matches, s.result)
	}
	return matches
}

// fieldOf returns the part of a value that a reference selects.
func (r resolver) fieldOf(ref syntax.Reference, o operand) (string, bool) {
	place := r.action.Place(ref.Start, ref.End)
	typed := o.symbol
	if o.isResult && typed.Origin == MidRule && typed.Type == "" && r.traits.MidRuleHasRuleType && !r.spec.Settings.GoStyle {
		typed = r.lhs
	}
	switch {
	case ref.Tag != "":
		tag := r.tag(ref.Tag, place)
		if r.spec.Settings.GoStyle && typed != nil && typed.Type != tag {
			if typed.Type != "" || typed.Origin != MidRule {
				r.errorf(ref, "asks for a type that %s does not have", typed.name).Mend("with api.style go a symbol has one value: declare its type, and drop the tag")
				return "", false
			}
			typed.Type = tag
		}
		r.checkMember(tag, source.Span{}, place)
		return r.field(tag), true
	case typed != nil && typed.Type != "":
		r.checkMember(typed.Type, typed.TypeSpan, place)
		return r.field(typed.Type), true
	case !r.tagged, r.lhs == nil && !r.spec.Settings.GoStyle: // outside a rule, the whole value
		return "", true
	case typed == nil:
		r.errorf(ref, "lies before the rule, so its type is unknown").Mend("write $<tag>%d", ref.Number)
	case typed.Origin == MidRule && !o.isResult:
		r.errorf(ref, "has no type: it is the action within the rule, which counts as a symbol").
			Mend("count again, or write it with one, as $<tag>%s", r.action.Text[ref.Start+1:ref.End])
	case typed.Origin == MidRule || r.lhs == nil:
		r.errorf(ref, "has no type").Mend("write it with one, as $<tag>%s", r.action.Text[ref.Start+1:ref.End])
	case typed.isLiteral:
		r.errorf(ref, "has no type, since the token %s was given none", typed.name).
			Mend("count again from the last : or |, or declare one: %%token <tag> %s", typed.name)
	case typed.isToken:
		r.errorf(ref, "has no type, since the token %s was given none", typed.name).Mend("declare one: %%token <tag> %s", typed.name)
	case typed.hasRules:
		r.errorf(ref, "has no type, since %s was given none", typed.name).Mend("declare one: %%type <tag> %s", typed.name)
	}
	return "", false
}

// count returns "no symbols", "1 symbol" or "2 symbols".
func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
