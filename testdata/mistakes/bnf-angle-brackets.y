%{
package calc
%}

%union {
	n int
}

%token <n> NUM
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

<term> ::= NUM // here
	| '(' expr ')' { $$ = $2 }
	;
