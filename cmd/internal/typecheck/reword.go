package typecheck

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// reword turns a message about generated code into one about the grammar.
func reword(spec *yaccfront.Spec, span source.Span, message string) source.Diagnostic {
	d := source.Diagnostic{Span: span, Message: regexp.MustCompile(`\n\s*`).ReplaceAllString(message, "; ")}
	if !span.Known() {
		d.Message = "in the generated parser: " + d.Message
		return d
	}
	d.Span.End += source.Pos(len(regexp.MustCompile(`^([\pL\d_]+|"[^"\n]*")`).FindString(spec.File.Text[span.Start:])))

	if action, rule := actionAt(spec, span.Start); action != nil {
		respell(&d, spec.Settings.Prefix, action)
		d.Hint = typesMentioned(spec, rule, action, d)
	}
	return d
}

// respell writes values in the message as the action does.
func respell(d *source.Diagnostic, prefix string, action *yaccfront.Action) {
	spellings := make(map[string]string)
	for _, ref := range action.Refs {
		generated, written := spell(prefix, ref), action.Text[ref.Start:ref.End]
		if place := action.Place(ref.Start, ref.End); place.Start == d.Span.Start {
			d.Span, spellings[generated] = place, written
		}
		spellings[generated] = cmp.Or(spellings[generated], written)
	}
	value := regexp.MustCompile(`\b` + regexp.QuoteMeta(prefix) + `(VAL|LRInline\d+|Dollar\[-?\d+\])(\.[\pL\d_]+)?`)
	d.Message = value.ReplaceAllStringFunc(d.Message, func(generated string) string {
		if written, ok := spellings[generated]; ok {
			return written
		}
		if whole, field, _ := strings.Cut(generated, "."); spellings[whole] != "" {
			return spellings[whole] + "." + field
		}
		return generated
	})
}

// typesMentioned says where the values that d concerns get their types.
func typesMentioned(spec *yaccfront.Spec, rule int, action *yaccfront.Action, d source.Diagnostic) string {
	var facts []string
	for _, ref := range action.Refs {
		written := action.Text[ref.Start:ref.End]
		assigned := ref.Kind == yaccfront.Result && strings.Contains(d.Message, "in assignment") &&
			spec.File.Line(action.Place(ref.Start, ref.End).Start) == spec.File.Line(d.Span.Start)
		if fact := typeOf(spec, rule, ref); fact != "" && (assigned || strings.Contains(d.Message, written)) && !slices.Contains(facts, written+fact) {
			facts = append(facts, written+fact)
		}
	}
	return strings.Join(facts, "; ")
}

// actionAt returns the action around a place, with its rule, which is -1 for
// code that belongs to none.
func actionAt(spec *yaccfront.Spec, at source.Pos) (*yaccfront.Action, int) {
	holds := func(a *yaccfront.Action) bool {
		return a != nil && !a.Builtin && a.Start <= at && at < a.Span().End
	}
	for r, rule := range spec.Rules {
		if i := slices.IndexFunc(rule.Actions, holds); i >= 0 {
			return rule.Actions[i], r
		}
	}
	others := []*yaccfront.Action{spec.InitialAction}
	for _, symbol := range spec.Symbols {
		others = append(others, symbol.Destructor, symbol.Printer)
	}
	if i := slices.IndexFunc(others, holds); i >= 0 {
		return others[i], -1
	}
	return nil, -1
}

// spell returns a value as the generated code has it, or "".
func spell(prefix string, ref yaccfront.Ref) string {
	var whole string
	switch ref.Kind {
	case yaccfront.Result:
		whole = prefix + "VAL"
	case yaccfront.Operand:
		whole = fmt.Sprintf("%sDollar[%d]", prefix, ref.Index)
	case yaccfront.Temporary:
		return fmt.Sprintf("%sLRInline%d", prefix, ref.Index+1)
	default:
		return ""
	}
	return strings.TrimSuffix(whole+"."+ref.Field, ".")
}

// typeOf returns " is expr, declared <node>" if a value's symbol gives it its type.
func typeOf(spec *yaccfront.Spec, r int, ref yaccfront.Ref) string {
	if r < 0 || ref.Field == "" {
		return ""
	}
	rule := spec.Grammar.Rules[r]
	s := rule.LHS
	if ref.Kind == yaccfront.Operand && ref.Index >= 1 && ref.Index <= len(rule.RHS) {
		s = rule.RHS[ref.Index-1]
	} else if ref.Kind != yaccfront.Result {
		return ""
	}
	if spec.Symbols[s].Field != ref.Field {
		return ""
	}
	return fmt.Sprintf(" is %s, declared <%s>", spec.Grammar.Name(s), spec.Symbols[s].Type)
}
