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

expr: expr '+' expr %prec { $$ = $1 + $3 } // here
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
