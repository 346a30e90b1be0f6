package port

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// portCode translates the actions that it can, and keeps all other code as comments.
func (p *porter) portCode() {
	// An action of a template is resolved once for each use.
	uses := make(map[int][]*yaccfront.Action)
	for _, rule := range p.spec.Rules {
		for _, action := range rule.Actions {
			if !action.Builtin {
				uses[int(action.Start)] = append(uses[int(action.Start)], action)
			}
		}
	}
	initialActions := 0
	for _, item := range p.tree.Items {
		if item.Name == "%initial-action" {
			// Bison joins several, and a Go grammar has one.
			if initialActions++; initialActions > 1 || len(item.Body.(*syntax.Blocks).Blocks) > 1 {
				p.markOut(item.Span)
				continue
			}
		}
		tokens := p.tokensOf(item)
		for i, t := range tokens {
			switch {
			case t.Type == syntax.Verbatim:
				p.keep(t, 2, &p.left.Blocks)
			case item.Name == "%code" && t.Type == syntax.Symbol:
				if !slices.Contains([]string{"top", "requires", "provides", "imports"}, t.Value) {
					p.commentOut(syntax.SpanOf(t))
				}
			case t.Type != syntax.Code || tokens[i-1].Value == "%?":
			case item.Name == "%code":
				p.keep(t, 1, &p.left.Blocks)
			case slices.Contains([]string{"", "%rule", "%inline", "%initial-action", "%destructor", "%printer"}, item.Name):
				if inGo, ok := p.translateUses(uses[t.Pos.Offset]); ok {
					p.replaceToken(t, inGo)
				} else {
					p.keep(t, 1, &p.left.Actions)
				}
			}
		}
	}
	if epilogue := p.tree.Epilogue; !isGoToo(epilogue.Value) {
		p.left.Blocks++
		p.replaceToken(epilogue, "\n// "+Mark+"\n"+commentLines(strings.TrimPrefix(epilogue.Value, "\n")))
	}
}

// translateUses returns the Go for an action, if all its uses agree on it.
func (p *porter) translateUses(uses []*yaccfront.Action) (inGo string, ok bool) {
	for i, action := range uses {
		text, ok := p.translate(action)
		if !ok || i > 0 && text != inGo {
			return "", false
		}
		inGo = text
	}
	return inGo, len(uses) > 0
}

// keep comments out what stands within the brackets of a block, and counts it.
func (p *porter) keep(block syntax.Token, bracket int, count *int) {
	if inside := block.Value[bracket : len(block.Value)-bracket]; !isGoToo(inside) {
		*count++
		start := block.Pos.Offset + bracket
		p.replace(start, start+len(inside), markInside(inside, blank(lineBefore(p.text, block.Pos.Offset))))
	}
}

// isGoToo reports whether code is nothing but comments that Go reads as C does.
func isGoToo(code string) bool { return commentsAgree(code) && len(lexC(code)) == 0 }

func commentsAgree(code string) bool { return defuse(code) == code && !hasSplice(code) }

// hasSplice reports whether a backslash joins two lines, as only C lets it.
func hasSplice(code string) bool {
	for line := range strings.Lines(code) {
		if strings.HasSuffix(strings.TrimRight(line, " \t\n"), `\`) {
			return true
		}
	}
	return false
}
