package port

import (
	"go/token"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// portDirectives comments out the directives that only C, C++ or GLR can obey.
func (p *porter) portDirectives() {
	if !isPrefix(p.prefix) {
		p.prefix = "yy"
	}
	// Either count of conflicts implies the other, so they go together.
	unmet := slices.Contains(p.Unmet, p.spec.Expect.ShiftReduceSpan) || slices.Contains(p.Unmet, p.spec.Expect.ReduceReduceSpan)
	for _, item := range p.tree.Items {
		switch item.Name {
		case "%glr-parser", "%nondeterministic-parser":
			p.dropGLR(item.Span)
		case "%skeleton", "%language":
			if item.Name == "%skeleton" && strings.Contains(item.Body.(*syntax.Option).Value.Value, "glr") {
				p.dropGLR(item.Span)
			} else {
				p.commentOut(item.Span)
			}
		case "%expect", "%expect-rr":
			if unmet {
				p.dropExpectation(item.Span)
			}
		case "%name-prefix":
			if !isPrefix(syntax.Text(item.Body.(*syntax.Option).Value)) || p.prefix != p.spec.Settings.Prefix {
				p.markOut(item.Span)
			}
		case "%define":
			p.portDefine(item, syntax.Text(item.Body.(*syntax.Define).Value))
		case "", "%rule", "%inline":
			p.portRemarks(p.tokensOf(item))
		}
	}
}

func isPrefix(text string) bool { return text != "" && token.IsIdentifier(text+"_") }

func (p *porter) portDefine(item syntax.Item, value string) {
	switch variableOf(item) {
	case "api.value.type": // see portValues
	case "api.prefix":
		if !isPrefix(value) {
			p.markOut(item.Span)
		}
	case "api.token.prefix":
		if isPrefix(value) || value == "" {
			p.tokenPrefix = value
		} else {
			p.markOut(item.Span)
		}
	case "api.location.type":
		// The default span serves better than a location of no known type.
		if p.locationType = typeOf(lexC(value)).inGo; p.locationType == "" || hasComment(value) {
			p.locationType = ""
			p.markOut(item.Span)
		} else {
			p.replaceToken(item.Body.(*syntax.Define).Value, "{"+p.locationType+"}")
		}
	case "api.location.merge":
		p.markOut(item.Span)
	default:
		// A value that is more than a word is C++, such as a namespace.
		if word := strings.ReplaceAll(value, "-", "_"); syntax.IdentifierLength(word) < len(word) {
			p.commentOut(item.Span)
		}
	}
}

// portRemarks drops what a rule says about GLR, and its wrong expectations.
func (p *porter) portRemarks(tokens []syntax.Token) {
	for i, t := range tokens[:len(tokens)-1] {
		if t.Type != syntax.Directive {
			continue
		}
		span := source.Span{Start: syntax.SpanOf(t).Start, End: syntax.SpanOf(tokens[i+1]).End}
		switch {
		case t.Value == "%dprec" || t.Value == "%merge":
			p.dropGLR(span)
		case t.Value == "%?":
			// An action takes its place, and so keeps the states.
			p.insert(int(span.Start), "{ ")
			p.dropGLR(span)
			p.insert(int(span.End), " }")
		case slices.Contains(p.Unmet, span):
			p.dropExpectation(span)
		}
	}
}

func (p *porter) dropGLR(span source.Span) {
	p.problems.Warnf("", span, "this is commented out, since it needs a GLR parser, which anoa does not generate").
		Mend("each conflict now has one winner; anoa check explains them")
	p.markOut(span)
}

func (p *porter) dropExpectation(span source.Span) {
	p.problems.Warnf("", span, "this is commented out, since the conflicts are not as expected").Mend("anoa check counts them")
	p.markOut(span)
}

// commentOut keeps a part of the grammar that has no meaning in Go as a comment.
func (p *porter) commentOut(span source.Span) {
	p.replace(int(span.Start), int(span.End), comment(p.spec.File.Slice(span)))
}

// markOut is like commentOut, for a part that leaves something to do.
func (p *porter) markOut(span source.Span) {
	p.left.Directives++
	p.replace(int(span.Start), int(span.End), marked(p.spec.File.Slice(span)))
}

// variableOf returns the variable that an item defines, or "".
func variableOf(item syntax.Item) string {
	define, ok := item.Body.(*syntax.Define)
	if !ok {
		return ""
	}
	if name := syntax.Text(define.Variable); name != "variant" {
		return syntax.VariableName(name)
	}
	return "api.value.type"
}
