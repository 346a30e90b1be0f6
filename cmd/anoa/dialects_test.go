package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// departures holds what we do where it is not what observed.txt records:
// either "bison", for what bison does, or pairs of old and new text.
var departures = map[string][]string{
	// Faults of goyacc that we correct.
	"goyacc eof-token-zero-unused":      {"bison"},
	"goyacc eof-token-zero":             {"bison"},
	"goyacc lalr-hidden-conflict":       {"bison"},
	"goyacc lalr-lost-lookahead":        {"bison"},
	"goyacc prec-before-midrule-action": {"bison"},
	"goyacc prec-mid-rule":              {"bison"},
	"goyacc string-token-long":          {"bison"},
	// In goyacc '+' and "+" are two tokens with one number, and here one token.
	"goyacc string-and-char-token": {"5 states", "4 states\n1 reduce/reduce", "char", "string"},
	"goyacc value-empty-rule":      {"42 empty 3", "42 empty 0"},
	"bison value-empty-rule":       {"42 empty 3", "42 empty 0"},
	"bison stack-depth":            {"[memory exhausted] -> 2", "-> 0"},
}

const dialectProgram = `
%%%%
var out []string

func P(text string) { out = append(out, text) }
func N(n int)       { P(fmt.Sprint(n)) }

type lexer struct {
	input string
	at    int
}

func (l *lexer) Lex(v *yySymType) int {
	if %t {
		P("<lex>")
	}
	if l.at == len(l.input) {
		return %d
	}
	l.at++
	if v.n = l.at; l.input[l.at-1] == '!' && %t {
		return %s
	}
	return int(l.input[l.at-1])
}

func (l *lexer) Error(message string) { P("[" + message + "]") }

func Run(input string) string {
	out, yyErrorVerbose = nil, %t
	status := yyParse(&lexer{input: input})
	return strings.Join(append(out, fmt.Sprint("-> ", status)), " ")
}
`

// observations returns the lines that observed.txt has for each tool and
// grammar, with goyacc's states counted as ours are.
func observations(t *testing.T) map[string][]string {
	observed := make(map[string][]string)
	name := ""
	for line := range strings.Lines(contents(t, filepath.Join(testdata, "dialects", "observed.txt"))) {
		words := strings.Fields(line)
		if len(words) == 1 {
			name = strings.TrimSuffix(words[0], ".y")
			continue
		}
		key, text := words[0]+" "+name, strings.Join(words[1:], " ")
		if words[1] == "says:" {
			observed[key] = append(observed[key], conflictCounts(text)...)
			continue
		}
		if states, _ := strconv.Atoi(words[1]); words[0] == "goyacc" && strings.HasSuffix(text, " states") {
			text = fmt.Sprint(states+1, " states")
		}
		observed[key] = append(observed[key], text)
	}
	return observed
}

func conflictCounts(text string) []string {
	return regexp.MustCompile(`\d+ (shift|reduce)/reduce`).FindAllString(text, -1)
}

func TestDialects(t *testing.T) {
	t.Parallel()
	module, observed := t.TempDir(), observations(t)
	got := make(map[string][]string)
	var imports, calls strings.Builder
	for key := range observed {
		dialect, name, _ := strings.Cut(key, " ")
		text := contents(t, filepath.Join(testdata, "dialects", name+".y"))
		header := func(name string) []string {
			_, rest, _ := strings.Cut(text, "// "+name+":")
			line, _, _ := strings.Cut(rest, "\n")
			return strings.Fields(line)
		}
		has := func(option string) bool { return slices.Contains(header("options"), option) }
		end, errorCode := 0, map[string]string{"goyacc": "yyPrivate", "bison": "yyErrorToken"}[dialect]
		if has("eof=-1") {
			end = -1
		}
		pkg := fmt.Sprint("p", len(got))
		dir := filepath.Join(module, pkg)
		create(t, filepath.Join(dir, "g.y"), "%{\npackage p\nimport (\"fmt\"; \"strings\")\n%}\n%union { n int; m bool }\n"+text+
			fmt.Sprintf(dialectProgram, has("trace"), end, has("bang"), errorCode, has("verbose")))
		stdout, _, status := invoke("-dialect", dialect, "-o", filepath.Join(dir, "y.go"), "-v", filepath.Join(dir, "y.output"), filepath.Join(dir, "g.y"))
		if status != 0 {
			got[key] = []string{"refuses"}
			continue
		}
		states := regexp.MustCompile(`(?mi)^state \d+$`).FindAllString(contents(t, filepath.Join(dir, "y.output")), -1)
		got[key] = append(conflictCounts(stdout), fmt.Sprint(len(states), " states"))
		fmt.Fprintf(&imports, "import %s \"dialects/%[1]s\"\n", pkg)
		for _, input := range header("inputs") {
			expanded := strconv.Quote(input)
			if letter, count, ok := strings.Cut(input, "*"); ok {
				expanded = fmt.Sprintf("strings.Repeat(%q, %s)", letter, count)
			}
			fmt.Fprintf(&calls, "fmt.Println(%q, %s.Run(%s))\n", key+"\t"+input, pkg, expanded)
		}
	}
	create(t, filepath.Join(module, "go.mod"), "module dialects\n\ngo 1.12\n")
	create(t, filepath.Join(module, "main.go"), "package main\nimport (\"fmt\"; \"strings\")\n"+imports.String()+"func main() {\n"+calls.String()+"}\n")
	for line := range strings.Lines(execute(t, module, "go", "run", "-gcflags=-N -l", ".")) {
		key, result, _ := strings.Cut(strings.TrimSpace(line), "\t")
		got[key] = append(got[key], result)
	}

	for key, want := range observed {
		if departure := departures[key]; len(departure) == 1 {
			want = observed[strings.Replace(key, "goyacc", "bison", 1)]
		} else {
			want = strings.Split(strings.NewReplacer(departure...).Replace(strings.Join(want, "\n")), "\n")
		}
		if diff := cmp.Diff(slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(got[key]))); diff != "" {
			t.Errorf("%s (-want +got):\n%s", key, diff)
		}
	}
}
