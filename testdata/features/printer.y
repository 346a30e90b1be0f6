%{
package main

import "fmt"
%}
%union { n int }
%token <n> NUM
%type <n> s
%printer { fmt.Fprint(yyo, $$) } <n>
%destructor { fmt.Println("dropped", $$) } NUM
%%
s: NUM NUM { $$ = $1 + $2 } ;
%%
type lexer struct{ at int }

func (l *lexer) Lex(v *yySymType) int {
	l.at++
	v.n = l.at
	return NUM
}

func (l *lexer) Error(s string) { fmt.Println(s) }

func main() {
	yyDebug = 2
	fmt.Println(yyParse(&lexer{}))
}
