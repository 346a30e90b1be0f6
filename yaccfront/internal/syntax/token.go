package syntax

import (
	"errors"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/lexer"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Token is a piece of the file. Of its position only the offset is set.
type Token = lexer.Token

// The types of tokens. The scanner tells a symbol by what follows it, so that
// the parser never has to look ahead.
const (
	Symbol    lexer.TokenType = iota + 1 // expr, '+', "<=" or _("number")
	Head                                 // a name that a colon follows
	Trimmed                              // a symbol that a label, a suffix or arguments follow
	Number                               // 300 or 0x12c
	Tag                                  // <expr>
	Label                                // [left]
	Code                                 // { … }
	Verbatim                             // %{ … %}
	Directive                            // %token
	Mark                                 // %%
	Punct                                // one character
)

// IsChar reports whether a symbol is in single quotes.
func IsChar(t Token) bool { return strings.HasPrefix(t.Value, "'") }

// IsString reports whether a symbol is in double quotes.
func IsString(t Token) bool {
	return strings.HasPrefix(t.Value, `"`) || strings.HasPrefix(t.Value, `_("`)
}

// IsName reports whether a symbol has no quotes.
func IsName(t Token) bool { return !IsChar(t) && !IsString(t) }

// Present reports whether an optional token was there.
func Present(t Token) bool { return t.Type != 0 }

// SpanOf returns the place of a token.
func SpanOf(t Token) source.Span { return source.SpanOf(source.Pos(t.Pos.Offset), len(t.Value)) }

// Inside returns the text of a Tag, Label or Code without its brackets and
// the space next to them.
func Inside(t Token) string {
	if !Present(t) {
		return ""
	}
	if t.Type == Label {
		name := trimComments(t.Value[1:])
		return name[:nameLength(name)]
	}
	return strings.TrimSpace(t.Value[1 : len(t.Value)-1])
}

// Quoted returns a literal with its quotes, but without the _( ) that
// marks it for translation.
func Quoted(t Token) string {
	if t.Value[0] == '_' {
		return strings.TrimSpace(t.Value[2 : len(t.Value)-1])
	}
	return t.Value
}

// Text returns a token without its quotes or braces.
func Text(t Token) string {
	switch {
	case t.Type == Code:
		return Inside(t)
	case !IsName(t):
		text, _ := Unquote(Quoted(t)) // the scanner has checked it
		return text
	}
	return t.Value
}

// Unquote returns the text between the quotes of a literal, with the escapes
// of both C and Go. A numeric escape stands for a character, not a byte.
func Unquote(literal string) (string, error) {
	rest := literal[1 : len(literal)-1]
	if !strings.Contains(rest, `\`) {
		return rest, nil
	}
	var b strings.Builder
	for {
		before, escape, found := strings.Cut(rest, `\`)
		b.WriteString(before)
		if !found {
			return b.String(), nil
		}
		r, length := unescape(escape)
		if length == 0 {
			r, _ := utf8.DecodeRuneInString(escape)
			return "", errors.New(`\` + string(r) + " does not start a valid escape")
		}
		b.WriteRune(r)
		rest = escape[length:]
	}
}

// unescape reads what follows a backslash. The length is 0 if that is invalid.
func unescape(s string) (r rune, length int) {
	if i := strings.IndexByte(`abfnrtv\'"?`, s[0]); i >= 0 {
		return rune("\a\b\f\n\r\t\v\\'\"?"[i]), 1
	}
	digits, base, start, least, most := "0123456789abcdefABCDEF", 16, 1, 1, len(s)
	switch s[0] {
	case 'x':
	case 'u':
		least, most = 4, 4
	case 'U':
		least, most = 8, 8
	default:
		digits, base, start, most = "01234567", 8, 0, 3
	}
	count := min(most, len(s[start:])-len(strings.TrimLeft(s[start:], digits)))
	value, err := strconv.ParseInt(s[start:start+count], base, 32)
	if err != nil || count < least || !utf8.ValidRune(rune(value)) {
		return 0, 0
	}
	return rune(value), start + count
}

// Int returns the value of a Number. A leading zero does not make it octal.
func Int(t Token) (int, error) {
	digits, base := t.Value, 10
	if len(digits) > 2 && strings.EqualFold(digits[:2], "0x") {
		digits, base = digits[2:], 16
	}
	n, err := strconv.ParseInt(digits, base, 32)
	return int(n), err
}

// definition tells participle the types of tokens. The tokens themselves
// reach it through a [replay], one declaration or rule at a time.
type definition struct{}

func (definition) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Symbol": Symbol, "Head": Head, "Trimmed": Trimmed, "Number": Number,
		"Tag": Tag, "Label": Label, "Code": Code, "Verbatim": Verbatim,
	}
}

func (definition) Lex(name string, r io.Reader) (lexer.Lexer, error) {
	text, err := io.ReadAll(r)
	return &replay{Scan(source.NewFile(name, string(text))).Tokens}, err
}

// A replay hands out tokens that were scanned before.
type replay struct{ tokens []Token }

func (r *replay) Next() (Token, error) {
	if len(r.tokens) == 0 {
		return Token{Type: lexer.EOF}, nil
	}
	t := r.tokens[0]
	r.tokens = r.tokens[1:]
	return t, nil
}
