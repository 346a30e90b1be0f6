%{
package main

import "fmt"
%}
%union { n int }
%%
s: 'a' | 'i' s %expect 1 | 'i' s 'e' s ;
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
	fmt.Println(yyParse(&lexer{"iiaea"}))
}
