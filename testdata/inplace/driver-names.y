// Actions and programs that reach into the driver, as real ones do.
%{
package main

import "fmt"
%}

%union {
	n     int
	other int
}

%token <n> 'a' 'b' 'c' 'd' 'e' 'x'
%token NAMED
%type <n> way

%%

ways: | ways way { fmt.Println($2, $<other>2) } ;

way: 'a' { yyVAL.n = 0; fmt.Print("yyVAL: ", $1, " ") }
	| 'b' 'b' { $$ = 0; fmt.Print("yyDollar: ", len(yyDollar), yyDollar[1].n, yyDollar[2].other, " ") }
	| 'c' { fmt.Print("mid-rule: ", len(yyDollar), " ") } 'c' { $$ = 0; fmt.Print("yyS: ", yyS[yypt-2].n, yyS[yypt].other, " ") }
	| 'd' { fmt.Print("drops ", yyrcvr.Lookahead(), " ", yyTokname(yytoken), ": "); yyrcvr.char = -1 }
	| 'd' 'd'
	| 'e' { return 7 }
	| 'x' { goto ret0 }
	| error ';' { fmt.Print("recovered ", Errflag, Nerrs, ": "); Errflag = 0; $$ = -1 }
	| NAMED { goto ret1 }
	;

%%

// A program may have names that bison keeps for itself.
var yyerrok, YYABORT, yyEOF = 1, 2, 3

func (v *yySymType) total() int { return v.n + v.other }

type lexer struct {
	yyParserImpl
	input string
	at    int
}

func (l *lexer) Lex(v *yySymType) int {
	if v != &l.lval || l.at > 0 && v.total() != 100+2*l.at {
		fmt.Println("lval was not kept")
	}
	if l.at == len(l.input) {
		return 0
	}
	l.at++
	if v.n, v.other = l.at, 100+l.at; l.input[l.at-1] == 'N' {
		return NAMED
	}
	return int(l.input[l.at-1])
}

func (l *lexer) Error(s string) { fmt.Println(s, l.Lookahead()) }

func main() {
	yyErrorVerbose = true
	yyToknames[yyTok1['b']-1] = "bee"
	for _, input := range []string{"abbccdea", "b;b;e", "xa", "N"} {
		l := &lexer{input: input}
		fmt.Println("status", l.Parse(l), l.Lookahead())
	}
	_, isImpl := yyNewParser().(*yyParserImpl)
	fmt.Println(isImpl, NAMED, yyEofCode, yyErrCode, yyTokname(int(yyTok2[NAMED-yyPrivate])), yyerrok+YYABORT+yyEOF)
	fmt.Printf("%T %T %v\n", yyTok1, yyTok2, yyTok3)
}
