%{
package calc
%}

%union {
	n int
}

%token <n> NUM
%type <n> term
%left '+'

%%

expr: expr '+' expr { $$ = 0 } // here
	| term
	;

term: NUM
	| '(' expr ')' { $$ = 0 }
	;
