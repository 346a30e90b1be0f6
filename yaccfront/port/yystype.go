package port

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// A grammar without %union may declare the type of its values in its C, under
// the name YYSTYPE.

func (p *porter) isValueTypeName(l lexeme) bool {
	return l.text == "YYSTYPE" || l.text == strings.ToUpper(p.prefix)+"STYPE"
}

// prologue returns all the C among the declarations.
func (p *porter) prologue() string {
	var b strings.Builder
	for _, item := range p.tree.Items {
		for _, t := range p.tokensOf(item) {
			if t.Type == syntax.Verbatim {
				b.WriteString(t.Value[2:len(t.Value)-2] + "\n;")
			} else if t.Type == syntax.Code && item.Name == "%code" {
				b.WriteString(syntax.Inside(t) + "\n;")
			}
		}
	}
	return b.String()
}

// typeInCode returns the T of "#define YYSTYPE T" or "typedef T YYSTYPE;", or "".
func (p *porter) typeInCode() string {
	lexemes := lexC(p.prologue())
	for i, l := range lexemes {
		if l.isPreprocessor() {
			if words := lexC(l.text[1:]); len(words) > 2 && words[0].text == "define" && p.isValueTypeName(words[1]) && !p.isValueTypeName(words[2]) {
				return spell(words[2:])
			}
		} else if p.isValueTypeName(l) && lexemes[min(i+1, len(lexemes)-1)].text == ";" {
			start := i
			for start > 0 && lexemes[start-1].text != "typedef" && lexemes[start-1].text != ";" {
				start--
			}
			if start > 0 && lexemes[start-1].text == "typedef" {
				return spell(lexemes[start:i])
			}
			return l.text // a struct, say
		}
	}
	return ""
}

// membersInCode returns the inside of the struct or union that values are, or
// "" if the file does not have it.
func (p *porter) membersInCode() string {
	named := lexC(p.spec.Values.Type)
	if len(named) == 0 {
		named = lexC(p.typeInCode())
	}
	isName := func(l lexeme) bool {
		return p.isValueTypeName(l) || len(named) > 0 && l.text == named[len(named)-1].text
	}

	code := p.prologue()
	if strings.Contains(p.spec.Values.Type, "{") {
		code = p.spec.Values.Type + "\nYYSTYPE"
	}
	lexemes := lexC(code)
	for open := 1; open < len(lexemes); open++ {
		isKeyword := func(l lexeme) bool { return l.text == "struct" || l.text == "union" }
		if lexemes[open].text != "{" || !slices.ContainsFunc(lexemes[max(0, open-2):open], isKeyword) {
			continue
		}
		end := closing(lexemes, open)
		if end+1 < len(lexemes) && (isName(lexemes[open-1]) || isName(lexemes[end+1])) {
			return code[lexemes[open].end():lexemes[end].start]
		}
		open = end
	}
	return ""
}
