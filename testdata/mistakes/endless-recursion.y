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
	| NUM | term
	;

term: term NUM // here
	| '(' term ')' { $$ = $2 }
	;
