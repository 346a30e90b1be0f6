package syntax

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Language is that of the code in a grammar. It decides what counts as a
// string, in which braces and dollar signs mean nothing.
type Language uint8

const (
	Go Language = iota
	C           // or C++, or no code at all
)

const (
	maxNesting   = 1000 // of brackets in code
	maxTagLength = 4096
)

func startsComment(text string) bool {
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "/*")
}

// SkipText returns the end of the comment or literal that starts at code[i],
// or i if none does. A quote that is never closed is skipped alone.
func (l Language) SkipText(code string, i int) int {
	switch c := code[i]; {
	case c == '/' && startsComment(code[i:]):
		end, _ := commentEnd(code, i)
		return l.splice(code, i, end)
	case l.isQuote(c):
		end, _ := l.literalEnd(code, i)
		return end
	}
	return i
}

func (l Language) isQuote(c byte) bool { return c == '"' || c == '\'' || c == '`' && l == Go }

func commentEnd(text string, i int) (end int, closed bool) {
	if text[i+1] == '/' {
		return lineEnd(text, i), true
	}
	if length := strings.Index(text[i+2:], "*/"); length >= 0 {
		return i + length + 4, true
	}
	return len(text), false
}

// splice extends the comment text[start:end] over the lines that a backslash
// joins to it in C.
func (l Language) splice(text string, start, end int) int {
	for l == C && text[start+1] == '/' && end < len(text) && strings.HasSuffix(strings.TrimRight(text[start:end], " \t"), `\`) {
		end = lineEnd(text, end+1)
	}
	return end
}

func (l Language) literalEnd(text string, i int) (end int, closed bool) {
	quote := text[i]
	if quote == '`' {
		length := strings.IndexByte(text[i+1:], '`')
		return i + length + 2, length >= 0
	}
	if end, ok := rawCPlusPlusEnd(text, i); ok && l == C {
		return end, true
	}
	for j := i + 1; j < len(text) && text[j] != '\n'; j++ {
		if text[j] == quote {
			return j + 1, true
		}
		if text[j] == '\\' && (l == C || !strings.HasPrefix(text[j+1:], "\n")) {
			j++
		}
	}
	return i + 1, false
}

// rawCPlusPlusEnd finds the end of R"delimiter( … )delimiter".
func rawCPlusPlusEnd(text string, quote int) (end int, ok bool) {
	if quote < 2 || text[quote-1:quote+1] != `R"` || inIdentifier(text[quote-2]) {
		return 0, false
	}
	delimiter, _, ok := strings.Cut(text[quote+1:min(quote+18, len(text))], "(")
	if !ok || strings.ContainsAny(delimiter, "\" \n") {
		return 0, false
	}
	length := strings.Index(text[quote:], ")"+delimiter+`"`)
	return quote + length + len(delimiter) + 2, length >= 0
}

// tagLength returns the length of the <tag> that text starts with, or 0.
func (l Language) tagLength(text string) int {
	depth := 1
	for i := 1; i < min(len(text), maxTagLength) && (text[i] != '\n' || l == C); i++ {
		switch {
		case strings.HasPrefix(text[i:], "<-"), strings.HasPrefix(text[i:], "->"):
			i++
		case text[i] == '<':
			depth++
		case text[i] == '>':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

func (s *scanner) skipComment(i int) int {
	end, closed := commentEnd(s.text, i)
	if !closed {
		s.errorf(i, 2, "this comment is never closed").Mend("end it with */")
	}
	for len(s.recoded) > 0 && s.recoded[0] >= source.Pos(i) && s.recoded[0] < source.Pos(end) {
		s.recoded = s.recoded[1:]
	}
	return end
}

// step returns the offset after the character, comment or literal at i.
func (s *scanner) step(i int) int {
	switch c := s.text[i]; {
	case c == '/' && startsComment(s.text[i:]):
		return s.Language.splice(s.text, i, s.skipComment(i))
	case s.Language.isQuote(c):
		end, closed := s.Language.literalEnd(s.text, i)
		// C has lone quotes, in #error lines and in 1'000.
		if !closed && s.Language == Go && len(s.Errors) < maxErrors {
			s.errorf(i, 1, "this quote is never closed").Mend("add the closing %c", c)
		}
		return end
	}
	return i + 1
}

// atMark reports whether a line starts with %% at i, which no code does.
func (s *scanner) atMark(i int) bool {
	return strings.HasPrefix(s.text[i:], "%%") && s.text[i-1] == '\n'
}

func (s *scanner) scanCode() {
	if slices.ContainsFunc(s.Tokens[max(0, len(s.Tokens)-2):], func(t Token) bool { return t.Value == "%code" }) {
		s.notePackage(s.at + 1)
	}
	errors, depth := len(s.Errors), 0
	for i := s.at; i < len(s.text) && !(s.text[i] == '%' && s.atMark(i)); i = s.step(i) {
		switch s.text[i] {
		case '%':
			// C may spell its braces <% and %>, though not the last.
			if s.Language == C && s.text[i-1] == '<' && s.text[i-2] != '<' {
				depth++
			} else if s.Language == C && strings.HasPrefix(s.text[i:], "%>") && depth > 1 {
				depth--
			}
		case '{':
			if depth++; depth > maxNesting {
				s.errorf(i, 1, "braces nest deeper than the limit of %d", maxNesting)
				s.at = len(s.text)
				return
			}
		case '}':
			if depth--; depth == 0 {
				s.emit(Code, i+1)
				return
			}
		}
	}
	if len(s.Errors) == errors {
		s.errorf(s.at, 1, "this { is never closed").Mend("add the missing }").
			See(s.outdentedBrace(), "by the indentation, it is this one that lacks its }")
	}
	s.resumeAtGrammar()
}

// outdentedBrace returns the first inner { of an unclosed block whose } starts
// a line that is indented less than its own, if there is one.
func (s *scanner) outdentedBrace() source.Span {
	type brace struct{ at, indent int }
	var open []brace
	indent, textStart := 0, 0 // of the current line
	for i := s.at; i < len(s.text) && !s.atMark(i); i = max(i+1, s.Language.SkipText(s.text, i)) {
		switch s.text[i] {
		case '\n':
			textStart = len(s.text) - len(strings.TrimLeft(s.text[i+1:], " \t"))
			indent = textStart - i - 1
		case '{':
			open = append(open, brace{i, indent})
		case '}':
			last := open[len(open)-1]
			if open = open[:len(open)-1]; i == textStart && indent < last.indent {
				return source.SpanOf(source.Pos(last.at), 1)
			}
		}
	}
	return source.Span{}
}

var grammarLine = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\n(%[%a-z{]|[ \t]*(\|[^|]|;)|\w+\s*:[^=])`)
})

// resumeAtGrammar gives up on a block of code, and goes on from the next line
// that looks like grammar.
func (s *scanner) resumeAtGrammar() {
	if match := grammarLine().FindStringIndex(s.text[s.at:]); match != nil {
		s.at += match[0]
	} else {
		s.at = len(s.text)
	}
}

func (s *scanner) scanVerbatim() {
	s.notePackage(s.at + 2)
	errors := len(s.Errors)
	for i := s.at + 2; i < len(s.text) && !s.atMark(i); i = s.step(i) {
		if strings.HasPrefix(s.text[i:], "%}") {
			s.emit(Verbatim, i+2)
			return
		}
	}
	if i := strings.Index(s.text[s.at:], "\n}%"); i >= 0 && len(s.Errors) == errors {
		s.errorf(s.at+i+1, 2, "}%% does not close a block of code").Mend("write %%}")
	} else if len(s.Errors) == errors {
		s.errorf(s.at, 2, "this %%{ is never closed").Mend("add %%} after the code")
	}
	if next := strings.Index(s.text[s.at:], "\n%%"); next >= 0 {
		s.at += next
	} else {
		s.at = len(s.text)
	}
}

func (s *scanner) scanEpilogue(start int) {
	s.Epilogue = Token{Type: Code, Value: s.text[start:], Pos: lexer.Position{Offset: start}}
	for s.at = start; s.at < len(s.text); {
		s.at = s.step(s.at)
	}
}

// notePackage looks for a package clause in the code that starts at i.
func (s *scanner) notePackage(i int) {
	s.sawPackage = s.sawPackage || StartsWithPackage(s.text[i:])
}

// StartsWithPackage reports whether the first word of code is "package".
func StartsWithPackage(code string) bool {
	rest, ok := strings.CutPrefix(trimComments(code), "package")
	return ok && rest != "" && !inIdentifier(rest[0])
}

// trimComments returns text without the space and comments at its start.
func trimComments(text string) string {
	for text = strings.TrimLeft(text, " \t\n\v\f"); startsComment(text); {
		end, _ := commentEnd(text, 0)
		text = strings.TrimLeft(text[end:], " \t\n\v\f")
	}
	return text
}
