package emit

import (
	"fmt"
	"go/format"
	"go/parser"
	"go/token"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A snippet is a piece of the user's code on its way to the output.
type snippet struct {
	frame frame
	text  string
	place source.Span
	// lines holds the line in the grammar of each line of text, or 0 for a
	// line of ours. If it is nil, they run on from first.
	lines []int
	first int

	out      string // formatted, with line directives
	directed bool   // out holds one
	err      error
}

// A frame is the text that makes a snippet a Go file, and gives it the
// indentation that it will have. Formatting leaves the frame as it is.
type frame struct{ before, after string }

func topFrame() frame { return frame{"package p\n\n", ""} }

// caseFrame is for the body of a case in a switch at the given depth.
func caseFrame(depth int) frame {
	if depth == 1 {
		return frame{"package p\n\nfunc _() {\n\tswitch {\n\tcase _:\n", "\t}\n}\n"}
	}
	return frame{"package p\n\nfunc _() {\n\tswitch {\n\tcase _:\n\t\tswitch {\n\t\tcase _:\n", "\t\t}\n\t}\n}\n"}
}

func (f frame) isTopLevel() bool { return f.after == "" }

// addSnippet notes text, which starts at start in the grammar, for formatting.
func (p *Parser) addSnippet(f frame, start source.Pos, text string) *snippet {
	trimmed := strings.TrimLeft(text, " \t\n")
	first := p.spec.File.Line(start) + strings.Count(text[:len(text)-len(trimmed)], "\n")
	s := &snippet{frame: f, text: strings.TrimRight(trimmed, " \t\n") + "\n", place: source.SpanOf(start, 1), first: first}
	p.snippets = append(p.snippets, s)
	return s
}

// line returns the line in the grammar of the i'th line of the text, or 0.
func (s *snippet) line(i int) int {
	if s.lines == nil {
		return s.first + i
	}
	return s.lines[min(i, len(s.lines)-1)]
}

// mark returns a directive that gives the next character its exact position,
// if that is wanted.
func (p *Parser) mark(at source.Pos) string {
	if !p.exact {
		return ""
	}
	line := p.spec.File.Line(at)
	return fmt.Sprintf("/*line %s:%d:%d*/", p.options.GrammarPath, line, at-p.spec.File.LineSpan(line).Start+1)
}

func (p *Parser) addCode(f frame, code yaccfront.Code) *snippet {
	return p.addSnippet(f, code.Start, p.mark(code.Start)+code.Text)
}

type formatter struct {
	*Parser
	done map[string]*formatted
}

// formatted is the text of a snippet as gofmt has it.
type formatted struct {
	frame frame
	text  string
	// origins holds, for each line of text, the line that it came from.
	origins []origin
	err     error
}

func (f formatter) format(s *snippet) {
	if f.exact {
		s.out, s.directed = s.text, true
		return
	}
	result := f.done[s.text]
	if result == nil || result.frame != s.frame {
		result = &formatted{frame: s.frame}
		if result.text, result.err = s.frame.format(s.text); result.err == nil && f.options.GrammarPath != "" {
			result.origins = findOrigins(s.text, result.text, s.frame.isTopLevel())
		}
		f.done[s.text] = result
	}
	// A compiler has nothing to say about a package clause, and the comments
	// before one are best left alone.
	if s.out, s.err = result.text, result.err; result.origins != nil && s != f.packageClause {
		f.direct(s, result)
	}
}

func (f frame) format(text string) (string, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", f.before+text+f.after, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return "", err
	}
	var b strings.Builder
	b.Grow(2*len(text) + len(f.before) + len(f.after))
	if err := format.Node(&b, files, file); err != nil {
		return "", err
	}
	out := b.String()
	if out+"\n" == f.before {
		return "", nil
	}
	out, hasStart := strings.CutPrefix(out, f.before)
	out, hasEnd := strings.CutSuffix(out, f.after)
	if !hasStart || !hasEnd {
		return "", fmt.Errorf("it reaches beyond its block")
	}
	return out, nil
}
