%{
package calc
%}

%union {
	n int
	s string
}

%token <s> NUM
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

term: NUM // here
	| '(' expr ')' { $$ = $2 }
	;
