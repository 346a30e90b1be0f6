%{
package main

import "fmt"
%}
%define api.push-pull push
%define api.value.type {string}
%%
s: nest { fmt.Println(len($1)) } ;
nest: 'x' | '(' nest ')' { $$ = $1 + $2 + $3 } | '(' error ')' { $$ = "" } ;
%%
type listener struct{}

func (listener) Error(s string) { fmt.Println(s) }

func main() {
	p := yyNewPushParser()
	for _, input := range []string{"((x))", "((((((((((((((((((((x))))))))))))))))))))", "(()))", "(xx)"} {
		pushed, status := 0, yyPushMore
		for ; status == yyPushMore && pushed < len(input); pushed++ {
			text := input[pushed : pushed+1]
			status = p.Push(listener{}, int(text[0]), &text)
		}
		if status == yyPushMore {
			status = p.Push(listener{}, -1, nil)
		}
		fmt.Println("status", status, "after", pushed)
	}
}
