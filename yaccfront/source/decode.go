package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// MaxSize is the size in bytes of the largest grammar file.
const MaxSize = 16 << 20

// Decode returns the file that data holds, however an editor saved it: with a
// byte-order mark, in UTF-16, or with the line ends of any system. The file
// is never nil, so that the diagnostics have something to point at.
func Decode(name string, data []byte) (*File, Diagnostics) {
	refuse := func(message, hint string) (*File, Diagnostics) {
		return NewFile(name, ""), Diagnostics{{Message: message, Hint: hint}}
	}
	switch {
	case len(data) > MaxSize:
		return refuse(fmt.Sprintf("the file is larger than the limit of %d MB", MaxSize>>20), "")
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return refuse("the file is in UTF-32", "save it as UTF-8")
	}
	if order, ok := utf16Order(data); ok {
		decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
		if err != nil || len(data)%2 != 0 {
			return refuse("the file is damaged UTF-16", "save it as UTF-8")
		}
		data = decoded
	}

	text := strings.TrimLeft(string(data), "\uFEFF")
	text = strings.TrimSuffix(text, "\x1a") // the end-of-file mark of DOS
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	text, recoded := recode(text)
	file := NewFile(name, text)
	file.Recoded = recoded
	if i := strings.IndexByte(text, 0); i >= 0 {
		return file, Diagnostics{{Span: SpanOf(Pos(i), 1), Message: "the file holds a NUL byte, so it is not text"}}
	}
	return file, nil
}

// utf16Order recognises UTF-16 by its mark, or by a start in ASCII.
func utf16Order(data []byte) (order unicode.Endianness, ok bool) {
	if len(data) < 4 {
		return order, false
	}
	switch {
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0 && data[2] != 0 && data[3] == 0:
		return unicode.LittleEndian, true
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0 && data[2] == 0 && data[3] != 0:
		return unicode.BigEndian, true
	}
	return order, false
}

// recode takes each byte that is not part of UTF-8 for Windows-1252.
func recode(text string) (string, []Pos) {
	if utf8.ValidString(text) {
		return text, nil
	}
	var b strings.Builder
	var recoded []Pos
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			r, recoded = charmap.Windows1252.DecodeByte(text[0]), append(recoded, Pos(b.Len()))
		}
		b.WriteRune(r)
		text = text[size:]
	}
	return b.String(), recoded
}
