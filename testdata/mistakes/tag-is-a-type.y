%{
package calc
%}

%union {
	n int
}

%token <int> NUM // here
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

term: NUM { $$ = $1 }
	| '(' expr ')' { $$ = $2 }
	;
