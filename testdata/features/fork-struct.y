%{
package main

import "fmt"
%}
%struct {
	n int
}
%union {
	select []int
	func, range string
}
%token <n> '1' '2'
%type <select> list "a list, described as TiDB's generator allows"
%type <func> s "the start"
%%
s: list { $$ = "x"; $<range>$ = "y"; fmt.Println($1, $$) } ;
list: '1' '2' { $$ = []int{$1, $2} } ;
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
	yyParse(&lexer{"12"})
}
