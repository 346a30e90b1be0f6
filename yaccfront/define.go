package yaccfront

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A definition is the value of a variable of %define.
type definition struct {
	value   string
	braced  bool
	implied bool // by another directive, so %define may replace it
	span    source.Span
}

// meaningless lists the variables that concern only C, C++, D or Java, or ask
// for what a Go parser always has.
const meaningless = `api.pure parse.trace parse.assert api.header.include api.filename.type api.location.file
	api.location.include api.namespace api.package api.parser.abstract api.parser.annotations api.parser.class
	api.parser.extends api.parser.final api.parser.implements api.parser.public api.parser.strictfp
	api.position.type api.symbol.prefix api.token.constructor api.value.automove api.value.union.name
	cex.timeout define_location_comparison init_throws lex_throws posix throws token_ctor tool.xsltproc`

func (r *reader) readDefine(body *syntax.Define) {
	name := syntax.VariableName(syntax.Text(body.Variable))
	d := definition{value: syntax.Text(body.Value), braced: body.Value.Type == syntax.Code, span: syntax.SpanOf(body.Variable)}
	if name == "variant" {
		name, d.value = "api.value.type", "variant"
	}
	if earlier, ok := r.defines[name]; ok && !earlier.implied && earlier.value != d.value {
		r.problems.Errorf(d.span, "%s is defined twice", name).Mend("remove one of the two").See(earlier.span, "the first definition")
	}
	r.defines[name] = d
}

// applyDefines gives each variable its effect, and reports those that have none.
func (r *reader) applyDefines() {
	for name, value := range r.options.Defines {
		d := definition{value: strings.Trim(value, `"`)}
		if inside, ok := strings.CutPrefix(value, "{"); ok {
			d.value, d.braced = strings.TrimSuffix(inside, "}"), true
		}
		r.defines[syntax.VariableName(name)] = d
	}
	if !r.isGo() {
		r.dialect = grammar.Bison
	}

	settings, how := &r.spec.Settings, &r.spec.Construction
	effects := map[string]func(name string, d definition){
		"dialect":   r.choice("goyacc bison", func(i int) { r.dialect = grammar.Dialect(i) }),
		"api.style": r.choice("goyacc go", func(i int) { settings.GoStyle = i == 1 }),
		"api.push-pull": r.choice("pull push both", func(i int) {
			settings.Pull, settings.Push = i != 1, i != 0
		}),
		"parse.error": r.choice("simple verbose detailed custom", func(i int) { settings.Messages = Messages(i) }),
		"parse.lac":   r.choice("none full", func(i int) { settings.LAC = i == 1 }),
		"lr.type": r.choice("lalr ielr canonical-lr", func(i int) {
			how.Method = []grammar.Method{grammar.LALR, grammar.IELR, grammar.LR1}[i]
		}),
		"lr.default-reduction": r.choice("most consistent accepting", func(i int) {
			how.DefaultReductions = grammar.MostDefaults + grammar.DefaultReductions(i)
		}),
		"lr.keep-unreachable-state": r.flag(&how.KeepUnreachable),
		"locations":                 r.flag(&settings.Locations),
		"api.token.raw":             r.flag(&r.rawCodes),
		"api.prefix":                func(_ string, d definition) { settings.Prefix = d.value },
		"api.token.prefix":          func(_ string, d definition) { r.tokenPrefix = d.value },
		"api.value.type":            func(string, definition) {}, // see readUnion
		"api.location.type":         func(_ string, d definition) { settings.LocationType = r.goType(d.value, d.span) },
		"api.location.merge": func(name string, d definition) {
			if settings.LocationMerge = d.value; !gocode.IsName(d.value) {
				r.problems.Errorf(d.span, "%s must be the name of a function", name).Mend("write %%define %s {merge}", name)
			}
		},
		"parse.max-depth": func(name string, d definition) {
			depth, err := strconv.ParseInt(d.value, 10, 31)
			if settings.MaxDepth = int(depth); err != nil || depth < 1 {
				r.problems.Errorf(d.span, "%s must be a positive number below 2³⁰", name).Mend("write %%define %s 10000", name)
			}
		},
	}
	ignored := strings.Fields(meaningless)
	for _, name := range slices.Sorted(maps.Keys(r.defines)) {
		d := r.defines[name]
		if effect, ok := effects[name]; ok {
			effect(name, d)
		} else if !slices.Contains(ignored, name) && !strings.HasPrefix(name, "parse.lac.") {
			known := slices.AppendSeq(slices.Clone(ignored), maps.Keys(effects))
			r.problems.Errorf(d.span, "%%define has no variable %s", name).Hint = source.Suggest(name, slices.Values(known))
		}
	}
	r.traits = r.dialect.Traits()

	if settings.GoStyle && settings.Push {
		r.spec.Refusals.Errorf(r.defines["api.push-pull"].span, "api.style go has no push parser").Mend("remove one of the two definitions")
	}
	if settings.GoStyle && settings.Messages == CustomMessages {
		r.spec.Refusals.Errorf(r.defines["parse.error"].span, "api.style go returns its errors, and calls nothing to report them").
			Mend("remove this definition, and word the error from its fields")
	}
}

// choice returns the effect of a variable that takes one of several words.
func (r *reader) choice(words string, choose func(index int)) func(string, definition) {
	return func(name string, d definition) {
		values := strings.Fields(words)
		if i := slices.Index(values, d.value); i >= 0 {
			choose(i)
			return
		}
		r.problems.Errorf(d.span, "%s cannot be %q", name, d.value).Mend("its values are %s", strings.Join(values, ", "))
	}
}

// flag returns the effect of a variable that is true unless it is false.
func (r *reader) flag(setting *bool) func(string, definition) {
	return func(name string, d definition) {
		if *setting = true; d.value != "" {
			r.choice("false true", func(i int) { *setting = i == 1 })(name, d)
		}
	}
}

// goType returns the usual spelling of a type, which it checks if it should be Go.
func (r *reader) goType(text string, span source.Span) string {
	if !r.isGo() {
		return text
	}
	typ, ok := gocode.Type(text)
	if !ok || strings.Contains(typ, "\n") {
		r.problems.Errorf(span, "%q is not a Go type", text).Mend("write a type on one line, such as int or []*Node")
	}
	return typ
}
