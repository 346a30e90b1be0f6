package yaccfront

import (
	"cmp"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// readSymbolCode reads the code that acts on one value: %initial-action,
// %destructor and %printer.
func (r *reader) readSymbolCode() {
	for _, item := range r.tree.Items {
		body, ok := item.Body.(*syntax.Blocks)
		if !ok || item.Name != "%initial-action" || r.strayQualifier(item, body) {
			continue
		}
		if r.spec.InitialAction != nil || len(body.Blocks) > 1 {
			r.spec.Refusals.Errorf(syntax.SpanOf(item.First), "the grammar has more than one %%initial-action").Mend("join them")
		}
		// $$ is the whole lookahead here, whatever tags there are.
		tagged := r.tagged
		r.tagged = false
		r.spec.InitialAction = r.resolveSymbolCode(body.Blocks[0], r.unknown, true)
		r.tagged = r.tagged || tagged
	}
	r.assignSymbolCode("%destructor", func(s *symbol, a *Action) { s.Destructor = a })
	r.assignSymbolCode("%printer", func(s *symbol, a *Action) { s.Printer = a })
}

func (r *reader) resolveSymbolCode(code syntax.Token, s *symbol, initial bool) *Action {
	a := r.resolveAction(&block{code: codeOf(code, 0)}, &scope{result: operand{symbol: s, isResult: true}})
	for _, ref := range a.Refs {
		// %initial-action runs within the parser's loop, but has no rule to fail.
		if ref.Kind == Fail || ref.Kind >= ErrOK && !initial {
			r.problems.Errorf(a.Place(ref.Start, ref.End), "%s has no meaning outside a rule", a.Text[ref.Start:ref.End]).Mend("remove it")
		}
	}
	return a
}

// assignSymbolCode gives each symbol the code that names it, or else its tag,
// or else <*> if it has a tag and <> if it has none.
func (r *reader) assignSymbolCode(directive string, assign func(*symbol, *Action)) {
	bySymbol, byTag := make(map[*symbol]*syntax.Token), make(map[string]*syntax.Token)
	for _, item := range r.tree.Items {
		body, ok := item.Body.(*syntax.SymbolCode)
		if !ok || item.Name != directive {
			continue
		}
		for _, target := range body.Targets {
			var earlier *syntax.Token
			switch target.Type {
			case syntax.Tag:
				tag := syntax.Inside(target)
				if tag != "" && tag != "*" && r.spec.Values.Kind == TypedValues {
					tag = r.tagOf(target)
				}
				earlier, byTag[tag] = byTag[tag], &body.Code
			case syntax.Symbol:
				s := r.lookup(target)
				earlier, bySymbol[s] = bySymbol[s], &body.Code
			}
			if earlier != nil {
				r.problems.Errorf(syntax.SpanOf(target), "%s has a %s already", target.Value, directive).Mend("join the two")
			}
		}
	}
	if len(bySymbol)+len(byTag) == 0 {
		return
	}

	type use struct {
		code *syntax.Token
		tag  string
	}
	actions := make(map[use]*Action)
	for _, s := range r.all {
		code := bySymbol[s]
		if s.Type != "" {
			code = cmp.Or(code, byTag[s.Type])
		}
		isUsers := s.Origin == Written || s.Origin == Instance || s.Origin == MidRule && s.valueUsed || s == r.end && s.name != "$end"
		if isUsers && s.Type != "" {
			code = cmp.Or(code, byTag["*"])
		} else if isUsers {
			code = cmp.Or(code, byTag[""])
		}
		if code == nil || s.inline {
			continue
		}
		if actions[use{code, s.Type}] == nil {
			actions[use{code, s.Type}] = r.resolveSymbolCode(*code, s, false)
		}
		assign(s, actions[use{code, s.Type}])
	}
}
