package main

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// TestFeaturesCombine switches features on at random, since the driver has a
// part for each. Every parser must be clean for gofmt and go vet, and parse.
func TestFeaturesCombine(t *testing.T) {
	t.Parallel()
	declarations := []string{
		"%define dialect bison", "%define parse.lac full", "%define parse.error verbose", "%define parse.max-depth 99",
		"%locations", "%define api.location.type {[2]int}", "%param {extra *int}", "%start s other", "%no-lines",
		"%initial-action { _ = $$ }", "%destructor { _ = $$ } <*>", "%printer { _, _ = yyo, $$ } <*>",
		"%error 'n' 'n' : \"two\"", "%token FAR 100000 FARTHER 200000", "%define lr.type canonical-lr",
	}
	alternatives := []string{
		"error { $$ = 0 }", "'e' { YYERROR }", "'m' { YYNOMEM }", "'a' { yyerrok; yyclearin; YYABORT }", "'l' { _ = @$ }",
		"'o' 'p'? { _ = yyVAL }", "'z' { _ = $<int>0 }",
	}
	random, module := rand.New(rand.NewPCG(1, 1)), t.TempDir()
	some := func(list []string) []string {
		return slices.DeleteFunc(slices.Clone(list), func(string) bool { return random.IntN(3) > 0 })
	}
	var imports, calls strings.Builder
	const count = 48
	for i := range count {
		chosen := some(declarations)
		parameter, argument := "", ""
		if slices.Contains(chosen, "%param {extra *int}") {
			parameter, argument = ", _ *int", ", nil"
		}
		program := "func (l *lexer) Lex(_ *yySymType" + parameter + ") int { return l.next() }\n" +
			"func (l *lexer) Error(string) {}\nfunc (l *lexer) ReportSyntaxError(interface{}) {}\n" +
			"func Accepts(input string) bool { return yyParse(&lexer{input}" + argument + ") == 0 }\n"
		switch i % 4 {
		case 0, 1:
			chosen = append(chosen, "%define api.style go")
			program = "func (l *lexer) Lex(_ *yyToken" + parameter + ") (int, error) { return l.next(), nil }\n" +
				"func Accepts(input string) bool { _, err := yyParse(&lexer{input}" + argument + "); return err == nil }\n"
		case 2:
			chosen = append(chosen, "%define api.value.type union", "%define api.push-pull both")
			if !slices.Contains(chosen, "%define parse.error verbose") {
				chosen = append(chosen, "%define parse.error custom")
				program = strings.Replace(program, "interface{}", "*yySyntaxError", 1)
			}
		case 3:
			chosen = append(chosen, "%union { int int }")
		}
		path := filepath.Join(t.TempDir(), "g.y")
		create(t, path, "%{ package p %}\n"+strings.Join(chosen, "\n")+"\n%token <int> 'n'\n%type <int> s\n%%\ns: "+
			strings.Join(append(some(alternatives), "'n'", "'(' s ')' { $$ = $2 }"), " | ")+" ;\nother: 'x' ;\n%%\n"+program+
			"type lexer struct{ input string }\n"+
			"func (l *lexer) next() (code int) { if l.input != \"\" { code, l.input = int(l.input[0]), l.input[1:] }; return code }\n")
		generateProgram(t, path, filepath.Join(module, fmt.Sprint("p", i)))
		fmt.Fprintf(&imports, "import p%d \"features/p%[1]d\"\n", i)
		fmt.Fprintf(&calls, "p%d.Accepts(\"(e\"); p%[1]d.Accepts(\"((nn\"); fmt.Println(p%[1]d.Accepts(deep))\n", i)
	}
	create(t, filepath.Join(module, "go.mod"), "module features\n\ngo 1.12\n")
	create(t, filepath.Join(module, "main.go"), "package main\nimport \"fmt\"\n"+imports.String()+
		fmt.Sprintf("const deep = %q\nfunc main() {\n%s}\n", strings.Repeat("(", 40)+"n"+strings.Repeat(")", 40), &calls))
	execute(t, module, "go", "vet", "./...")
	if got := strings.Count(execute(t, module, "go", "run", "."), "true"); got != count {
		t.Errorf("%d of %d parsers accept a sentence", got, count)
	}
}
