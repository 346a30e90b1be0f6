// Each rule tries another way to notice that $$ lies where $1 lay.
%{
package main

import "fmt"

type counter struct{ n int }

func (c *counter) bump() { c.n++ }

var kept *int
%}

%union {
	n     int
	other int
	c     counter
}

%token <n> 'a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r'
%token <c> 'C' 'D'
%type <n> way empty below
%type <c> method

%%

top: ways {
	$<n>$ = 1
	kept = &$<n>$
	defer func() { fmt.Println("deferred to the end:", $<n>$) }()
	$<n>$ = 2
} ;

ways: shown | ways shown ;

shown: way { fmt.Println($1, $<other>1) } | method { fmt.Println($1.n) } ;

way: 'a' { $$ = 0; fmt.Print("read after write: ", $1, " ") }
	| 'b' { for i := 0; i < 3; i++ { $$ = $1 + $$ }; fmt.Print("loop: ") }
	| 'c' { f := func() int { return $1 }; $$ = 0; fmt.Print("closure: ", f(), " ") }
	| 'd' { func() { defer func() { fmt.Print("defer: ", $1, " ") }(); $$ = 0 }() }
	| 'e' { p := &$$; *p = 0; fmt.Print("address of the result: ", $1, " ") }
	| 'f' { p := &$1; $$ = 0; fmt.Print("address of the operand: ", *p, " ") }
	| 'g' { p := &$1; *p = 0; fmt.Print("write through an address: ") }
	| 'h' { $1 = 0; fmt.Print("write to the operand: ") }
	| 'i' { n := 0
	again:
		$$ = $1 + 1
		if n++; n < 3 {
			goto again
		}
		fmt.Print("goto: ")
	}
	| 'j' { fmt.Print("break: "); if $1 > 0 { break }; $$ = 0 }
	| 'k' 'l' { $2 = 7; $$, $1 = $2, 0; fmt.Print("several at once: ", $1, " ") }
	| 'm' empty { $$ = $1 + $2; fmt.Print("empty rule: ") }
	| 'n' { $<n>$ = $1 + 1; $1 = 50 } 'o' { $$ = $1 + $<n>2; fmt.Print("mid-rule action: ") }
	| 'p' below { $$ = $2; fmt.Print("below the rule: ") }
	| 'r' { $<other>$ = $1; $$ = $<other>1; fmt.Print("other fields: ") }
	;

empty: { $$ = 1000 } ;

below: 'q' { $$ = 0; $$ = $<other>0 + $1 } ;

method: 'C' { $1.bump(); fmt.Print("method of the operand: ", $1.n, " ") }
	| 'D' { $$.bump(); fmt.Print("method of the result: ", $1.n, " ") }
	;

%%

type lexer struct{ at int }

const input = "abcdefghijklmnopqrCD"

func (l *lexer) Lex(v *yySymType) int {
	if l.at == len(input) {
		return 0
	}
	l.at++
	v.n, v.other, v.c.n = l.at, 100+l.at, 200+l.at
	return int(input[l.at-1])
}

func (l *lexer) Error(s string) { fmt.Println(s) }

func main() { fmt.Println("status", yyParse(&lexer{}), *kept) }
