%{
package main

import "fmt"
%}
// An empty rule starts as zero in every field, also where the stack held
// another value before. One that wants a position takes it from $0.
%union {
	n    int
	list []int
}
%type <list> none placed
%%
s: 'k' pair none { fmt.Println($<n>3) } | 'p' pair placed { fmt.Println($<n>3) } ;
pair: '1' '2' ;
none: { $$ = nil } ;
placed: { $$, $<n>$ = nil, $<n>0 } ;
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
	yyParse(&lexer{"k12"})
	yyParse(&lexer{"p12"})
}
