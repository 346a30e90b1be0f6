%{
package main

import (
	"errors"
	"fmt"
)
%}
%define api.style go
%type <int> top digit
%rule twice(X) <int>: X X { $$ = $1*10 + $2 } ;
%%
top: '[' separated_list(',', twice(digit))[all] ']' ';'? { for _, n := range $all { $$ += n } } ;
digit: '1' { $$ = 1 } | '2' { $$ = 2 } ;
%%
func main() {
	for _, input := range []string{"[12,21,11];", "[]", "[12,", "[12]]", "[1!"} {
		sum, err := yyParse(&lexer{input: input})
		fmt.Println(sum, err, errors.Is(err, errBang))
		var e *yySyntaxError
		if errors.As(err, &e) {
			fmt.Printf("%v %q %q\n", e.Location, e.Found, e.Expected)
		}
	}
}
