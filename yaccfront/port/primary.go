package port

import (
	"go/constant"
	"go/token"
	"slices"
	"strconv"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// primary parses an operand without operators.
func (t *translator) primary() operand {
	first := t.next()
	var o operand
	switch {
	case t.refused:
	case first.text == "(":
		o = t.expression()
		t.expect(")")
		o.operator, o.assignable = "", false
	case first.text[0] == '$' || first.text[0] == '@':
		o = t.reference(first)
	case first.text[0] == '"' || first.text[0] == '\'':
		o = t.quoted(first.text)
	case first.isNumber():
		kind := token.INT
		if !strings.HasPrefix(strings.ToLower(first.text), "0x") && strings.ContainsAny(first.text, ".eE") {
			kind = token.FLOAT
		}
		o.number = constant.MakeFromLiteral(first.text, kind, 0)
		t.require(o.number.Kind() != constant.Unknown && isGoNumber(first.text))
	default:
		o = t.name(first)
	}
	o.start, o.end = first.start, t.last.end()
	if t.refused {
		o.number = nil
	}
	return o
}

// isGoNumber rules out the suffixes of C, and the spellings that only Go has.
func isGoNumber(text string) bool {
	_, notWhole := strconv.ParseInt(text, 0, 64)
	_, notFloat := strconv.ParseFloat(text, 64)
	return (notWhole == nil || notFloat == nil) && !strings.ContainsAny(text, "_oOpP")
}

// quoted reads a string or a character whose escapes Go shares. Numeric ones
// differ in their lengths, and may end the string in C.
func (t *translator) quoted(literal string) operand {
	text, err := strconv.Unquote(literal)
	t.require(err == nil)
	for i := 1; i < len(literal)-1; i++ {
		if literal[i] == '\\' {
			i++
			t.require(strings.IndexByte(`abfnrtv\'"`, literal[i]) >= 0)
		}
	}
	if literal[0] == '"' {
		return operand{cType: cType{inGo: "string"}}
	}
	if t.require(len(text) == 1); t.refused {
		return operand{}
	}
	return operand{number: constant.MakeInt64(int64(text[0]))}
}

func (t *translator) name(word lexeme) operand {
	respell := func(inGo string, o operand) operand {
		t.replace(word.start, word.end(), inGo)
		return o
	}
	if parameter, ok := t.parameters[word.text]; ok {
		t.require(!strings.HasSuffix(parameter.spelling, "&") && parameter.spelling != "")
		return respell(parameter.name, operand{cType: parameter.cType})
	}
	if c, ok := t.constants[word.text]; ok {
		return respell(c.name, operand{number: constant.MakeInt64(int64(c.code))})
	}
	switch word.text {
	case "true", "false", "TRUE", "FALSE":
		return respell(strings.ToLower(word.text), operand{cType: cType{inGo: "bool"}})
	case "NULL", "nullptr":
		return operand{cType: cType{spelling: "nullptr_t"}} // see convert
	case "yychar":
		return respell(t.prefix+"rcvr.char", operand{cType: cType{inGo: "int"}, assignable: true})
	case "yynerrs":
		return respell("Nerrs", operand{cType: cType{inGo: "int"}, assignable: true})
	case "YYEMPTY":
		inGo := "-1"
		if strings.ContainsAny(t.code[word.start-1:word.start], "-<") {
			inGo = " -1"
		}
		return respell(inGo, operand{number: constant.MakeInt64(-1)})
	case "YYRECOVERING":
		t.expect("(")
		t.expect(")")
		return operand{cType: cType{inGo: "bool"}}
	case "std":
		return t.move(word)
	}
	t.require(false)
	return operand{}
}

// move translates std::move(x) as x.
func (t *translator) move(std lexeme) operand {
	t.expect("::")
	t.expect("move")
	t.replace(std.start, t.expect("(").end(), "")
	t.require(!hasComment(t.code[std.start:t.last.end()]))
	moved := t.primary()
	t.require(moved.assignable)
	t.replace(t.expect(")").start, t.last.end(), "")
	return operand{cType: moved.cType}
}

// reference reads a value or a location.
func (t *translator) reference(l lexeme) operand {
	i := slices.IndexFunc(t.action.Refs, func(ref yaccfront.Ref) bool { return ref.Start == l.start && ref.End == l.end() })
	if t.require(i >= 0); t.refused {
		return operand{}
	}
	written := syntax.C.References(l.text)[0]
	t.respellReference(l, written)
	if written.Location {
		return t.location()
	}
	if field := t.action.Refs[i].Field; field != "" {
		tag, ok := t.tags[t.tagOf(field)]
		t.require(ok)
		return operand{cType: tag.cType, assignable: true}
	}
	return operand{cType: t.whole, assignable: true}
}

// tagOf returns the tag that selects a field of the Spec.
func (t *translator) tagOf(field string) string {
	for _, f := range t.spec.Values.Fields {
		if f.Name == field {
			return f.Type
		}
	}
	if keyword := strings.TrimSuffix(field, "_"); token.IsKeyword(keyword) {
		_, plain := t.tags[field]
		if _, isTag := t.tags[keyword]; isTag {
			t.require(!plain) // it could be either
			return keyword
		}
	}
	return field
}

// respellReference follows the renaming of tags and tokens.
func (t *translator) respellReference(l lexeme, written syntax.Reference) {
	if written.Tag != "" {
		t.replace(l.start+1, l.start+strings.LastIndexByte(l.text, '>')+1, "<"+t.tags[written.Tag].field+">")
	}
	if name, ok := t.renamed[written.Name]; ok {
		// A label of that name keeps it.
		t.require(!t.labels[written.Name])
		at := l.start + strings.LastIndex(l.text, written.Name)
		t.replace(at, at+len(written.Name), name)
	}
}

// location reads what follows @n.
func (t *translator) location() operand {
	if !t.accept(".") {
		return operand{cType: cType{spelling: "YYLTYPE", inGo: t.locationType}, assignable: true}
	}
	fields := map[string]string{"first_line": "FirstLine", "first_column": "FirstColumn", "last_line": "LastLine", "last_column": "LastColumn"}
	field := t.next()
	t.require(fields[field.text] != "" && t.locationType == "")
	t.replace(field.start, field.end(), fields[field.text])
	return operand{cType: cType{inGo: "int"}, assignable: true}
}
