%{
package calc
%}

%union {
	n int
}

%tokn <n> NUM // here
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
