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
	| term
	;

term: NUM
	| '(' expr ')' { $$ = $2 }
	;

func main() { // here
	println("1" + `2`)
}

func (l *lexer) Error(s string) {
	l.errs = []string{s}
}
