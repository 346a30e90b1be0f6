%{
package calc
%}

%union {
	n int
	char *name; // here
}

%token <n> NUM
%token <name> ID
%type <n> expr term
%left '+'

%%

expr: expr '+' expr { $$ = $1 + $3 }
	| ID { $$ = len($1) }
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
