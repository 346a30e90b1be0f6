// A calculator, in the style that goyacc has too.
%{
package main

import "fmt"
%}

%union {
	number float64
}

%token <number> NUMBER
%type <number> expr

%left '+' '-'
%left '*' '/'
%right NEGATION

%%

lines
	: /* empty */
	| lines '\n'
	| lines expr '\n'   { fmt.Println($2) }
	| lines error '\n'  { Errflag = 0 } // skip the rest of a bad line
	;

expr
	: NUMBER
	| expr '+' expr            { $$ = $1 + $3 }
	| expr '-' expr            { $$ = $1 - $3 }
	| expr '*' expr            { $$ = $1 * $3 }
	| expr '/' expr            { $$ = $1 / $3 }
	| '-' expr %prec NEGATION  { $$ = -$2 }
	| '(' expr ')'             { $$ = $2 }
	;
