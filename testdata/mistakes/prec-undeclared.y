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
	| '-' expr %prec UMINUS { $$ = -$2 } // here
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
