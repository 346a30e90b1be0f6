package source

import (
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func TestDecode(t *testing.T) {
	const clean = "%%\ngröße: 'a' ;\n"
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, _ := unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
		return text
	}
	for _, saved := range []string{
		clean, "\uFEFF" + clean, clean + "\x1a", strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r"),
		utf16(unicode.LittleEndian, unicode.UseBOM), utf16(unicode.BigEndian, unicode.UseBOM),
		utf16(unicode.LittleEndian, unicode.IgnoreBOM), utf16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		if file, problems := Decode("g.y", []byte(saved)); file.Text != clean || problems != nil || file.Recoded != nil {
			t.Errorf("%q gives %q, %v", saved, file.Text, problems)
		}
	}
	if file, _ := Decode("g.y", []byte("%%\ngr\xf6\xdfe: 'a' ;\n")); file.Text != clean || !slices.Equal(file.Recoded, []Pos{5, 7}) {
		t.Errorf("Latin-1 gives %q, recoded at %v", file.Text, file.Recoded)
	}
	for saved, want := range map[string]string{"\xff\xfe\x00\x00%\x00\x00\x00": "UTF-32", "\xff\xfe%\x00%": "UTF-16", "ab\x00cd": "NUL"} {
		if _, problems := Decode("g.y", []byte(saved)); !problems.Failed() || !strings.Contains(problems[0].Message, want) {
			t.Errorf("%q gives %v, want %s", saved, problems, want)
		}
	}
}

func TestPlaces(t *testing.T) {
	file := NewFile("g.y", "a\n\ngrößer x")
	if p := Pos(strings.Index(file.Text, "x")); file.Line(p) != 3 || file.Column(p) != 8 || file.Slice(file.LineSpan(1)) != "a" {
		t.Errorf("x is at %d:%d", file.Line(p), file.Column(p))
	}
}

func TestSuggest(t *testing.T) {
	candidates := slices.Values([]string{"expr", "exprs", "NUMBER", "statement"})
	for word, want := range map[string]string{"exrp": "did you mean expr?", "number": "did you mean NUMBER?", "stament": "did you mean statement?", "term": ""} {
		if got := Suggest(word, candidates); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}
