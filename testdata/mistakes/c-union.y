%{
package calc
%}

%union {
	int n; // here
}

%token <n> NUM
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
