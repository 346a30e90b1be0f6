package port

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// A parameter is a variable that the parser has, under its name in Go.
type parameter = variable

// portParameters translates %param and its halves. The parser's come first,
// since the lexer's are passed by name and so must agree with them.
func (p *porter) portParameters() {
	p.parameters = make(map[string]parameter)
	passed := make(map[string]bool)
	for _, directives := range [][]string{{"%param", "%parse-param"}, {"%lex-param"}} {
		for _, item := range p.tree.Items {
			if slices.Contains(directives, item.Name) {
				p.portParameterList(item, passed)
			}
		}
	}
}

func (p *porter) portParameterList(item syntax.Item, passed map[string]bool) {
	body := item.Body.(*syntax.Blocks)
	if syntax.Present(body.Qualifier) {
		p.commentOut(syntax.SpanOf(body.Qualifier))
	}
	for _, block := range body.Blocks {
		c := syntax.Inside(block)
		var list []string
		complete := true
		for _, declaration := range splitAtCommas(lexC(c)) {
			v := parameterOf(declaration)
			known, ok := p.parameters[v.name]
			if !ok || item.Name != "%lex-param" || passed[v.name] {
				known = parameter{p.global.claim(v.name), v.cType}
				p.parameters[v.name] = known
				complete = complete && v.isPlain()
				if item.Name == "%lex-param" {
					p.declarations = append(p.declarations, "var "+known.name+" "+known.goType()+" // passed to Lex")
				}
			}
			passed[v.name] = passed[v.name] || item.Name != "%parse-param"
			list = append(list, known.name+" "+known.goType())
		}
		inGo := "{" + strings.Join(list, ", ") + "}"
		switch {
		case !complete:
			p.left.Types++
			inGo += " " + marked(c)
		case hasComment(c) || strings.HasSuffix(inGo, " any}"):
			inGo += " " + comment(c)
		}
		p.replaceToken(block, inGo)
	}
}

// parameterOf reads one parameter. Bison needs only its name, so its type may
// be missing.
func parameterOf(declaration []lexeme) variable {
	if variables := variablesOf(declaration); len(variables) == 1 {
		return variables[0]
	}
	if len(declaration) > 0 && declaration[0].isWord() {
		return variable{name: declaration[0].text}
	}
	return variable{name: "parameter"}
}
