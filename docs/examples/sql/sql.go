package sql

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// Parse returns the statements that it could make out, and a problem for
// each mistake.
func Parse(text string) (statements []*Select, problems []Problem) {
	l := &lexer{text: text}
	statements, err := yyParse(l)
	list, _ := errors.AsType[yyErrorList](err)
	for _, err := range list {
		problem := Problem{l.last, err}
		if syntax, ok := errors.AsType[*yySyntaxError](err); ok {
			problem.Span = syntax.Location
		}
		problems = append(problems, problem)
	}
	return statements, problems
}

// A Problem is an error with its place.
type Problem struct {
	Span Span
	Err  error
}

type lexer struct {
	text string
	last Span
}

var (
	lexeme   = regexp.MustCompile(`^\s*(\w+|'[^']*'|\S|$)`)
	keywords = map[string]int{
		"SELECT": tokSelect, "FROM": tokFrom, "WHERE": tokWhere, "ORDER": tokOrder, "BY": tokBy,
		"DESC": tokDesc, "AS": tokAs, "AND": tokAnd, "OR": tokOr, "NOT": tokNot,
	}
)

func (l *lexer) Lex(tok *yyToken) (int, error) {
	match := lexeme.FindStringSubmatchIndex(l.text[l.last.End:])
	l.last = Span{l.last.End + match[2], l.last.End + match[3]}
	tok.Location = l.last
	switch word := l.text[l.last.Start:l.last.End]; {
	case word == "":
		return 0, nil
	case word == "'":
		return 0, fmt.Errorf("this string is never closed")
	case word[0] == '\'':
		return tok.Text(word[1 : len(word)-1]), nil
	case '0' <= word[0] && word[0] <= '9':
		n, err := strconv.Atoi(word)
		return tok.Number(n), err
	case keywords[strings.ToUpper(word)] != 0:
		return keywords[strings.ToUpper(word)], nil
	case word[0] == '_' || 'a' <= word[0]|' ' && word[0]|' ' <= 'z':
		return tok.Name(word), nil
	default:
		return int(word[0]), nil
	}
}
