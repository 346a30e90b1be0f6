// Ported adds up the lengths on each line of its input. It is the program that
// docs/porting.md makes of units-c.y.
package main

import (
	"fmt"
	"os"
	"strconv"
	"text/scanner"
)

//go:generate go run github.com/anoa-parser/anoa/cmd/anoa -o units.go -v "" units.y

type lexer struct{ scanner.Scanner }

func (l *lexer) Lex(lval *yySymType) int {
	switch token := l.Scan(); token {
	case scanner.EOF:
		return 0
	case scanner.Int, scanner.Float:
		lval.number, _ = strconv.ParseFloat(l.TokenText(), 64)
		return NUMBER
	case scanner.Ident:
		lval.name = l.TokenText()
		return UNIT
	default:
		return int(token)
	}
}

func (l *lexer) Error(message string) { fmt.Println(message) }

func main() {
	var l lexer
	l.Init(os.Stdin)
	l.Mode, l.Whitespace = scanner.ScanIdents|scanner.ScanFloats, 1<<' '
	os.Exit(yyParse(&l))
}
