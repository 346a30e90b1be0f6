package yaccfront

import (
	"go/token"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// Settings say what kind of parser to generate.
type Settings struct {
	Prefix  string
	GoStyle bool // %define api.style go
	NoLines bool
	// Pull and Push are the interfaces to offer; at least one is set.
	Pull, Push bool
	// ParseParameters are the extra parameters of the parser, and
	// LexParameters those that it passes to the lexer.
	ParseParameters, LexParameters []Field

	Messages Messages
	LAC      bool
	MaxDepth int // or 0

	Locations bool
	// LocationType is a type and LocationMerge a function, or "" for ours.
	LocationType, LocationMerge string

	// TokenConstants: declare constants for YYEOF, YYerror and YYUNDEF.
	TokenConstants bool
}

// Messages is the value of %define parse.error.
type Messages uint8

const (
	SimpleMessages Messages = iota
	VerboseMessages
	DetailedMessages
	CustomMessages
)

// switches are the settings that concern only the reading of the grammar.
type switches struct {
	defines       map[string]definition
	tokenPrefix   string
	rawCodes      bool
	noDefaultPrec bool
}

func (r *reader) readSettings() {
	r.spec.Settings = Settings{Prefix: "yy", Pull: true}
	r.defines = make(map[string]definition)
	for _, item := range r.tree.Items {
		switch body := item.Body.(type) {
		case *syntax.Define:
			r.readDefine(body)
		case *syntax.Option:
			r.readOption(item, body.Value)
		case *syntax.Blocks:
			if strings.HasSuffix(item.Name, "param") {
				r.readParameters(item, body)
			}
		}
	}
	r.applyDefines()

	settings := &r.spec.Settings
	if r.options.Prefix != "" {
		settings.Prefix = r.options.Prefix
	}
	if !token.IsIdentifier(settings.Prefix+"x") && r.isGo() {
		r.problems.Errorf(r.defines["api.prefix"].span, "the prefix %q cannot start a Go name", settings.Prefix).Mend("use letters, digits and _")
	}
	if !r.isGo() {
		r.refuseForeignCode()
	}
}

// refuseForeignCode explains why a grammar without a package clause yields no parser.
func (r *reader) refuseForeignCode() {
	first := r.tree.Items[0]
	if i := slices.IndexFunc(r.tree.Items, func(item syntax.Item) bool { return item.Name == "%{" || item.Name == "%code" }); i >= 0 {
		first = r.tree.Items[i]
	}
	r.spec.Refusals.Errorf(source.SpanOf(first.Span.Start, max(len(first.Name), 1)), "the grammar has no package clause, so its code is not Go").
		Mend("start it with %%{ package NAME %%}; if it is C or C++, convert it with anoa port")
}

func (r *reader) readOption(item syntax.Item, value syntax.Token) {
	switch usage := syntax.Usage(item.Name); {
	case strings.HasSuffix(usage, "number") && value.Type != syntax.Number,
		strings.HasSuffix(usage, `"`) && !syntax.IsString(value),
		usage == item.Name && syntax.Present(value) && !(item.Name == "%header" && syntax.IsString(value)):
		r.problems.Errorf(item.Span, "%s has the wrong argument", item.Name).Mend("write %s", usage)
		return
	}
	switch item.Name {
	case "%expect", "%expect-rr":
		r.spec.Expect.set(item.Name, value, item.Span)
	case "%name-prefix":
		if _, ok := r.defines["api.prefix"]; !ok {
			r.defines["api.prefix"] = definition{value: syntax.Text(value), span: item.Span, implied: true}
		}
	case "%error-verbose":
		r.spec.Settings.Messages = VerboseMessages
	case "%locations":
		r.spec.Settings.Locations = true
	case "%no-lines":
		r.spec.Settings.NoLines = true
	case "%default-prec", "%no-default-prec":
		r.noDefaultPrec = item.Name == "%no-default-prec"
	case "%skeleton":
		if strings.Contains(value.Value, "glr") {
			r.refuseGLR(item.Span, "%skeleton "+value.Value)
		}
	case "%glr-parser", "%nondeterministic-parser":
		r.refuseGLR(item.Span, item.Name)
	}
}

func (r *reader) refuseGLR(span source.Span, what string) {
	r.spec.Refusals.Errorf(span, "%s needs a GLR parser, which anoa does not generate", what).
		Mend("remove it, and settle the conflicts that anoa check explains")
}

func (e *Expectation) set(directive string, number syntax.Token, span source.Span) {
	count, _ := syntax.Int(number)
	if directive == "%expect" {
		e.ShiftReduce, e.ShiftReduceSpan = count, span
	} else {
		e.ReduceReduce, e.ReduceReduceSpan = count, span
	}
}

func (r *reader) readParameters(item syntax.Item, body *syntax.Blocks) {
	if !r.isGo() || r.strayQualifier(item, body) {
		return
	}
	settings := &r.spec.Settings
	for _, block := range body.Blocks {
		parameters, problem := gocode.ParseParameters(syntax.Inside(block))
		if problem != nil {
			r.problems.Errorf(syntax.SpanOf(block), "%s", problem.Message).Hint = problem.Hint
		}
		for _, p := range parameters {
			if item.Name != "%lex-param" {
				settings.ParseParameters = append(settings.ParseParameters, Field{p.Name, p.Type})
			}
			if item.Name != "%parse-param" {
				settings.LexParameters = append(settings.LexParameters, Field{p.Name, p.Type})
			}
		}
	}
}

// strayQualifier reports a name before the braces of a directive that takes none.
func (r *reader) strayQualifier(item syntax.Item, body *syntax.Blocks) bool {
	if syntax.Present(body.Qualifier) {
		r.problems.Errorf(syntax.SpanOf(body.Qualifier), "%s cannot stand here", body.Qualifier.Value).Mend("write %s", syntax.Usage(item.Name))
	}
	return syntax.Present(body.Qualifier)
}

// unquoted returns the text of a literal, which the scanner has checked.
func unquoted(literal string) string {
	text, _ := syntax.Unquote(literal)
	return text
}
