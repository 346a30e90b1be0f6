package port_test

import (
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/yaccfront/port"
)

func TestActions(t *testing.T) {
	const kept = ""
	for _, test := range []struct{ typ, c, want string }{
		{"int", "$$ = $1 + $2;", "$$ = $1 + $2"},
		{"int", "$$ = $1 /* why */ ; yyerrok; yyclearin", "$$ = $1 /* why */ ; yyerrok; yyclearin"},
		{"int", "$$ = $1 << $2 + 1;", "$$ = $1 << ($2 + 1)"},
		{"int", "$$ = $1 | $2 ^ 3 & ~$1;", "$$ = $1 | ($2 ^ 3 & ^$1)"},
		{"int", "++$$; $1--; $$ %= 010;", "$$++; $1--; $$ %= 010"},
		{"int", "$$ = -'a';", "$$ = -'a'"},
		{"int", "$$ = A; *count += 1;", "$$ = A; *count += 1"},
		{"int", "if ($2) $$ = $1 / $2; else { yyerror(\"by zero\"); YYERROR; }", `if $2 != 0 { $$ = $1 / $2 } else { yylex.Error("by zero"); YYERROR }`},
		{"int", "if (yychar == YYEOF && !YYRECOVERING()) YYABORT;", "if yyrcvr.char == yyEOF && !YYRECOVERING() { YYABORT }"},
		{"int", "yychar = YYEMPTY; $$ = yynerrs-YYEMPTY;", "yyrcvr.char = -1; $$ = Nerrs- -1"},
		{"int", `yyerror(count, "no");`, `yylex.Error("no")`},
		{"int", "@$ = @2; $$ = @1.first_line;", "@$ = @2; $$ = @1.FirstLine"},
		{"int", "$$ = $1 < $2;", kept},
		{"int", "$$ = !$1;", kept},
		{"int", "$$ = $1<-1;", kept},
		{"int", "$$ = 1.5;", kept},
		{"int", "$$ = 1L;", kept},
		{"int", "$$ = 0x80000000;", kept},
		{"int", "$$ = $1 / 0;", kept},
		{"int", "$$ = 1 << $1;", kept},
		{"int", "$$ = $1 = $2;", kept},
		{"int", "$1 = $1;", kept},
		{"int", "*count++;", kept},
		{"int", "YYABORT; $$ = 1;", kept},
		{"int", "$$ = f($1);", kept},
		{"int", `yyerror(&@1, "no");`, kept},
		{"unsigned", "$$ = $1 - 1;", "$$ = $1 - 1"},
		{"unsigned", "$$ = -1;", kept},
		{"char", "$$ = 'x';", "$$ = 'x'"},
		{"char", "$$ = ($1 + $2) / 2;", kept},
		{"char", "$$ = A;", kept},
		{"double", "$$ = -$1 * 1e-3 + 2;", "$$ = -$1 * 1e-3 + 2"},
		{"double", "$$ = 1 / 2;", kept},
		{"double", "$$ = -0.0;", kept},
		{"double", "$$ = $1 % $2;", kept},
		{"float", "$$ = $1 * 0.1;", kept},
		{"bool", "$$ = 1;", "$$ = true"},
		{"bool", "$$ = !$1 || FALSE;", "$$ = !$1 || false"},
		{"bool", "$$ = $1 + $2;", kept},
		{"const char *", `$$ = "a\n$1";`, `$$ = "a\n$1"`},
		{"const char *", `$$ = "a\0b";`, kept},
		{"char *", "$$ = NULL;", kept},
		{"char *", "$$ = $1 + $2;", kept},
		{"char *", "if ($1 == $2) YYABORT;", kept},
		{"Node *", "$$ = NULL;", "$$ = nil"},
		{"Node", "$$ = std::move($2);", "$$ = $2"},
		{"Node", "$$ = 0;", kept},
		{"Node", "$$ = $1 + $2;", kept},
	} {
		ported := mustPort(t, "%define api.value.type {"+test.typ+"} %parse-param {int *count} %token A %%\ns: A A { "+test.c+" }")
		want := test.want
		if want == kept {
			want = "/* " + port.Mark + ": " + test.c + " */"
		}
		if _, got, _ := strings.Cut(ported, "s: A A "); got != "{ "+want+" }" {
			t.Errorf("with values of %s, { %s } becomes %s, want { %s }", test.typ, test.c, got, want)
		}
	}
}
