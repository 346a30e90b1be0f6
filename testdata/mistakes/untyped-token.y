%{
package calc
%}

%union {
	n int
}

%token NUM
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| term
	;

term: NUM { $$ = $1 } // here
	| '(' expr ')' { $$ = $2 }
	;
