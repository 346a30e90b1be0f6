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

expr: expr[left] '+' expr[right] { $$ = $left + $rigth } // here
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
