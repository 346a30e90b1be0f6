package syntax

import (
	"strconv"
	"strings"
)

// A Reference is a use of $ or @ in code: $$, $2, $<tag>-1, $name@2, @[a.b].
type Reference struct {
	Start, End int  // in the code
	Location   bool // it starts with @
	Tag        string
	// It is one of Result, a Name, or else a Number.
	Result bool
	Name   string
	Number int
	// Nth is the n of $name@n, or 0.
	Nth int
}

// References returns the references in code, in order. A $ or @ that starts
// none is left for the compiler to judge.
func (l Language) References(code string) []Reference {
	if !strings.ContainsAny(code, "$@") {
		return nil
	}
	var refs []Reference
	for i := 0; i < len(code); {
		if c := code[i]; c == '$' || c == '@' {
			if ref, ok := l.reference(code, i); ok {
				refs, i = append(refs, ref), ref.End
				continue
			}
		}
		i = max(i+1, l.SkipText(code, i))
	}
	return refs
}

func (l Language) reference(code string, start int) (Reference, bool) {
	ref := Reference{Start: start, Location: code[start] == '@'}
	rest := code[start+1:]
	if !ref.Location && strings.HasPrefix(rest, "<") {
		length := l.tagLength(rest)
		if length == 0 {
			return ref, false
		}
		ref.Tag, rest = strings.TrimSpace(rest[1:length-1]), rest[length:]
	}
	var ok bool
	switch {
	case rest == "":
		return ref, false
	case rest[0] == '$':
		ref.Result, rest = true, rest[1:]
	case rest[0] == '[':
		length := nameLength(rest[1:])
		if length == 0 || !strings.HasPrefix(rest[1+length:], "]") {
			return ref, false
		}
		ref.Name, rest = rest[1:1+length], rest[2+length:]
	case rest[0] == '-' || '0' <= rest[0] && rest[0] <= '9':
		if ref.Number, rest, ok = cutNumber(rest); !ok {
			return ref, false
		}
	case inIdentifier(rest[0]):
		length := IdentifierLength(rest)
		ref.Name, rest = rest[:length], rest[length:]
		if strings.HasPrefix(rest, "@") {
			if nth, after, ok := cutNumber(rest[1:]); ok {
				ref.Nth, rest = nth, after
			}
		}
	default:
		return ref, false
	}
	ref.End = len(code) - len(rest)
	return ref, true
}

// IdentifierLength returns the length of the letters and digits that text
// starts with.
func IdentifierLength(text string) int {
	length := 0
	for length < len(text) && inIdentifier(text[length]) {
		length++
	}
	return length
}

func cutNumber(text string) (n int, rest string, ok bool) {
	rest = strings.TrimLeft(strings.TrimPrefix(text, "-"), "0123456789")
	value, err := strconv.ParseInt(text[:len(text)-len(rest)], 10, 24)
	return int(value), rest, err == nil
}
