%{
package main

import "fmt"
%}
%union {
	n    int
	nums []int
	more []int
}
%token <n> '1' '2'
%type <n> digit sum
%type <more> list(digit)
%left '+'
%left '*'
%rule twice(X) <X>: X X { $$ = $1*10 + $2 } ;
%rule %inline operator <n>: '+' { $$ = '+' } | '*' { $$ = '*' } ;
%%
s: '[' separated_list(',', twice(digit))[all] ']' ';'? sum ';' delimited('(', digit*, ')') '(' digit+ <more> ')'
	{ fmt.Println($all, $sum, $7, $9) } ;
digit: '1' | '2' ;
sum: digit | sum operator sum { if $2 == '+' { $$ += $3 } else { $$ *= $3 } } ;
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
	yyParse(&lexer{"[12,21];1+2*2;()(11)"})
}
