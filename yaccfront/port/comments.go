package port

import "strings"

// Comments do not nest, so only line comments can hold any text at all.

// fitsBlockComment reports whether text can stand between /* and */ on one line.
func fitsBlockComment(text string) bool {
	return !strings.Contains(text, "\n") && !strings.Contains(text, "*/")
}

// comment returns text as a comment after which the line may go on.
func comment(text string) string {
	if fitsBlockComment(text) {
		return "/* " + text + " */"
	}
	first, rest, more := strings.Cut(text, "\n")
	if more {
		first += "\n" + commentLines(rest)
	}
	return "// " + first + "\n"
}

// marked returns C as a comment that asks for its translation.
func marked(c string) string { return comment(Mark + ": " + c) }

// markInside returns the inside of a block of code as a marked comment. Its
// lines keep their places, unless the last must make room for a closing brace.
func markInside(inside, indent string) string {
	if fitsBlockComment(inside) {
		return " " + marked(strings.TrimSpace(inside)) + " "
	}
	body := strings.TrimRight(inside, " \t\n")
	tail := inside[len(body):]
	if !strings.Contains(tail, "\n") {
		tail = "\n" + indent
	}
	first, rest, more := strings.Cut(body, "\n")
	text := " // " + Mark
	if first = strings.TrimSpace(first); first != "" {
		text += ": " + first
	}
	if more {
		text += "\n" + commentLines(rest)
	}
	return text + tail
}

// commentLines puts // before each line, after the indentation that all share
// but those of the preprocessor.
func commentLines(text string) string {
	lines := strings.Split(text, "\n")
	shared, first := "", true
	for _, line := range lines {
		switch indent := indentOf(line); {
		case indent == line || line[0] == '#':
		case first:
			shared, first = indent, false
		default:
			for !strings.HasPrefix(indent, shared) {
				shared = shared[:len(shared)-1]
			}
		}
	}
	for i, line := range lines {
		if rest, ok := strings.CutPrefix(line, shared); ok && indentOf(line) != line {
			lines[i] = shared + "// " + rest
		} else if strings.HasPrefix(line, "#") {
			lines[i] = "// " + line
		}
	}
	return strings.Join(lines, "\n")
}

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

// lineBefore returns what precedes text[at] on its line, or nothing if that is
// too long to have a layout.
func lineBefore(text string, at int) string {
	const reach = 400
	before := text[max(0, at-reach):at]
	if newline := strings.LastIndexByte(before, '\n'); newline >= 0 || at <= reach {
		return before[newline+1:]
	}
	return ""
}

// blank returns space as wide as text.
func blank(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, text)
}

// defuse respells the C comments that Go would take for directives, and the
// white space that it does not know.
func defuse(text string) string {
	for _, pair := range [][2]string{{"/*line ", "/* line "}, {"//line ", "// line "}, {"//go:", "// go:"}, {"\f", " "}, {"\v", " "}} {
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return text
}
