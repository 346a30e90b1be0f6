package port_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/emit"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront/port"
)

const (
	driverInC = `#include <stdio.h>
static int tokens[4], at;
static int yylex(void);
static void yyerror(unsigned *result, const char *message) { puts(message); }
#include "g.tab.c"
static int yylex(void) { yylval = 2654435761u * (tokens[0] + at); return tokens[at++]; }
int main(void) {
	for (int code = 1000; code < 1000 + RULES; code++) {
		unsigned result = 0;
		tokens[0] = code, tokens[1] = tokens[2] = 'n', at = 0;
		yyparse(&result);
		printf("%u\n", result);
	}
}`
	driverInGo = `package main
import "fmt"
type lexer struct{ tokens [4]int; at int }
func (l *lexer) Error(message string) { fmt.Println(message) }
func (l *lexer) Lex(lval *yySymType) int {
	*lval = 2654435761 * uint32(l.tokens[0]+l.at)
	l.at++
	return l.tokens[l.at-1]
}
func main() {
	for code := 1000; code < 1000+RULES; code++ {
		var result uint32
		yyParse(&lexer{tokens: [4]int{code, 'n', 'n'}}, &result)
		fmt.Println(result)
	}
}`
)

// Random actions must compute in Go what they compute in bison's parser.
func TestTranslationsKeepTheirMeaning(t *testing.T) {
	for _, tool := range []string{"bison", "gcc"} {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "" {
			t.Skip(tool + " is not installed")
		}
	}
	const rules = 300
	const declarations = "%define api.value.type {unsigned}\n%parse-param {unsigned *result}\n"
	random := rand.New(rand.NewPCG(1, 1))
	var tokens, alternatives []string
	for len(tokens) < rules {
		action := fmt.Sprintf("{ *result = %s; if (%s < %s) *result ^= 1; else *result += 2; }",
			randomExpression(random, 4), randomExpression(random, 1), randomExpression(random, 1))
		spec, _ := read(declarations + "%% s: 'n' 'n' 'n' " + action)
		if result, _ := port.ToGo(spec, port.Options{Package: "p"}); result.Left.Actions == 0 {
			name := fmt.Sprint("T", len(tokens))
			tokens, alternatives = append(tokens, fmt.Sprint(name, " ", 1000+len(tokens))), append(alternatives, name+" 'n' 'n' "+action)
		}
	}
	inC := declarations + "%token " + strings.Join(tokens, " ") + "\n%%\ns: " + strings.Join(alternatives, "\n| ")
	spec, _ := read(strings.Replace(mustPort(t, inC), "package p", "package main", 1))
	table, _ := lalr.Build(spec.Grammar, spec.Construction)
	inGo, _ := emit.Prepare(spec, emit.Options{}).Source(table)

	dir := t.TempDir()
	for name, text := range map[string]string{"g.y": inC, "driver.c": driverInC, "g.go": string(inGo), "driver.go": driverInGo} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(strings.ReplaceAll(text, "RULES", fmt.Sprint(rules))), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	run := func(name string, args ...string) []string {
		command := exec.Command(name, args...)
		command.Dir = dir
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", name, err, output)
		}
		return strings.Fields(string(output))
	}
	run("bison", "g.y")
	run("gcc", "-w", "-o", "parser", "driver.c")
	want, got := run("./parser"), run("go", "run", "g.go", "driver.go")
	if len(want) != rules || len(got) != rules {
		t.Fatalf("C prints %v and Go prints %v", want, got)
	}
	for i := range rules {
		if got[i] != want[i] {
			t.Errorf("%s gives %s in Go and %s in C", alternatives[i], got[i], want[i])
		}
	}
}

// randomExpression leaves the grouping to precedence more often than not. It
// never divides by zero or shifts too far.
func randomExpression(random *rand.Rand, depth int) string {
	pick := func(choices string) string {
		words := strings.Fields(choices)
		return words[random.IntN(len(words))]
	}
	if depth == 0 {
		return pick("$1 $2 $3 ~$1 -$2 7 0x1f 010 'a'")
	}
	left, right := randomExpression(random, depth-1), randomExpression(random, random.IntN(depth))
	switch random.IntN(6) {
	case 0:
		return "(" + left + " " + pick("<< >>") + " " + pick("3 $1%4+1") + ")"
	case 1:
		return left + " " + pick("/ %") + " " + pick("3 ($2|1)")
	}
	return left + " " + pick("+ - * & | ^") + " " + right
}
