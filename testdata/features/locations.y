%{
package main

import "fmt"
%}
%define dialect bison
%define parse.error verbose
%locations
%%
list: %empty { fmt.Println("empty", @$) } | list item[last] ';' { fmt.Println("list", @$, "last", @last) } ;
item: 'a' 'b' { $$ = $1 + $2; fmt.Println("item", $$) } | error { fmt.Println("error", @1) } ;
%%
type lexer struct {
	input string
	at    int
}

func (l *lexer) Lex(v *yySymType) int {
	l.at++
	v.yyValue, v.yyLoc = 10*l.at, yyLocation{FirstLine: 2, FirstColumn: l.at, LastLine: 2, LastColumn: l.at + 1}
	if l.at > len(l.input) {
		return yyEOF
	}
	return int(l.input[l.at-1])
}

func (l *lexer) Error(s string) { fmt.Println("without a place:", s) }

func (l *lexer) ErrorAt(where yyLocation, s string) { fmt.Println(where, s) }

func main() { fmt.Println(yyParse(&lexer{input: "ab;a;"})) }
