package port

import (
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// A lexeme is a token of C, or a whole line of its preprocessor.
type lexeme struct {
	text  string
	start int
}

func (l lexeme) end() int { return l.start + len(l.text) }

func (l lexeme) isNumber() bool { return startsNumber(l.text) }

func (l lexeme) isWord() bool { return syntax.IdentifierLength(l.text) > 0 && !l.isNumber() }

func (l lexeme) isPreprocessor() bool { return strings.HasPrefix(l.text, "#") }

func startsNumber(text string) bool {
	text = strings.TrimPrefix(text, ".")
	return text != "" && '0' <= text[0] && text[0] <= '9'
}

// lexC returns the lexemes of code, without its comments. A reference such as
// $<tag>1 is one lexeme.
func lexC(code string) []lexeme {
	var lexemes []lexeme
	refs := syntax.C.References(code)
	for i := 0; i < len(code); {
		for len(refs) > 0 && refs[0].Start < i {
			refs = refs[1:]
		}
		end := syntax.C.SkipText(code, i)
		switch {
		case strings.IndexByte(" \t\n\v\f", code[i]) >= 0, code[i] == '/' && end > i:
			i = max(end, i+1)
			continue
		case len(refs) > 0 && refs[0].Start == i:
			end = refs[0].End
		case end == i:
			end += lexemeLength(code[i:])
		}
		lexemes, i = append(lexemes, lexeme{code[i:end], i}), end
	}
	return lexemes
}

func lexemeLength(text string) int {
	switch {
	case text[0] == '#':
		return preprocessorLength(text)
	case startsNumber(text):
		n := 1
		for n < len(text) && (syntax.IdentifierLength(text[n:n+1]) > 0 || text[n] == '.' ||
			(text[n] == '+' || text[n] == '-') && text[n-1]|0x20 == 'e') {
			n++
		}
		return n
	case syntax.IdentifierLength(text) > 0:
		return syntax.IdentifierLength(text)
	}
	// C has no <-, but Go would see one.
	for operator := range strings.FieldsSeq("<<= >>= << >> <= >= == != && || ++ -- += -= *= /= %= &= |= ^= -> :: <-") {
		if strings.HasPrefix(text, operator) {
			return len(operator)
		}
	}
	return 1
}

func preprocessorLength(text string) int {
	i := 0
	for i < len(text) && (text[i] != '\n' || text[i-1] == '\\') {
		i = max(i+1, syntax.C.SkipText(text, i))
	}
	return i
}

// nesting returns the change in the depth of brackets that l makes.
func (l lexeme) nesting() int {
	switch l.text {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// closing returns the index of the bracket that closes lexemes[open], or
// len(lexemes) if none does.
func closing(lexemes []lexeme, open int) int {
	depth := 0
	for i := open; i < len(lexemes); i++ {
		if depth += lexemes[i].nesting(); depth == 0 {
			return i
		}
	}
	return len(lexemes)
}

// spell joins lexemes with a space between words, and none elsewhere.
func spell(lexemes []lexeme) string {
	var b strings.Builder
	for i, l := range lexemes {
		if i > 0 && l.isWord() && lexemes[i-1].isWord() {
			b.WriteByte(' ')
		}
		b.WriteString(l.text)
	}
	return b.String()
}
