%{
package main

import "fmt"

type span struct{ from, to int }

func cover(rhs []span) span {
	if len(rhs) == 1 {
		return span{-rhs[0].to, -rhs[0].to}
	}
	return span{rhs[1].from, rhs[len(rhs)-1].to}
}
%}
%define api.location.type {span}
%define api.location.merge {cover}
%union { n int }
%%
s: pair nothing 'c' { fmt.Println(@pair, @nothing, @$) } ;
pair: 'a' 'b' { @$.to += 100; fmt.Println(@2) } ;
nothing: ;
%%
type lexer struct{ at int }

func (l *lexer) Lex(v *yySymType) int {
	l.at++
	v.yyLoc = span{l.at, l.at + 1}
	return int("abc\x00"[l.at-1])
}

func (l *lexer) Error(s string) { fmt.Println(s) }

func main() { fmt.Println(yyParse(&lexer{})) }
