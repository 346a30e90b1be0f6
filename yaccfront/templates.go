package yaccfront

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A template that uses itself with ever larger arguments meets one of these.
const (
	maxInstances    = 20_000
	maxInstanceName = 2000
)

//go:embed builtin.y
var builtinText string

var builtins = sync.OnceValue(func() map[string]*syntax.Template {
	file := source.NewFile("builtin.y", builtinText)
	tree, _ := syntax.Parse(file, syntax.Scan(file))
	templates := make(map[string]*syntax.Template)
	for _, item := range tree.Items {
		template := item.Body.(*syntax.Template)
		templates[template.Head.Value] = template
	}
	return templates
})

// expansion is the state of the drafting of rules.
type expansion struct {
	drafts      []*draft
	looseTokens []looseToken
	typedCalls  []listed // uses of templates in %type

	templates map[string]*syntax.Template
	instances map[*syntax.Template][]*instance
	queue     []*instance
	endless   bool
	inlinings int // the work spent on %inline
}

// An instance is a nonterminal made from a template.
type instance struct {
	*symbol
	template  *syntax.Template
	arguments []*symbol
	env       *environment
}

// An environment is what the names in a right side mean.
type environment struct {
	arguments map[string]*symbol
	// Built-in templates have no place in the file, and borrow that of their use.
	builtin bool
	use     source.Span
}

func (e *environment) place(span source.Span) source.Span {
	if e.builtin {
		return e.use
	}
	return span
}

// tag reads a tag that may name parameters, each standing for its argument's
// type. It returns "" if such an argument has none.
func (e *environment) tag(r *reader, t syntax.Token) string {
	if len(e.arguments) == 0 || !syntax.Present(t) {
		return r.tagOf(t)
	}
	text := syntax.Inside(t)
	if element, ok := strings.CutPrefix(text, "[]"); ok && e.arguments[element] != nil {
		return r.listTag(e.arguments[element].Type)
	}
	var b strings.Builder
	for text != "" {
		word := text[:max(1, syntax.IdentifierLength(text))]
		text = text[len(word):]
		if argument := e.arguments[word]; argument != nil && !strings.HasSuffix(b.String(), ".") {
			if word = argument.Type; word == "" {
				return ""
			}
		}
		if b.WriteString(word); b.Len() > maxInstanceName {
			return ""
		}
	}
	return r.tag(b.String(), e.place(syntax.SpanOf(t)))
}

func (r *reader) collectTemplates() {
	r.templates, r.instances = make(map[string]*syntax.Template), make(map[*syntax.Template][]*instance)
	for _, item := range r.tree.Items {
		t, ok := item.Body.(*syntax.Template)
		if !ok {
			continue
		}
		t.Inline = t.Inline || item.Name == "%inline"
		head := syntax.SpanOf(t.Head)
		switch earlier := r.templates[t.Head.Value]; {
		case !syntax.IsName(t.Head):
			r.problems.Errorf(head, "%s is a token, and cannot have rules", t.Head.Value).Mend("give the rule a name without quotes")
		case len(t.Parameters) == 0:
			s := r.lookup(t.Head)
			s.inline = s.inline || t.Inline && !s.isToken
			r.setType(s, r.tagOf(t.Tag), head)
		case earlier != nil:
			r.problems.Errorf(head, "there is a template %s already", t.Head.Value).
				Mend("join the two with |, or rename one").See(syntax.SpanOf(earlier.Head), "the first")
		default:
			r.templates[t.Head.Value] = t
		}
		for i, p := range t.Parameters {
			if !syntax.IsName(p.Name) || slices.ContainsFunc(t.Parameters[:i], func(q syntax.Parameter) bool { return q.Name.Value == p.Name.Value }) {
				r.problems.Errorf(syntax.SpanOf(p.Name), "each parameter needs a name of its own").Mend("write %s", syntax.Usage("%rule"))
			}
		}
	}
}

// template finds a template. The grammar's own hide the built-in ones, except
// from one another.
func (r *reader) template(name string, onlyBuiltin bool) (*syntax.Template, bool) {
	if t, ok := r.templates[name]; ok && !onlyBuiltin {
		return t, true
	}
	t, ok := builtins()[name]
	return t, ok
}

// resolve returns the symbol that a term stands for, or nil after an error.
func (r *reader) resolve(term *syntax.Term, env *environment) *symbol {
	span := env.place(term.Span())
	var s *symbol
	if len(term.Arguments) > 0 {
		s = r.call(term, env)
	} else if s = env.arguments[term.Symbol.Value]; s == nil {
		if s = r.lookup(term.Symbol); !s.used.Known() {
			s.used = syntax.SpanOf(term.Symbol)
		}
	}
	for _, suffix := range term.Suffixes {
		if s != nil {
			name := map[string]string{"?": "option", "*": "list", "+": "nonempty_list"}[suffix.Value]
			s = r.instantiate(builtins()[name], []*symbol{s}, s.spelling()+suffix.Value, span)
		}
	}
	return s
}

func (s *symbol) spelling() string {
	if s.alias != "" {
		return s.alias
	}
	return s.name
}

func (r *reader) call(term *syntax.Term, env *environment) *symbol {
	name, span := term.Symbol.Value, env.place(term.Span())
	t, ok := r.template(name, env.builtin)
	if !ok {
		known := slices.AppendSeq(slices.Collect(maps.Keys(r.templates)), maps.Keys(builtins()))
		d := r.problems.Errorf(syntax.SpanOf(term.Symbol), "parentheses follow %s, but there is no template of that name", name)
		if d.Hint = source.Suggest(name, slices.Values(known)); d.Hint == "" {
			d.Mend("write '(' and ')' for the tokens, or define the template with %%rule")
		}
		return nil
	}
	var arguments []*symbol
	var spellings []string
	for _, argument := range term.Arguments {
		s := r.resolve(argument.Term, env)
		if s == nil {
			return nil
		}
		if syntax.Present(argument.Tag) {
			r.setType(s, env.tag(r, argument.Tag), syntax.SpanOf(argument.Tag))
		}
		arguments, spellings = append(arguments, s), append(spellings, s.spelling())
	}
	if len(arguments) != len(t.Parameters) {
		var parameters []string
		for _, p := range t.Parameters {
			parameters = append(parameters, p.Name.Value)
		}
		r.problems.Errorf(span, "%s takes %s, not %d", name, count(len(parameters), "argument"), len(arguments)).
			Mend("write %s(%s)", name, strings.Join(parameters, ", "))
		return nil
	}
	return r.instantiate(t, arguments, name+"("+strings.Join(spellings, ", ")+")", span)
}

// instantiate returns the nonterminal for a template with these arguments.
// Its rules are drafted later, so that a template may use itself.
func (r *reader) instantiate(t *syntax.Template, arguments []*symbol, name string, use source.Span) *symbol {
	for _, made := range r.instances[t] {
		if slices.Equal(made.arguments, arguments) {
			return made.symbol
		}
	}
	if len(r.queue) == maxInstances || len(name) > maxInstanceName || r.endless {
		if !r.endless {
			r.problems.Errorf(use, "the expansion of %s has no end", t.Head.Value).
				Mend("a template may use itself, but not with arguments that grow")
		}
		r.endless = true
		return nil
	}
	env := &environment{arguments: make(map[string]*symbol), builtin: r.templates[t.Head.Value] != t, use: use}
	for i, p := range t.Parameters {
		env.arguments[p.Name.Value] = arguments[i]
	}
	s := r.newSymbol(name, Instance)
	s.Span, s.hasRules, s.inline, s.inferred = use, true, t.Inline, true
	if r.tagged || !env.builtin {
		s.Type, s.TypeSpan = env.tag(r, t.Tag), env.place(syntax.SpanOf(t.Tag))
	}
	made := &instance{s, t, arguments, env}
	if env.builtin && t.Head.Value == "option" && s.Type == "" && r.spec.Values.Kind == TypedValues {
		made.template, s.Type = builtins()["$present"], "bool"
	}
	r.instances[t], r.queue = append(r.instances[t], made), append(r.queue, made)
	return s
}

func (r *reader) expandInstances() {
	for i := 0; i < len(r.queue); i++ {
		made := r.queue[i]
		first := len(r.drafts)
		r.draftAll(made.symbol, "", made.template.Alternatives(made.template.Head), made.env)
		// A list gets its type from its user, and hands it to the list it wraps.
		for _, d := range r.drafts[first:] {
			if d.builtin && d.action == nil && len(d.parts) == 1 && made.template.Head.Value == "separated_list" {
				if inner := d.parts[0].symbol; inner.inferred && made.Type != "" {
					inner.Type = made.Type
				}
			}
		}
	}
}
