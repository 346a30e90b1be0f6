// Calc prints the value of each argument, or else of each line of its input.
package main

//go:generate go run github.com/anoa-parser/anoa/cmd/anoa -o parser.go -v "" -p calc calc.y

import (
	"fmt"
	"io"
	"os"
	"strconv"
	"strings"
	"text/scanner"
)

type lexer struct {
	scanner.Scanner
	failed bool
}

func (l *lexer) Lex(value *calcSymType) int {
	switch token := l.Scan(); token {
	case scanner.EOF:
		return 0
	case scanner.Int, scanner.Float:
		var err error
		if value.number, err = strconv.ParseFloat(l.TokenText(), 64); err != nil {
			return '?' // no rule has this token
		}
		return NUMBER
	default:
		return int(token)
	}
}

func (l *lexer) Error(message string) {
	l.failed = true
	fmt.Printf("%d:%d: %s\n", l.Line, l.Column, message)
}

func calculate(input io.Reader) (ok bool) {
	l := &lexer{}
	l.Init(io.MultiReader(input, strings.NewReader("\n")))
	l.Mode, l.Whitespace = scanner.ScanFloats, scanner.GoWhitespace&^(1<<'\n')
	calcErrorVerbose = true
	return calcParse(l) == 0 && !l.failed
}

func main() {
	var input io.Reader = os.Stdin
	if len(os.Args) > 1 {
		input = strings.NewReader(strings.Join(os.Args[1:], "\n"))
	}
	if !calculate(input) {
		os.Exit(1)
	}
}
