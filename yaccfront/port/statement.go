package port

import (
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
)

// maxLexemes bounds the recursion. Nothing longer is trivial.
const maxLexemes = 500

// A translator parses one action as C, checks its types as Go would, and notes
// the edits that make it Go. It knows only the part of C that means the same
// in both languages, and refuses the whole action at anything else.
type translator struct {
	*porter
	action *yaccfront.Action
	code   string
	rest   []lexeme
	last   lexeme // the one before rest
	edits
	refused bool
}

// translate returns an action as Go, if it is trivially the same.
func (p *porter) translate(action *yaccfront.Action) (inGo string, ok bool) {
	t := &translator{porter: p, action: action, code: action.Text, rest: lexC(action.Text)}
	if len(t.rest) > maxLexemes || !commentsAgree(t.code) {
		return "", false
	}
	if t.block(); t.refused || len(t.rest) > 0 {
		return "", false
	}
	return t.apply(t.code), true
}

// require refuses the action unless ok, and ends the parse.
func (t *translator) require(ok bool) {
	if !ok {
		t.refused, t.rest = true, nil
	}
}

func (t *translator) peek() lexeme {
	if len(t.rest) == 0 {
		return lexeme{start: len(t.code)}
	}
	return t.rest[0]
}

func (t *translator) next() lexeme {
	if t.require(len(t.rest) > 0); !t.refused {
		t.last, t.rest = t.rest[0], t.rest[1:]
	}
	return t.last
}

func (t *translator) accept(text string) bool { return t.peek().text == text && t.next().text == text }

func (t *translator) expect(text string) lexeme {
	t.require(t.accept(text))
	return t.last
}

// gap returns the space and comments before the next lexeme.
func (t *translator) gap() string { return t.code[t.last.end():t.peek().start] }

// oneLineSince keeps out the line breaks at which Go would end a statement.
func (t *translator) oneLineSince(start int) {
	t.require(!t.refused && !strings.Contains(t.code[start:t.last.end()], "\n"))
}

// joinLines brings the next lexeme onto the line of the last, as Go needs
// around else and before a brace.
func (t *translator) joinLines() {
	t.require(strings.TrimSpace(t.gap()) == "")
	t.replace(t.last.end(), t.peek().start, " ")
}

// block, like each method for a statement, reports whether control leaves it
// for good. Code after that would be unreachable, which vet reports.
func (t *translator) block() (leaves bool) {
	for t.expect("{"); !t.refused && !t.accept("}"); {
		t.require(!leaves || t.peek().text == ";")
		leaves = t.statement(false) || leaves
	}
	return leaves
}

// statement parses one statement, which is alone if it gets braces of its own.
func (t *translator) statement(alone bool) (leaves bool) {
	switch start := t.peek().start; t.peek().text {
	case "{":
		leaves = t.block()
	case "if":
		leaves = t.ifStatement()
	case ";":
		t.replace(t.next().start, t.last.end(), "")
		return false
	default:
		leaves = t.simpleStatement()
		t.oneLineSince(start)
		if t.peek().text != "}" { // old yaccs supplied the last semicolon
			t.replace(t.expect(";").start, t.last.end(), "")
		}
	}
	if !alone && t.peek().text != "}" && !strings.Contains(t.gap(), "\n") {
		t.insert(t.last.end(), ";")
	}
	return leaves
}

func (t *translator) ifStatement() (leaves bool) {
	start := t.expect("if").start
	indent := indentOf(lineBefore(t.text, int(t.action.Start)+start))
	t.joinLines()
	t.replace(t.expect("(").start, t.last.end(), "")
	t.condition()
	t.replace(t.expect(")").start, t.last.end(), "")
	t.oneLineSince(start)
	leaves = t.branch(indent)
	if t.peek().text != "else" {
		return false
	}
	t.joinLines()
	if t.next(); t.peek().text == "if" {
		t.joinLines()
		return t.ifStatement() && leaves
	}
	return t.branch(indent) && leaves
}

// branch parses a branch of an if, and gives it braces if it has none.
func (t *translator) branch(indent string) (leaves bool) {
	if t.peek().text == "{" {
		t.joinLines()
		return t.block()
	}
	closer := " }"
	if strings.Contains(t.gap(), "\n") {
		closer = "\n" + indent + "}"
	}
	t.insert(t.last.end(), " {")
	leaves = t.statement(true)
	t.insert(t.last.end(), closer)
	return leaves
}

func (t *translator) simpleStatement() (leaves bool) {
	switch first := t.peek(); first.text {
	case "YYABORT", "YYACCEPT", "YYERROR", "YYNOMEM":
		t.next()
		return true
	case "yyerrok", "yyclearin":
		t.next()
	case "yyerror":
		t.errorCall()
	case "++", "--":
		t.replace(t.next().start, t.peek().start, "")
		target := t.unary()
		t.require(target.assignable && isArithmetic(target.inGo))
		t.insert(t.last.end(), first.text)
	default:
		t.assignment()
	}
	return false
}

// errorCall translates yyerror(message). The parser's own parameters may come
// before the message, and are dropped: a Go lexer carries its state.
func (t *translator) errorCall() {
	start := t.next().start
	for t.expect("("); len(t.rest) > 1 && t.rest[1].text == ","; t.next() {
		_, ok := t.parameters[t.next().text]
		t.require(ok)
	}
	t.require(!hasComment(t.code[start:t.peek().start]))
	t.replace(start, t.peek().start, t.prefix+"lex.Error(")
	t.require(t.expression().inGo == "string")
	t.expect(")")
}

func (t *translator) assignment() {
	target := t.unary()
	t.require(target.assignable)
	switch operator := t.next().text; operator {
	case "=":
		value := t.expression()
		t.require(t.code[value.start:value.end] != t.code[target.start:target.end])
		t.convert(value, target.cType)
	case "++", "--":
		t.require(isArithmetic(target.inGo) && t.code[target.start] != '*') // C would step the pointer
	case "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=":
		t.combine(target, strings.TrimSuffix(operator, "="), t.expression())
	default:
		t.require(false)
	}
}
