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

expr: expr '+' expr { // here
		if $1 > 0 {
			$$ = $1 + $3
	}
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;
