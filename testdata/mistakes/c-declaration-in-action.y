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

expr: expr '+' expr { int sum = $1 + $3; $$ = sum; } // here
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
