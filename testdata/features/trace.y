// flags: -p Calc -l
%{
package main

import "fmt"
%}
%%
s: t 'b' ;
t: 'a' ;
%%
type lexer struct{ at int }

func (l *lexer) Lex(*CalcSymType) int { l.at++; return int("ab\x00"[l.at-1]) }

func (l *lexer) Error(s string) { fmt.Println(s) }

func main() {
	CalcDebug = 4
	__yyfmt__.Println(CalcParse(&lexer{}))
}
