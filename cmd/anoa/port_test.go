package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/port"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A manualPage is a file under docs/.
type manualPage string

func readManual(t *testing.T, path string) manualPage {
	data, err := os.ReadFile(filepath.Join("../../docs", path))
	if err != nil {
		t.Fatal(err)
	}
	return manualPage(data)
}

// A manualRow is a row of a table with two columns.
type manualRow struct {
	section string
	code    []string // in the first cell
	second  string
}

// rows returns the rows of the tables whose first column has one of the titles.
func (page manualPage) rows(t *testing.T, titles string) (rows []manualRow) {
	var section, title string
	for line := range strings.Lines(string(page)) {
		switch cells := strings.Split(line, " | "); {
		case strings.HasPrefix(line, "#"):
			section = strings.Trim(line, "# \n")
		case strings.HasPrefix(line, "| `") && strings.Contains(titles, title):
			row := manualRow{section: section, second: strings.Trim(cells[1], "`| \n")}
			for _, match := range regexp.MustCompile("`([^`]+)`").FindAllStringSubmatch(cells[0], -1) {
				row.code = append(row.code, match[1])
			}
			rows = append(rows, row)
		case len(cells) > 1 && !strings.HasPrefix(line, "| `"):
			title = strings.TrimPrefix(cells[0], "| ")
		}
	}
	if len(rows) == 0 {
		t.Fatalf("no table starts with %s", titles)
	}
	return rows
}

func portedText(t *testing.T, text string) string {
	spec, problems := yaccfront.Read(source.NewFile("c.y", text), yaccfront.Options{})
	if spec == nil {
		t.Fatalf("%s: %v", text, problems)
	}
	result, _ := port.ToGo(spec, port.Options{Package: "main"})
	return result.Text
}

func TestPortingGuideQuotesItsExample(t *testing.T) {
	var files string
	for _, name := range []string{"units-c.y", "units.y", "main.go"} {
		text := string(readManual(t, "examples/ported/"+name))
		if files += text; name == "units-c.y" {
			files += portedText(t, text)
		}
	}
	script := string(readManual(t, "../testdata/scripts/port-guide.txtar"))
	for _, block := range regexp.MustCompile("(?s)```(yacc|go|text)\n(.*?)```").FindAllStringSubmatch(string(readManual(t, "porting.md")), -1) {
		if !strings.Contains(files+script, block[2]) {
			t.Errorf("this is neither in the example nor in its output:\n%s", block[2])
		}
	}
}

func TestPortingGuideTables(t *testing.T) {
	for _, row := range readManual(t, "porting.md").rows(t, "C") {
		for _, c := range row.code {
			text, want := "%% s: 'a' 'b' { "+c+" }", "{ "+row.second+" }"
			if row.section == "Types" {
				text, want = "%union {"+c+" x;} %% s: ;", "{x "+row.second
			}
			if got := portedText(t, text); !regexp.MustCompile(regexp.QuoteMeta(want) + `(\W|$)`).MatchString(got) {
				t.Errorf("%s should port to %s, and gives\n%s", c, row.second, got)
			}
		}
	}
}

func TestDirectivesAreReadOrRefusedAsListed(t *testing.T) {
	for _, row := range readManual(t, "directives.md").rows(t, "Directive Variable") {
		for _, code := range row.code {
			declaration, remark := code, ""
			switch row.section {
			case "Within a rule":
				declaration, remark = "", code
			case "Variables of %define":
				declaration = "%define " + code
			}
			text := "%{ package p %}\n" + declaration + "\n%token NUM\n%%\ns: " + remark + " {} | NUM {} ;"
			spec, problems := yaccfront.Read(source.NewFile("g.y", text), yaccfront.Options{})
			if spec == nil {
				t.Errorf("%s: %v", code, problems)
			} else if refused := len(spec.Refusals) > 0; refused != strings.HasPrefix(row.second, "Refused") {
				t.Errorf("%s is listed as %q, and has the refusals %v", code, row.second, spec.Refusals)
			}
		}
	}
}
