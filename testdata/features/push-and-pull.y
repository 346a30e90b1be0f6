%{
package main

import "fmt"
%}
%define api.push-pull both
%define parse.max-depth 20
%%
s: 'x' | '(' s ')' ;
%%
type lexer struct{ input string }

func (l *lexer) Lex(*yySymType) (code int) {
	if l.input != "" {
		code, l.input = int(l.input[0]), l.input[1:]
	}
	return code
}

func (l *lexer) Error(s string) { fmt.Println(s) }

func main() {
	// At depth 18 the stack holds 18 parentheses, s and one more.
	for depth := 18; depth <= 19; depth++ {
		input := "x"
		for i := 0; i < depth; i++ {
			input = "(" + input + ")"
		}
		fmt.Println("pull", yyParse(&lexer{input}))
		var p yyPushParser
		status := yyPushMore
		for l := (&lexer{input}); status == yyPushMore; {
			status = p.Push(l, l.Lex(nil), nil)
		}
		fmt.Println("push", status)
	}
}
