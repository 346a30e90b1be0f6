package yaccfront_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// The expected rules and codes are those in the reports of bison 3.8.2.
func TestReadsTheCornersOfBisonsSyntax(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{`%initial-action {a} %initial-action {b} %% s: 'a';`, "s: 97"},
		{`%% s /*c*/ [x] /*d*/ : 'a'[ /* c */ y ] { $x = $y; };`, "s: 97"},
		{`%% s: '\xff' '\x0000000000041' '\102' '\u0043' '\?';`, "s: 255 65 66 67 63"},
		{`%% s: 'a', 'b';`, "s: 97 98"},
		{`%% s: 'a' { if (a) <% b; } } | 'b' { <% a <<% b %> };`, "s: 97; s: 98"},
		{"%% s: 'a' { // joined \\\n } \n };", "s: 97"},
		{`%% s: 'a' | 'b'; | 'c';;`, "s: 97; s: 98; s: 99"},
		{`%% s: a; %token X; a: X; %start s; %left Y;`, "s: a; a: 258"},
		{`%define locations %define posix %% s: 'a';`, "s: 97"},
		{`%destructor { free($$); } <> %type <n> s %% s: 'a' {};`, "s: 97"},
		{`%term A %binary B %% s: A B %= B;`, "s: 258 259"},
		{`%token A 256 B %% s: A B error;`, "s: 256 259 257"},
		{`%token A B C 1000 D %% s: A B C D;`, "s: 1002 1003 1000 1004"},
		{`%left A B %token B A %% s: A B;`, "s: 259 258"},
		{`%left "x" Y %token X "x" %% s: X Y;`, "s: 258 259"},
		{`%% s: "b" "a" A; %token A "a";`, "s: 258 259 259"},
	} {
		spec, problems := yaccfront.Read(source.NewFile("g.y", test.text), yaccfront.Options{})
		if spec == nil {
			t.Errorf("%s: %v", test.text, problems)
			continue
		}
		var rules []string
		for _, rule := range spec.Grammar.Rules[1:] {
			words := []string{spec.Grammar.Name(rule.LHS) + ":"}
			for _, s := range rule.RHS {
				if spec.Grammar.IsToken(s) {
					words = append(words, fmt.Sprint(spec.Symbols[s].Code))
				} else {
					words = append(words, spec.Grammar.Name(s))
				}
			}
			rules = append(rules, strings.Join(words, " "))
		}
		if got := strings.Join(rules, "; "); got != test.want {
			t.Errorf("%s reads as %s, want %s", test.text, got, test.want)
		}
	}
}
