%{
package main

import "fmt"
%}
%define dialect bison
%define parse.error custom
%define parse.lac full
%define api.value.type union
%token <float64> NUM _("number")
%token <[]string> WORDS "words"
%token YYUNDEF 999
%type <float64> sum
%%
s: sum { fmt.Println($1) } | WORDS <int>{ $$ = len($1) } ';' { fmt.Println($2) } ;
sum: NUM | sum '+' "number" { $$ = $1 + $3 } ;
%%
type lexer struct{ input string }

func (l *lexer) Lex(v *yySymType) int {
	if l.input == "" {
		return yyEOF
	}
	c := l.input[0]
	switch l.input = l.input[1:]; c {
	case 'n':
		return v.NUM(1.5)
	case 'w':
		return v.WORDS([]string{"a", "b"})
	case '?':
		return yyUndefinedToken
	}
	return int(c)
}

func (l *lexer) Error(s string) { fmt.Println(s) }

func (l *lexer) ReportSyntaxError(e *yySyntaxError) { fmt.Printf("%q %q\n", e.Found, e.Expected) }

func main() {
	for _, input := range []string{"n+n", "w;", "nn", "?"} {
		yyParse(&lexer{input})
	}
	fmt.Println(YYUNDEF, yyUndefinedToken, yyErrorToken, NUM)
}
