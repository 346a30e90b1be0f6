%code top { package main }
%code requires { import "fmt" }
%code { type totals struct{ sum, calls int } }
%define api.prefix {calc}
%define api.token.prefix {Tok}
%parse-param {label string} {out *int}
%param {t *totals}
%union { n int }
%token <n> NUM
%initial-action { $$.n = 40; fmt.Println("starting", label) }
%%
list: NUM { t.sum += $1 } | list NUM { t.sum += $2; *out = t.sum } ;
%%
type lexer struct{}

func (lexer) Lex(v *calcSymType, t *totals) int {
	if t.calls++; t.calls > 3 {
		return 0
	}
	v.n++
	return TokNUM
}

func (lexer) Error(s string) { fmt.Println(s) }

func main() {
	var out int
	var t totals
	status := calcParse(lexer{}, "here", &out, &t)
	fmt.Println(status, out, t.calls)
}
