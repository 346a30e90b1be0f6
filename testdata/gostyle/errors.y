%{
package main

import (
	"errors"
	"fmt"
	"os"
	"strings"
)

var errStop = errors.New("an action said stop")
%}
%define api.style go
%type <[]string> lines
%type <string> line
%%
lines: %empty | lines line ';' { $$ = append($1, $2) } | lines error ';' { $$ = append($1, fmt.Sprint("bad at ", @2.FirstColumn)) } ;
line: 'a' 'b'? 'c'? { $$ = "line" } | 's' { return errStop } | 'e' { YYERROR } | '(' line ')' { $$ = $2 } ;
%%
func main() {
	var p yyParser
	for _, input := range []string{"a;?;ab;a;ac?;a;", "a;a?", "a;?;a;a;s;", "e;a;", "a;?;a;!"} {
		lines, err := p.Parse(&lexer{input: input})
		fmt.Printf("%q %v %v\n%v\n", lines, errors.Is(err, errStop), errors.Is(err, errBang), err)
	}

	var deep *yyDepthError
	_, err := p.Parse(&lexer{input: strings.Repeat("(", 2000000)})
	fmt.Println(errors.As(err, &deep), deep.MaxDepth)
	p.MaxDepth = 4
	fmt.Println(p.Parse(&lexer{input: "(((("}))
	p.Trace = os.Stdout
	fmt.Println(p.Parse(&lexer{input: ";"}))
}
