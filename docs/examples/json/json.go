// Package json shows anoa's Go style: a parser that returns its result, typed
// tokens, and templates for lists.
package json

//go:generate go run github.com/anoa-parser/anoa/cmd/anoa -o parser.go -v "" json.y

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

// Parse returns what encoding/json would store in an empty interface.
func Parse(text string) (any, error) {
	return yyParse(&lexer{rest: text, line: 1, column: 1})
}

type lexer struct {
	rest         string
	line, column int
}

var (
	number   = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?`)
	quoted   = regexp.MustCompile(`^"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[[:xdigit:]]{4})*"`)
	word     = regexp.MustCompile(`^(true|false|null)`)
	keywords = map[string]int{"true": tokTrue, "false": tokFalse, "null": tokNull}
)

func (l *lexer) Lex(tok *yyToken) (int, error) {
	l.take(len(l.rest) - len(strings.TrimLeft(l.rest, " \t\r\n")))
	tok.Location = yyLocation{FirstLine: l.line, FirstColumn: l.column}
	if l.rest == "" {
		return 0, nil
	}
	if strings.Contains("[]{}:,", l.rest[:1]) {
		return int(l.take(1)[0]), nil
	}
	if text := quoted.FindString(l.rest); text != "" {
		return tok.String(unquote(l.take(len(text)))), nil
	}
	if text := number.FindString(l.rest); text != "" {
		value, err := strconv.ParseFloat(l.take(len(text)), 64)
		return tok.Number(value), err
	}
	if text := word.FindString(l.rest); text != "" {
		return keywords[l.take(len(text))], nil
	}
	return 0, fmt.Errorf("%d:%d: no token starts with %.10q", l.line, l.column, l.rest)
}

func (l *lexer) take(length int) (text string) {
	text, l.rest = l.rest[:length], l.rest[length:]
	for _, r := range text {
		if l.column++; r == '\n' {
			l.line, l.column = l.line+1, 1
		}
	}
	return text
}

// unquote goes through UTF-16, in which the escapes of JSON count.
func unquote(literal string) string {
	var units []uint16
	for runes := []rune(literal[1 : len(literal)-1]); len(runes) > 0; {
		switch {
		case runes[0] != '\\':
			units, runes = utf16.AppendRune(units, runes[0]), runes[1:]
		case runes[1] == 'u':
			unit, _ := strconv.ParseUint(string(runes[2:6]), 16, 16)
			units, runes = append(units, uint16(unit)), runes[6:]
		default:
			escaped := "\"\\/\b\f\n\r\t"[strings.IndexRune(`"\/bfnrt`, runes[1])]
			units, runes = append(units, uint16(escaped)), runes[2:]
		}
	}
	return string(utf16.Decode(units))
}
