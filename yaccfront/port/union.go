package port

import (
	"go/format"
	"slices"
	"strings"
)

// A structure collects the members of a C union or struct as fields of Go.
type structure struct {
	*porter
	members map[string]member // by their names in C, or paths such as range.first
	fields  nameSet
}

type member struct {
	field string
	cType
}

func (p *porter) newStructure() *structure {
	// The generator has fields of its own.
	return &structure{p, make(map[string]member), nameSet{"_": true, "yys": true, "yyLoc": true, p.prefix + "Loc": true}}
}

// add returns the Go field of a new member.
func (s *structure) add(v variable) string {
	s.members[v.name] = member{s.fields.claim(v.name), v.cType}
	return s.members[v.name].field + " " + v.goType()
}

// translate returns the inside of a C struct as the inside of a Go one.
func (s *structure) translate(inside string) string {
	var b strings.Builder
	copied := 0
	for rest := lexC(inside); len(rest) > 0; {
		length := declarationLength(rest)
		declaration := rest[:length]
		b.WriteString(between(inside[copied:declaration[0].start]))
		copied, rest = declaration[length-1].end(), rest[length:]
		if declaration[length-1].text == ";" {
			declaration = declaration[:length-1]
		}
		if len(declaration) == 0 {
			continue
		}
		fields, remark := s.declare(declaration, inside)
		if b.WriteString(fields); needsSemicolon(fields) && len(rest) > 0 && !strings.Contains(inside[copied:rest[0].start], "\n") {
			b.WriteString(";")
		}
		if remark != "" {
			b.WriteString(" " + remark)
		}
	}
	return b.String() + between(inside[copied:])
}

// between returns the space and comments between two declarations as Go.
func between(text string) string {
	if hasSplice(text) {
		text = commentLines(text) + "\n"
	}
	return defuse(text)
}

func declarationLength(lexemes []lexeme) int {
	for i := 0; i < len(lexemes); i++ {
		switch l := lexemes[i]; {
		case l.isPreprocessor():
			return max(i, 1)
		case l.text == ";":
			return i + 1
		case l.nesting() > 0:
			i = closing(lexemes, i)
		}
	}
	return len(lexemes)
}

// declare returns the fields for one declaration in code, and a comment that
// keeps what they do not say.
func (s *structure) declare(declaration []lexeme, code string) (fields, remark string) {
	if fields, ok := s.declareNested(declaration, code); ok {
		return fields, ""
	}
	var list []string
	variables := variablesOf(declaration)
	complete := len(variables) > 0
	for _, v := range variables {
		// The branches of an #if may each declare the name.
		_, repeated := s.members[v.name]
		if complete = complete && v.isPlain() && !repeated; !repeated {
			list = append(list, s.add(v))
		}
	}
	switch c := code[declaration[0].start:declaration[len(declaration)-1].end()]; {
	case !complete:
		s.left.Types++
		remark = marked(squeeze(c))
	case hasComment(c):
		remark = comment(c)
	}
	return strings.Join(list, "; "), remark
}

// declareNested translates "struct { … } name", and a struct or union without
// a name, whose members belong to the enclosing one.
func (s *structure) declareNested(declaration []lexeme, code string) (fields string, ok bool) {
	open := slices.IndexFunc(declaration, func(l lexeme) bool { return l.text == "{" })
	if keyword := declaration[0].text; keyword != "struct" && keyword != "union" || open < 0 || open > 2 {
		return "", false
	}
	end := closing(declaration, open)
	if end == len(declaration) || declaration[end].text != "}" {
		return "", false
	}
	inside, after := code[declaration[open].end():declaration[end].start], declaration[end+1:]
	if hasComment(code[declaration[0].start:declaration[open].start] + code[declaration[end].start:declaration[len(declaration)-1].end()]) {
		return "", false
	}
	switch {
	case len(after) == 0 && open == 1:
		return s.translate(inside) + "\n", true
	case len(after) == 0:
		return "", false
	}
	if _, repeated := s.members[after[0].text]; repeated || len(after) > 1 || !after[0].isWord() {
		return "", false
	}
	name, inner := after[0].text, s.newStructure()
	inGo := "struct {" + inner.translate(inside) + "}"
	if open == 2 {
		inGo = "struct " + comment(declaration[1].text) + strings.TrimPrefix(inGo, "struct")
	}
	fields = s.add(variable{name, cType{inGo: inGo}})
	for path, m := range inner.members {
		s.members[name+"."+path] = member{s.members[name].field + "." + m.field, m.cType}
	}
	return fields, true
}

func needsSemicolon(fields string) bool { return fields != "" && !strings.HasSuffix(fields, "\n") }

func hasComment(code string) bool {
	return strings.Contains(code, "/*") || strings.Contains(code, "//")
}

// squeeze drops the alignment within a declaration on one line.
func squeeze(c string) string {
	if strings.Contains(c, "\n") {
		return c
	}
	return strings.Join(strings.Fields(c), " ")
}

// formatFields returns fields in braces, laid out as gofmt would if they take
// several lines.
func formatFields(fields string) string {
	const before = "package p\n\ntype _ struct "
	braced := "{" + fields + "}"
	if formatted, err := format.Source([]byte(before + braced)); err == nil && strings.Contains(fields, "\n") {
		if after, ok := strings.CutPrefix(string(formatted), before); ok {
			return strings.TrimSpace(after)
		}
	}
	return braced
}
