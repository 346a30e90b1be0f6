package yaccfront_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// dump returns the tokens with their codes and the rules with their
// references, or else the diagnostics.
func dump(text string) string {
	spec, problems := yaccfront.Read(source.NewFile("g.y", text), yaccfront.Options{})
	var parts []string
	for _, d := range problems {
		parts = append(parts, fmt.Sprintf("%s at %s", d.Severity, text[d.Span.Start:d.Span.End]))
	}
	if spec == nil {
		return strings.Join(parts, "; ")
	}
	g := spec.Grammar
	for t := grammar.Undefined + 1; g.IsToken(t); t++ {
		parts = append(parts, fmt.Sprint(g.Symbols[t].Name, "=", spec.Symbols[t].Code))
	}
	for r := len(g.Starts()); r < len(g.Rules); r++ {
		rule := g.RuleString(grammar.RuleID(r))
		if spec.Rules[r].PrecSpan.Known() {
			rule += " %prec " + g.Name(g.Rules[r].PrecedenceOf)
		}
		for _, a := range spec.Rules[r].Actions {
			for _, ref := range a.Refs {
				place := map[yaccfront.RefKind]string{yaccfront.Result: "$", yaccfront.Operand: fmt.Sprint(ref.Index), yaccfront.Temporary: "inlined"}[ref.Kind]
				rule += fmt.Sprintf(" <%s>%s", ref.Field, place)
			}
		}
		parts = append(parts, rule)
	}
	return strings.Join(parts, "; ")
}

func TestRead(t *testing.T) {
	const goyacc, bison = "%{ package p %}", "%{ package p %} %define dialect bison "
	for _, test := range []struct{ text, want string }{
		// Old spellings.
		{goyacc + "%term A, B 0x12c %binary '<' %% s: A = { } | B %= '<' ;", "A=57346; B=300; '<'=60; s: A; s: B %prec '<'"},
		{goyacc + "%token A 010 %% s: A ;; | ; t: s", "A=10; s: A; s: %empty; t: s"},
		{goyacc + `%% s: '\x41' 'A' '\101' "A" '\u00e9' '\'' '\?'`, `'\x41'=65; '\u00e9'=233; '\''=39; '\?'=63; s: '\x41' '\x41' '\x41' '\x41' '\u00e9' '\'' '\?'`},

		// Numbers and aliases.
		{goyacc + "%token END 0 A %% s: A END", "A=57347; s: A END"},
		{goyacc + `%token A "+" %% s: A "+"`, `warning at "+"; A=57346; "+"=43; s: A "+"`},
		{goyacc + `%token A "+" B "<=" %% s: "+" '+'`, `A=57346; B=57347; '+'=43; s: "+" '+'`},
		{bison + `%left "<=" X %token A B "<=" %% s: A B X "other"`, `B=258; X=259; A=260; "other"=261; s: A "<=" X "other"`},
		{goyacc + "%token YYEOF %% s: YYEOF", "YYEOF=57346; s: YYEOF"},
		{bison + "%% s: YYerror YYEOF", "s: error $end"},
		{bison + "%define api.token.raw %token A B %% s: A B", "A=3; B=4; s: A B"},
		{goyacc + "%token A 57347 B %% s: A B", "error at B"},

		// References.
		{goyacc + "%type <n> s e %% s: e e { $$ = $e + $e@2 + $<m>0 } ; e: 'a' {}", "'a'=97; s: e e <n>$ <n>1 <n>2 <m>0; e: 'a'"},
		{goyacc + "%token <n> a.b a %% s: a.b a { f($a.b.c, $a.c) }", "a.b=57346; a=57347; s: a.b a <n>1 <n>2"},
		{bison + "%type <n> s %% s: s[a] <m>{ $$ = $a }[b] s[c] { $s = $b + $c } | {}", "@1: %empty <m>$ <n>1; s: s @1 s <n>$ <m>2 <n>3; s: %empty"},
		{bison + "%type <n> s %% s: s s { $s = 1 } | {}", "error at $s"},
		{goyacc + "%union { n int } %% s: 'a' { $$.n = f($1, `$2`) /* $3 */ }", "'a'=97; s: 'a' <n>$ <>1"},

		// Templates. A suffix and its template are one nonterminal.
		{goyacc + "%% s: 'a'* list('a')", "'a'=97; s: 'a'* 'a'*; 'a'*: %empty; 'a'*: 'a'* 'a'"},
		{goyacc + "%rule list(X): X ; %% s: list('a') 'a'?", "'a'=97; s: list('a') 'a'?; list('a'): 'a'; 'a'?: %empty; 'a'?: 'a'"},
		{goyacc + "%inline o: 'a' | ; %type <n> o %% s: o 'b' { f($1) }", "error at 'a'; error at |"},
		{goyacc + "%token <n> 'a' %inline o <n>: 'a' | { $$ = 0 } ; %% s: { } o { f($2) }",
			"'a'=97; $@1: %empty; s: $@1 'a' <n>inlined <n>2 <n>inlined; s: $@1 <n>inlined <n>inlined"},
		{goyacc + "%inline o: 'a' o | ; %% s: o", "error at o"},

		// One mistake hides no other.
		{goyacc + "%tokn A\n%left 1 %% s: 'a' %prec ; t: { x y } ;", "error at %tokn; error at %prec; error at y"},
		{goyacc + "%token A %% s: B { $2 } ; A: C ;", "error at B; error at $2; error at A; error at C"},
	} {
		if got := dump(test.text); got != test.want {
			t.Errorf("%s\n got %s\nwant %s", test.text, got, test.want)
		}
	}
}

func TestLimits(t *testing.T) {
	const start = "%{ package p %}%%\n"
	doubling := "%inline a0: 'x' ;"
	for i := range 60 {
		doubling += fmt.Sprintf("%%inline a%d: a%d a%[2]d ;", i+1, i)
	}
	for want, text := range map[string]string{
		"braces nest deeper":    start + "s: " + strings.Repeat("{", 5000) + strings.Repeat("}", 5000),
		"templates nest deeper": start + "s: " + strings.Repeat("list(", 5000) + "s" + strings.Repeat(")", 5000),
		"code nests deeper":     start + "s: { _ = " + strings.Repeat("1+", 50_000) + "1 }",
		"inlining a":            doubling + start + "s: a60",
		"too many rules":        "%inline o: 'a' | 'b' ;" + start + "s:" + strings.Repeat(" o", 40),
		"words and signs":       start + "s:" + strings.Repeat(" s", 2_000_000),
		"has no end":            "%rule f(X): X | f(g(X, X)) ; %rule g(A, B): A B ;" + start + "s: f('a')",
	} {
		if _, problems := yaccfront.Read(source.NewFile("g.y", text), yaccfront.Options{}); !strings.Contains(fmt.Sprint(problems), want) {
			t.Errorf("want %q, got %.300v", want, fmt.Sprint(problems))
		}
	}
}

func FuzzRead(f *testing.F) {
	paths, _ := filepath.Glob("../testdata/*/*.y")
	for _, path := range paths {
		if data, err := os.ReadFile(path); err == nil && len(data) < 2000 {
			f.Add(data)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, problems := source.Decode("g.y", data)
		if !problems.Failed() {
			var spec *yaccfront.Spec
			if spec, problems = yaccfront.Read(file, yaccfront.Options{}); (spec == nil) != problems.Failed() {
				t.Fatalf("the Spec is %v beside %v", spec, problems)
			}
		}
		for _, d := range problems {
			if d.Span.Start < 0 || d.Span.Start > d.Span.End || int(d.Span.End) > len(file.Text) {
				t.Errorf("%v lies outside the file", d)
			}
		}
	})
}
