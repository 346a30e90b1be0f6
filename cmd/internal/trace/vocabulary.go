package trace

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// A Vocabulary stands in for a lexer. It knows each token by its name, by its
// alias, and by either of these without quotes.
type Vocabulary struct {
	g       *grammar.Grammar
	tokens  map[string]grammar.Symbol // by spelling
	lengths []int                     // of the spellings, longest first
}

// NewVocabulary returns the vocabulary of a grammar.
func NewVocabulary(spec *yaccfront.Spec) *Vocabulary {
	g := spec.Grammar
	v := &Vocabulary{g: g, tokens: make(map[string]grammar.Symbol)}
	// Where two tokens could be meant, a name beats a bare character, which beats a bare alias.
	for kind := range len(spellings(grammar.SymbolInfo{})) {
		for token := range g.Tokens() {
			spelling := spellings(g.Symbols[token])[kind]
			if _, taken := v.tokens[spelling]; !taken && spelling != "" && spec.Symbols[token].Origin != yaccfront.Selector {
				v.tokens[spelling], v.lengths = token, append(v.lengths, len(spelling))
			}
		}
	}
	slices.Sort(v.lengths)
	v.lengths = slices.Compact(v.lengths)
	slices.Reverse(v.lengths)
	return v
}

func spellings(token grammar.SymbolInfo) [4]string {
	return [...]string{token.Name, token.Alias, bare(token.Name), bare(token.Alias)}
}

// bare returns a literal without its quotes, or "" if it cannot be typed so.
func bare(literal string) string {
	text, err := strconv.Unquote(literal)
	if err != nil || strings.ContainsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsPrint(r) }) {
		return ""
	}
	return text
}

// Spell returns the plainest text that Read takes for these tokens.
func (v *Vocabulary) Spell(tokens []grammar.Symbol) string {
	words := make([]string, len(tokens))
	for i, token := range tokens {
		all := spellings(v.g.Symbols[token])
		words[i] = all[0]
		for _, plain := range all[2:] {
			// A bare quote could pair with a later one.
			if found, ok := v.tokens[plain]; ok && found == token && !strings.ContainsAny(plain, `'"`) {
				words[i] = plain
			}
		}
	}
	return strings.Join(words, " ")
}

// An Input is a sequence of tokens, with the place where each was typed.
type Input struct {
	File   *source.File
	Tokens []grammar.Symbol
	Spans  []source.Span
}

// Read splits a text into tokens, taking the longest spelling at each place.
// Spaces are needed only between words.
func (v *Vocabulary) Read(file *source.File) (Input, source.Diagnostics) {
	in := Input{File: file}
	var unknown source.Diagnostics
	take := func(at, length int) {
		in.Tokens = append(in.Tokens, v.tokens[file.Text[at:at+length]])
		in.Spans = append(in.Spans, source.SpanOf(source.Pos(at), length))
	}
	const maxUnknown = 20
	for rest := file.Text; len(unknown) < maxUnknown; {
		if rest = strings.TrimLeftFunc(rest, unicode.IsSpace); rest == "" {
			break
		}
		at, length := len(file.Text)-len(rest), v.longestSpelling(rest)
		if length > 0 {
			take(at, length)
		} else if word := firstWord(rest); v.isCharacters(word) {
			for i, r := range word {
				take(at+i, utf8.RuneLen(r))
			}
			length = len(word)
		} else {
			length = len(word)
			v.refuse(&unknown, word, source.SpanOf(source.Pos(at), length))
		}
		rest = rest[length:]
	}
	return in, unknown
}

// longestSpelling returns the length of the longest spelling that text begins
// with and that does not stop within a word, or 0.
func (v *Vocabulary) longestSpelling(text string) int {
	for _, length := range v.lengths {
		if length > len(text) {
			continue
		}
		last, _ := utf8.DecodeLastRuneInString(text[:length])
		next, _ := utf8.DecodeRuneInString(text[length:])
		if _, ok := v.tokens[text[:length]]; ok && !(inWord(last) && inWord(next)) {
			return length
		}
	}
	return 0
}

// isCharacters reports whether each character of a word, such as 42, is a token.
func (v *Vocabulary) isCharacters(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool {
		_, ok := v.tokens[string(r)]
		return !ok || r == utf8.RuneError
	})
}

func inWord(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

// firstWord returns the word, the quoted literal or the one character that
// text begins with.
func firstWord(text string) string {
	if quoted, err := strconv.QuotedPrefix(text); err == nil {
		return quoted
	}
	_, size := utf8.DecodeRuneInString(text)
	return text[:max(size, len(text)-len(strings.TrimLeftFunc(text, inWord)))]
}

func (v *Vocabulary) refuse(unknown *source.Diagnostics, word string, span source.Span) {
	if slices.ContainsFunc(v.g.Symbols[v.g.NumTokens:], func(s grammar.SymbolInfo) bool { return s.Name == word }) {
		unknown.Errorf(span, "%s is a nonterminal", word).Mend("the input holds only tokens")
		return
	}
	d := unknown.Errorf(span, "%s is not a token of the grammar", word)
	// Any one character is a near miss for any other, which helps nobody.
	if utf8.RuneCountInString(word) > 1 || inWord([]rune(word)[0]) {
		d.Hint = source.Suggest(word, maps.Keys(v.tokens))
	}
	if d.Hint == "" {
		d.Mend("the tokens are %s", list(v.g, slices.DeleteFunc(slices.Collect(v.g.Tokens()), func(t grammar.Symbol) bool {
			_, typed := v.tokens[v.g.Symbols[t].Name]
			return t <= grammar.Undefined || !typed
		}), "and"))
	}
}
