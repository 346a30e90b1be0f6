%{
package main

import "fmt"

type pair[K, V any] struct {
	key   K
	value V
}
%}
%define api.style go
%token <string> WORD "word"
%token <int> NUM "number"
%type <map[string]any> object
%type <func() int> lazy
%type <<-chan int> nothing
%type <int> sum zero
%start object sum
%left '+'
%left '*'
%rule entry(K, V) <pair[K, V]>: K ':' V { $$.key, $$.value = $1, $3 } ;
%inline operator <func(int, int) int>
	: '+' { $$ = func(a, b int) int { return a + b } }
	| '*' { $$ = func(a, b int) int { return a * b } }
	;
%%
object: delimited('{', terminated(entry(WORD, lazy), ';')*, '}')[entries] preceded('=', NUM)? '.'? nothing zero {
	$$ = map[string]any{"=": $2, ".": $3, "nil": $nothing == nil, "zero": $zero}
	for _, e := range $entries {
		$$[e.key] = e.value()
	}
} ;
lazy: sum { n := $1; $$ = func() int { return n } } ;
nothing: %empty ;
zero: NUM { _ = $1 } | '-' <int>{ $$ = 5 } NUM { $$ -= $2 + $3 } ;
sum: NUM | sum operator sum { $$ = $2($1, $3) } ;
%%
func lex(input string) *lexer {
	return &lexer{input: input, value: func(tok *yyToken, c byte) int {
		switch {
		case '0' <= c && c <= '9':
			return tok.NUM(int(c - '0'))
		case 'a' <= c && c <= 'z':
			return tok.WORD(string(c))
		}
		return int(c)
	}}
}

func main() {
	fmt.Println(yyParse(lex("{a:1+2*3;b:4;}=7.9")))
	fmt.Println(yyParseObject(lex("{}-1")))
	var p yyParser
	fmt.Println(p.ParseSum(lex("2*3+4")))
	fmt.Println(p.ParseSum(lex("2*x")))
}
