/* Adds up lengths, such as 2 km + 3 * 150 m. */
%{
package main

import "fmt"

var metresIn = map[string]float64{"m": 1, "km": 1000, "mi": 1609.344}
%}

%define dialect bison

%define parse.error detailed
%union {
	number float64
	name   string
}
%token <number> NUMBER "number"
%token <name> UNIT "unit"
%type <number> length
%left '+' '-'
%right '*'

%%
lines: %empty
     | lines length '\n' { fmt.Printf("%.6g m\n", $2) }
     | lines error '\n'  { yyerrok }
     ;

length: NUMBER UNIT
        {
          factor, ok := metresIn[$2]
          if !ok { yylex.Error("unknown unit"); YYERROR }
          $$ = $1 * factor
        }
      | length '+' length { $$ = $1 + $3 }
      | length '-' length { $$ = $1 - $3 }
      | NUMBER '*' length { $$ = $1 * $3 }
      ;
