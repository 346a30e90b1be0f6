package port

import (
	"slices"
	"strconv"
	"strings"
)

// A cType is a type of C or C++.
type cType struct {
	spelling string // without qualifiers
	inGo     string // or "" if it is not plain
}

func (t cType) isPlain() bool { return t.inGo != "" }

// goType returns a type that can hold the values of t.
func (t cType) goType() string {
	if t.isPlain() {
		return t.inGo
	}
	return "any"
}

// same reports whether a value of one type can be copied to the other, both
// now and when the user has named a Go type for each.
func (t cType) same(u cType) bool {
	return t.inGo == u.inGo && (t.isPlain() || t.spelling == u.spelling)
}

// hasNil reports whether NULL is a value of t, and nil one of its Go type.
func (t cType) hasNil() bool { return strings.HasSuffix(t.spelling, "*") && t.inGo != "string" }

func typeOf(lexemes []lexeme) cType {
	if n := len(lexemes); n > 2 && lexemes[0].text == "const" && lexemes[n-1].text == "&" {
		lexemes = lexemes[:n-1] // as good as a value
	}
	lexemes = slices.DeleteFunc(slices.Clone(lexemes), func(l lexeme) bool { return l.text == "const" || l.text == "volatile" })
	spelling := spell(lexemes)
	if len(spelling) > 200 {
		return cType{spelling: spelling}
	}
	return cType{spelling, plainType(spelling)}
}

// plainType returns the Go for a type that every C program knows, or "".
// A long has 64 bits. An int becomes Go's wider int, since its overflow has no
// meaning in C, while an unsigned keeps the width at which it wraps.
func plainType(c string) string {
	around := func(before, element string) string {
		if element = plainType(element); element != "" {
			return before + element
		}
		return ""
	}
	c = strings.TrimPrefix(c, "std::")
	switch open := strings.IndexByte(c, '['); {
	case c == "char*" || c == "string" || c == "string_view":
		return "string"
	case c == "void*":
		return "any"
	case strings.HasSuffix(c, "**"): // as likely a list as a pointer
		return ""
	case strings.HasSuffix(c, "*") || strings.HasSuffix(c, "&"):
		return around("*", c[:len(c)-1])
	case strings.HasPrefix(c, "vector<") && strings.HasSuffix(c, ">"):
		return around("[]", c[len("vector<"):len(c)-1])
	case open >= 0:
		length, rest, _ := strings.Cut(c[open+1:], "]")
		if _, err := strconv.ParseUint(length, 0, 16); err != nil || rest != "" {
			return ""
		}
		return around("["+length+"]", c[:open])
	}
	return numberType(c)
}

func numberType(c string) string {
	words := strings.Fields(c)
	if len(words) > 1 {
		words = slices.DeleteFunc(words, func(word string) bool { return word == "int" })
	}
	slices.Sort(words)
	switch c = strings.Join(slices.Compact(words), " "); c {
	case "bool", "_Bool":
		return "bool"
	case "char", "char unsigned":
		return "byte"
	case "char signed":
		return "int8"
	case "short", "short signed":
		return "int16"
	case "short unsigned":
		return "uint16"
	case "int", "signed", "ssize_t", "ptrdiff_t", "intptr_t":
		return "int"
	case "unsigned":
		return "uint32"
	case "size_t":
		return "uint"
	case "long", "long signed", "intmax_t":
		return "int64"
	case "long unsigned", "uintmax_t":
		return "uint64"
	case "int8_t", "int16_t", "int32_t", "int64_t", "uint8_t", "uint16_t", "uint32_t", "uint64_t", "uintptr_t":
		return strings.TrimSuffix(c, "_t")
	case "wchar_t", "char32_t":
		return "rune"
	case "float":
		return "float32"
	case "double":
		return "float64"
	}
	return ""
}

// A variable is a name that a declaration of C gives a type.
type variable struct {
	name string
	cType
}

// variablesOf returns what a declaration such as "char *a, b[2]" declares, or
// nil if it has no such form.
func variablesOf(declaration []lexeme) []variable {
	var variables []variable
	var base []lexeme
	for _, part := range splitAtCommas(declaration) {
		part = slices.Concat(base, part)
		at := nameIndex(part)
		if at < max(1, len(base)) {
			return nil
		}
		if base == nil {
			base = part[:at]
			for len(base) > 1 && strings.Contains("* & (", base[len(base)-1].text) {
				base = base[:len(base)-1]
			}
		}
		variables = append(variables, variable{part[at].text, typeOf(slices.Concat(part[:at], part[at+1:]))})
	}
	return variables
}

func splitAtCommas(lexemes []lexeme) (parts [][]lexeme) {
	depth, start := 0, 0
	for i, l := range lexemes {
		depth += l.nesting() + strings.Count(l.text, "<") - strings.Count(l.text, ">")
		if l.text == "," && depth == 0 {
			parts, start = append(parts, lexemes[start:i]), i+1
		}
	}
	return append(parts, lexemes[start:])
}

// nameIndex returns the place of the name in a declaration of one, or -1.
func nameIndex(lexemes []lexeme) int {
	at := -1
	for i := 0; i < len(lexemes) && lexemes[i].text != "=" && lexemes[i].text != ":"; i++ {
		switch l := lexemes[i]; {
		case l.text == "(" && i+2 < len(lexemes) && lexemes[i+1].text == "*" && lexemes[i+2].isWord():
			return i + 2 // a pointer to a function
		case l.nesting() > 0:
			i = closing(lexemes, i)
		case l.isWord():
			at = i
		}
	}
	return at
}
