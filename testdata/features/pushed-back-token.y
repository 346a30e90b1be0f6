%{
package main

import "fmt"
%}
%define dialect bison
%union { n int }
%%
s: t 'b' { fmt.Println("replaced") } | 'm' { YYNOMEM } ;
t: 'a' { yyrcvr.char = 'b' } | 'a' 'c' ;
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
	fmt.Println(yyParse(&lexer{"a?"}), yyParse(&lexer{"m"}))
}
