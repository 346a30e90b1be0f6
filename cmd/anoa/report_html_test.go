package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const (
	expressionsGrammar = "../../testdata/textbook/expressions.y"
	statementsGrammar  = "../../testdata/reports/statements.y"
)

func TestHTMLReport(t *testing.T) {
	chromium := startBrowser(t)
	for _, test := range []struct {
		name string
		run  func(*browser)
	}{
		{"links", followLinks}, {"search", searchByKeyboard}, {"stepping", stepBothWays},
		{"agreement with trace", agreeWithTrace}, {"hostile names", keepNamesAsText}, {"postgres", drawPostgresOnDemand},
	} {
		t.Run(test.name, func(t *testing.T) {
			chromium.t = t
			test.run(chromium)
		})
	}
}

func (b *browser) openReport(args ...string) {
	path := filepath.Join(b.t.TempDir(), "report.html")
	printedBy(b.t, append([]string{"report", "-format", "html", "-o", path}, args...)...)
	b.open(path)
}

// shows checks that the text of what a selector matches begins as wanted.
func (b *browser) shows(selector, want string) {
	b.t.Helper()
	if got := b.texts(selector); !strings.HasPrefix(got, want) {
		b.t.Errorf("%s shows %q, want %q", selector, got, want)
	}
}

func followLinks(b *browser) {
	b.openReport("../../testdata/textbook/dangling-else.y")
	b.shows("h2", "Conflicts\n")
	b.shows(".conflict svg", "IFexprTHENIFexprTHENstmt•ELSEstmtstmtstmt\nIFexprTHENIFexprTHENstmt•stmtELSEstmtstmt")
	b.click(".conflict a.state", "7")
	b.shows("h1", "State 7")
	b.shows("dd", "IF expr THEN other • $end")
	b.shows("svg .number", "6\n8\n7")
	b.click("a.rule", "2")
	b.shows("h1", "Rule 2")
	b.shows("a.state", "1\n4\n6\n7\n8\n9")
	b.click("svg a", "stmt") // in the railroad diagram
	b.shows("dd", "no\nIF other\n$end ELSE\n3 7 9")
	b.click("a.state", "9")
	b.click("a.button", "step through")
	b.shows("tr[aria-current] td", "0 IF 1 expr 4 THEN 6 stmt 7 ELSE 8 stmt 9\n$end")
	b.click("nav a", "Table")
	b.shows(".contested", "s8/r1")

	background := `getComputedStyle(document.body).backgroundColor`
	light := b.eval(background)
	if b.click("#theme", "◐"); b.eval(background) == light {
		b.t.Error("the theme stays", light)
	}
}

func searchByKeyboard(b *browser) {
	b.openReport(statementsGrammar)
	for query, want := range map[string]string{"CAL": "call", "assign": `":="`, "12": "State 12", "rule 12": "Rule 12", "if else": "Rule 5"} {
		b.press("/")
		b.write(query)
		b.press("Enter")
		b.shows("h1", want)
	}
	b.press("/")
	b.write("no such thing")
	b.shows("main .note", "Nothing matches.")
}

func stepBothWays(b *browser) {
	b.openReport("-method", "slr", expressionsGrammar)
	b.click("nav a", "Try")
	b.shows(".outcome", "Rejected. The input ends too soon; expected id '('")
	b.click(".outcome button", "id")
	b.write("*id")
	b.shows(".outcome", "Accepted.")
	b.press("Enter")
	b.press("Home")
	for _, action := range []string{"shift", "reduce F: id", "reduce T: F", "shift", "shift", "reduce F: id", "reduce T: T '*' F", "reduce E: T", "accept"} {
		b.shows("tr[aria-current] td:last-child", action)
		b.press("ArrowRight")
	}
	b.shows(".stage svg text", "id\nF\nT\n'*'\nid\nF\nT\nE")
	b.click("button", "← Back")
	b.click("button", "← Back")
	b.shows("tr[aria-current] td", "0 T 4 '*' 9 F 12\n$end")
	b.shows(".stage svg", "idFT'*'idF")
}

// agreeWithTrace types sentences, most of them damaged, so that recovery is compared too.
func agreeWithTrace(b *browser) {
	random := rand.New(rand.NewPCG(1, 1))
	noise := strings.Fields(`ID NUM if "else" := ; ( ) '<' + error $undefined`)
	gaps := regexp.MustCompile(` {2,}`)
	for _, flag := range []string{"-dialect=goyacc", "-dialect=bison", "-Dparse.lac=full", "-method=lr1"} {
		b.openReport(flag, statementsGrammar)
		b.click("nav a", "Try")
		for sentence := range strings.Lines(printedBy(b.t, "sample", "-n", "20", "-size", "8", flag, statementsGrammar)) {
			words := strings.Fields(sentence)
			for range min(random.IntN(3), 8-len(words)) {
				words = slices.Insert(words, random.IntN(len(words)+1), noise[random.IntN(len(noise))])
			}
			input := strings.Join(words, " ") + " "
			_, want, _ := strings.Cut(strings.TrimSpace(printedBy(b.t, "trace", flag, statementsGrammar, input)), "\n")
			b.eval(`document.getElementById("tokens").select()`)
			b.write(input)
			want, got := gaps.ReplaceAllString(want, "\n"), b.texts(".steps td")
			// The two cut long stacks and inputs at different places.
			same := cmp.Comparer(func(a, b string) bool { return a == b || strings.Contains(a+b, "…") })
			if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n"), same); diff != "" {
				b.t.Errorf("%s on %s (-trace +page):\n%s", flag, input, diff)
			}
		}
	}
}

func keepNamesAsText(b *browser) {
	text, err := os.ReadFile("../../testdata/reports/hostile.y")
	b.check(err)
	const file = "<img src=x>{{data}}&amp;.y"
	path := filepath.Join(b.t.TempDir(), file)
	b.check(os.WriteFile(path, text, 0o666))
	b.openReport(path)
	b.shows(".file", file)
	for _, view := range []string{"overview", "rules", "states", "state/0", "rule/2", "table", "search?q=text", `try?input=</script>"`} {
		b.eval(`location.hash = %s`, view)
		if shown := b.texts("main"); !strings.Contains(shown, `"</script>"`) || !strings.Contains(shown, `'"'`) {
			b.t.Errorf("#%s lacks a name:\n%s", view, shown)
		}
		if elements := b.eval(`document.querySelectorAll("img, script").length`); elements != "2" {
			b.t.Errorf("#%s has %s images and scripts", view, elements)
		}
	}
	b.eval(`location.hash = %s`, `try?input=' \< <img '\n'`)
	b.shows(".outcome", "img is not a token")
	b.eval(`location.hash = %s`, `try?input='\'' \< \N\%26lt;{a|b}{{data}}名前 '\n'`)
	b.shows(".outcome", "Accepted.")
}

func drawPostgresOnDemand(b *browser) {
	if os.Getenv("ANOA_CORPUS") == "" {
		b.t.Skip("ANOA_CORPUS is not set")
	}
	b.openReport(filepath.Join(os.Getenv("ANOA_CORPUS"), "postgres.y"))
	b.t.Log("opened in", b.eval(`Math.round(performance.getEntriesByType("navigation")[0].loadEventStart)`), "ms")
	b.shows(".figures b", "3,283\n6,221")
	for _, view := range []string{"rules", "states", "state/818", "table", "search?q=e", "try?input=SELECT IDENT FROM IDENT"} {
		b.eval(`location.hash = %s`, view)
		if b.eval(`document.querySelectorAll("main *").length < 10000`) != "true" {
			b.t.Errorf("#%s draws too much at once", view)
		}
	}
	b.shows(".outcome", "Accepted.")
}
