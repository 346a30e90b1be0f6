package gocode

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// A Problem is the first mistake in a piece of code.
type Problem struct {
	Offset, Length int
	Message, Hint  string
}

// parsed is a piece of code within the text that makes it a Go file.
type parsed struct {
	*ast.File
	before int // the length of the text before the code
}

func (p parsed) offset(pos token.Pos) int { return int(pos-p.FileStart) - p.before }

// maxDepth bounds the syntax tree, since go/format takes time cubic in its depth.
const maxDepth = 2000

func (p parsed) checkDepth(code string) (problem *Problem) {
	if len(code) < maxDepth {
		return nil
	}
	ast.PreorderStack(p.File, nil, func(node ast.Node, stack []ast.Node) bool {
		if len(stack) > maxDepth && problem == nil {
			problem = &Problem{p.offset(node.Pos()), 1, "this code nests deeper than the limit of " + strconv.Itoa(maxDepth), "split it into several statements"}
		}
		return problem == nil
	})
	return problem
}

func parse(before, code, after string) (parsed, *Problem) {
	file, err := parser.ParseFile(token.NewFileSet(), "", before+code+after, parser.SkipObjectResolution)
	list, failed := errors.AsType[scanner.ErrorList](err)
	if !failed {
		return parsed{file, len(before)}, parsed{file, len(before)}.checkDepth(code)
	}
	first := list[0]
	offset := min(max(first.Pos.Offset-len(before), 0), len(code))
	problem := &Problem{Offset: offset, Message: "Go syntax: " + first.Msg}
	if offset < len(code) {
		problem.Length = max(1, syntax.IdentifierLength(code[offset:]))
	}
	line := code[strings.LastIndexByte(code[:offset], '\n')+1:]
	line, _, _ = strings.Cut(line, "\n")
	switch {
	case looksLikeC().MatchString(line):
		problem.Hint = "this looks like C: rewrite it in Go, or let anoa port convert the grammar"
	case strings.Contains(first.Msg, "missing ','") && !strings.Contains(first.Msg, "newline"):
		problem.Hint = "add the comma, or close the bracket"
	case strings.Contains(first.Msg, "'$'"):
		problem.Hint = "a value is written $$, $1 or $name"
	default:
		problem.Hint = "mend the Go code here"
	}
	return parsed{}, problem
}

var looksLikeC = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\w->\w|\$->|^\s*#\s*[a-z]|\bNULL\b|::|\bnew \w|\bwhile \(|\?.*:|(^|[{;])\s*(int|char|double|float|void|long|unsigned|static|extern|struct \w+)[ *]+\w`)
})

// reword puts the user's spelling in place of a placeholder's.
func (p *Problem) reword(code string, refs []syntax.Reference) *Problem {
	for _, ref := range refs {
		if ref.Start == p.Offset {
			p.Message = strings.Replace(p.Message, strings.Repeat("_", ref.End-ref.Start), code[ref.Start:ref.End], 1)
		}
	}
	if strings.HasPrefix(code[p.Offset:], "$") && strings.HasPrefix(p.Hint, "mend") {
		p.Hint = "an operator or a new line may be missing before it"
	}
	return p
}
