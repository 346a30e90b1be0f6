// Package syntax reads the text of a grammar file into a tree. It knows what
// may be written where, and nothing of what it means.
package syntax

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

const (
	maxTokens = 2_000_000
	// maxErrors keeps recovery from reading a hopeless file again and again.
	maxErrors = 50
)

// Scanned is a file cut into tokens.
type Scanned struct {
	Language Language
	Tokens   []Token // up to the second %%, without it
	Epilogue Token   // Code without braces, if Present
	// Errors are not empty if Tokens may have gaps.
	Errors source.Diagnostics
}

// Scan cuts a file into tokens. Its code is Go if a %{ %} or %code block
// starts with a package clause, and C otherwise.
func Scan(file *source.File) *Scanned {
	s := scan(file, Go)
	if !s.sawPackage {
		s = scan(file, C)
	}
	return &s.Scanned
}

type scanner struct {
	Scanned
	text       string
	at         int
	marks      int
	sawPackage bool
	recoded    []source.Pos // from the first that is in no comment
}

func scan(file *source.File, language Language) *scanner {
	s := &scanner{text: file.Text, recoded: file.Recoded}
	s.Language, s.Tokens = language, make([]Token, 0, min(len(s.text)/10, maxTokens))
	for s.skipSpace(); s.at < len(s.text) && len(s.Errors) < maxErrors; s.skipSpace() {
		if len(s.Tokens) == maxTokens {
			s.errorf(s.at, 1, "the grammar is longer than the limit of %d words and signs", maxTokens)
			return s
		}
		s.scanToken()
	}
	if len(s.recoded) > 0 && language == Go {
		r, size := utf8.DecodeRuneInString(s.text[s.recoded[0]:])
		s.errorf(int(s.recoded[0]), size, "this character is not in UTF-8 (in Latin-1 it is %q)", r).Mend("save the file as UTF-8")
	}
	return s
}

func (s *scanner) errorf(at, length int, format string, args ...any) *source.Diagnostic {
	return s.Errors.Errorf(source.SpanOf(source.Pos(at), length), format, args...)
}

// emit makes a token of the text up to end.
func (s *scanner) emit(kind lexer.TokenType, end int) {
	s.Tokens = append(s.Tokens, Token{Type: kind, Value: s.text[s.at:end], Pos: lexer.Position{Offset: s.at}})
	s.at = end
}

func (s *scanner) skipSpace() {
	for s.at < len(s.text) {
		switch s.text[s.at] {
		case ' ', '\t', '\n', '\v', '\f':
			s.at++
		case '/':
			if !startsComment(s.text[s.at:]) {
				return
			}
			s.at = s.skipComment(s.at)
		default:
			return
		}
	}
}

func (s *scanner) scanToken() {
	rest := s.text[s.at:]
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case r == '%':
		s.scanPercent()
	case r == '{':
		s.scanCode()
	case r == '\'' || r == '"':
		s.scanLiteral(s.at)
	case strings.HasPrefix(rest, `_("`):
		s.scanLiteral(s.at + 2)
	case r == '<':
		s.scanTag()
	case r == '[':
		s.markTrimmed()
		s.scanLabel()
	case '0' <= r && r <= '9':
		s.scanNumber()
	case r == ':':
		s.markHead()
		s.emit(Punct, s.at+1)
	case r == '(' || r == '?' || r == '*' || r == '+':
		// In "e + e" the quotes were forgotten; nobody means a list of e.
		if r == '(' || s.at > 0 && !strings.ContainsAny(s.text[s.at-1:s.at], " \t\n") {
			s.markTrimmed()
		}
		fallthrough
	case r == '|' || r == ';' || r == ',' || r == '=' || r == ')':
		s.emit(Punct, s.at+1)
	case inName(r) && r != '-':
		s.emit(Symbol, s.at+nameLength(rest))
	case strings.HasPrefix(rest, "#line ") && (s.at == 0 || s.text[s.at-1] == '\n'):
		s.at = lineEnd(s.text, s.at)
	default:
		s.stray(r, size)
	}
}

func (s *scanner) markTrimmed() {
	if i := len(s.Tokens) - 1; i >= 0 && s.Tokens[i].Type == Symbol {
		s.Tokens[i].Type = Trimmed
	}
}

func (s *scanner) markHead() {
	i := len(s.Tokens) - 1
	if i > 0 && s.Tokens[i].Type == Label {
		i--
	}
	if i >= 0 && (s.Tokens[i].Type == Symbol || s.Tokens[i].Type == Trimmed) && IsName(s.Tokens[i]) {
		s.Tokens[i].Type = Head
	}
}

func inName(r rune) bool {
	if r < utf8.RuneSelf {
		return inIdentifier(byte(r)) || r == '.' || r == '-' || r == '$'
	}
	return r != utf8.RuneError && r != '→' && unicode.In(r, unicode.L, unicode.M, unicode.N, unicode.S, unicode.Po, unicode.Pc)
}

func inIdentifier(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '0' <= c && c <= '9' || c == '_' || c >= utf8.RuneSelf
}

func nameLength(text string) int {
	for i, r := range text {
		if !inName(r) || strings.HasPrefix(text[i:], "->") {
			return i
		}
	}
	return len(text)
}

func lineEnd(text string, at int) int {
	if i := strings.IndexByte(text[at:], '\n'); i >= 0 {
		return at + i
	}
	return len(text)
}

func (s *scanner) scanPercent() {
	switch rest := s.text[s.at+1:]; {
	case strings.HasPrefix(rest, "%"):
		s.mark(2)
	case strings.HasPrefix(rest, "{"):
		s.scanVerbatim()
	case strings.HasPrefix(rest, "}"):
		s.errorf(s.at, 2, "this %%} closes nothing").Mend("start the block of code with %%{")
		s.at += 2
	case strings.HasPrefix(rest, "="), strings.HasPrefix(rest, "?"):
		s.emit(Directive, s.at+2)
	case nameLength(rest) > 0:
		s.emit(Directive, s.at+1+nameLength(rest))
	default:
		d := s.errorf(s.at, 1, "a %% stands alone").Mend("write '%%' for the token")
		line := strings.TrimSpace(rest[:lineEnd(rest, 0)])
		if word := "%" + line[:nameLength(line)]; IsDirective(word) || IsRemark(word) {
			d.Mend("write %s without the space", word)
		} else if (line == "" || startsComment(line)) && (s.at == 0 || s.text[s.at-1] == '\n') {
			d.Mend("write %%%% between sections")
			s.mark(1)
			return
		}
		s.at++
	}
}

// mark ends a section with a mark of the given length.
func (s *scanner) mark(length int) {
	if s.marks++; s.marks == 2 {
		s.scanEpilogue(s.at + length)
	} else {
		s.emit(Mark, s.at+length)
	}
}

// scanLiteral scans a symbol whose opening quote is at quote.
func (s *scanner) scanLiteral(quote int) {
	end, closed := C.literalEnd(s.text, quote)
	// In '( expr ')' the first quote is closed only by accident.
	if closed && s.text[quote] == '\'' && end > quote+4 && s.text[quote+2] == ' ' && s.text[quote+1] != '\\' && !inIdentifier(s.text[quote+1]) {
		s.errorf(quote, 2, "this quote is not closed").Mend("write %s'", s.text[quote:quote+2])
		s.at = lineEnd(s.text, quote)
		return
	}
	if !closed {
		s.errorf(quote, 1, "this quote is not closed on its line").Mend("add the closing %c", s.text[quote])
		s.at = lineEnd(s.text, quote)
		return
	}
	literal := s.text[quote:end]
	value, err := Unquote(literal)
	switch {
	case err != nil:
		s.errorf(quote, end-quote, "%v", err).Mend(`a backslash itself is written \\`)
	case literal[0] == '\'':
		if utf8.RuneCountInString(value) != 1 {
			s.errorf(quote, end-quote, "a token in single quotes must be one character").
				Mend("declare a token with an alias: %%token NAME %q", value)
		}
	case quote > s.at && !strings.HasPrefix(s.text[end:], ")"):
		s.errorf(s.at, end-s.at, "this _( is not closed").Mend("add ) after the string")
	case quote > s.at:
		end++
	}
	s.emit(Symbol, end)
}

func (s *scanner) scanTag() {
	length := s.Language.tagLength(s.text[s.at:])
	if length == 0 {
		s.errorf(s.at, 1, "this < is not closed").Mend("end the type with >, or write '<' for the token")
		s.at++
		return
	}
	s.emit(Tag, s.at+length)
}

func (s *scanner) scanLabel() {
	rest := trimComments(s.text[s.at+1:])
	length := nameLength(rest)
	if rest = trimComments(rest[length:]); length == 0 || !strings.HasPrefix(rest, "]") {
		s.errorf(s.at, 1, "square brackets hold one name, as in expr[left]").
			Mend("write '[' for the token, or X? for an optional part")
		s.at += max(1, strings.IndexByte(s.text[s.at:lineEnd(s.text, s.at)], ']')+1)
		return
	}
	s.emit(Label, len(s.text)-len(rest)+1)
}

func (s *scanner) scanNumber() {
	s.emit(Number, s.at+nameLength(s.text[s.at:]))
	t := s.Tokens[len(s.Tokens)-1]
	if _, err := Int(t); err != nil {
		s.Errors.Errorf(SpanOf(t), "%s is neither a name nor a number below 2³¹", t.Value).Mend("a name starts with a letter")
	}
}

// stray reports a character that starts no token.
func (s *scanner) stray(r rune, size int) {
	switch rest := s.text[s.at:]; {
	case r == '}':
		s.errorf(s.at, 1, "this } closes nothing").Mend("remove it, or add the { that starts the action")
	case r == '#':
		s.errorf(s.at, 1, "# does not start a comment").Mend("write // or /* */")
		size = lineEnd(rest, 0)
	case r == '→' || strings.HasPrefix(rest, "->"):
		size = max(size, 2)
		s.errorf(s.at, size, "an arrow does not start a rule").Mend("write a colon after the rule's name")
	case unicode.In(r, unicode.Pi, unicode.Pf):
		if i := strings.IndexAny(rest[size:lineEnd(rest, 0)], "’”"); i >= 0 {
			size += i + len("’")
		}
		s.errorf(s.at, size, "%c is a typographic quote", r).Mend(`write ' or "`)
	case !unicode.IsGraphic(r) || unicode.IsSpace(r):
		s.errorf(s.at, size, "the invisible character %U is not allowed here", r).Mend("remove it, or type a plain space")
	default:
		s.errorf(s.at, size, "%c means nothing here", r).Mend("write %q for the token", r)
	}
	s.at += size
}
