%{
package main

import "fmt"
%}
%union { n int }
%start one the_other
%%
one: 'a' ;
the_other: 'b' ;
%%
type lexer struct{ input string }

func (l *lexer) Lex(v *yySymType) (code int) {
	if l.input != "" {
		code, l.input = int(l.input[0]), l.input[1:]
	}
	v.n = code - '0'
	return code
}

func (l *lexer) Error(s string) { fmt.Println(s) }

func main() {
	fmt.Println(yyParse(&lexer{"a"}), yyParseOne(&lexer{"a"}), yyParseTheOther(&lexer{"b"}), yyParseTheOther(&lexer{"a"}))
}
