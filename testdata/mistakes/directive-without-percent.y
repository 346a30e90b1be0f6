%{
package calc
%}

%union {
	n int
}

%token <n> NUM
%type <n> expr term
left '+' // here

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
