package emit

import (
	"slices"
	"strings"
)

// The driver's templates are formatted Go, with these additions:
//
//	//define name    starts a part, which runs to the next
//	//use name       includes a part, indented as this line is
//	//if condition   with //else and //end, as in "A && !B || C"
//	//each list      repeats up to //end, with the settings of each element
//	//insert name    stays, for the writer to replace
//	//- remark       is dropped
//	$Name            is replaced by a setting
//	`Name text`      is text if Name is set, and `!Name text` if it is not
//
// text/template would do, but with the go/format that its output needs it
// takes a third of a small grammar's run, and its use of reflection keeps the
// linker from dropping any method of any package.

// settings are what a template can ask about. One that is "" is not set.
type settings map[string]string

type expander struct {
	parts  map[string][]string
	scopes []settings // the innermost is last
	lists  map[string][]settings
	out    strings.Builder
	blank  bool // an empty line is due
}

func (e *expander) define(text string) {
	for part := range strings.SplitSeq(text, "//define ") {
		name, body, _ := strings.Cut(part, "\n")
		e.parts[name] = strings.Split(strings.TrimRight(body, "\n"), "\n")
	}
}

func (e *expander) setting(name string) string {
	for _, scope := range slices.Backward(e.scopes) {
		if value, ok := scope[name]; ok {
			return value
		}
	}
	panic("the driver has no setting " + name)
}

func (e *expander) holds(condition string) bool {
	for alternative := range strings.SplitSeq(condition, " || ") {
		all := true
		for term := range strings.SplitSeq(alternative, " && ") {
			name, negated := strings.CutPrefix(term, "!")
			all = all && (e.setting(name) == "") == negated
		}
		if all {
			return true
		}
	}
	return false
}

func (e *expander) expand(lines []string, indent string) {
	for len(lines) > 0 {
		line := lines[0]
		lines = lines[1:]
		text := strings.TrimLeft(line, "\t")
		switch directive, argument, _ := strings.Cut(text, " "); directive {
		case "":
			e.blank = true
		case "//-":
		case "//use":
			e.expand(e.parts[argument], indent+line[:len(line)-len(text)])
		case "//if":
			var then, otherwise []string
			if then, otherwise, lines = cutBlock(lines); !e.holds(argument) {
				then = otherwise
			}
			e.expand(then, indent)
		case "//each":
			var body []string
			body, _, lines = cutBlock(lines)
			for _, element := range e.lists[argument] {
				e.scopes = append(e.scopes, element)
				e.expand(body, indent)
				e.scopes = e.scopes[:len(e.scopes)-1]
			}
		default:
			e.write(indent+line[:len(line)-len(text)], e.substitute(text))
		}
	}
}

// cutBlock splits lines at the //else, if any, and the //end of a block.
func cutBlock(lines []string) (then, otherwise, rest []string) {
	depth, middle := 0, -1
	for i, line := range lines {
		switch directive, _, _ := strings.Cut(strings.TrimLeft(line, "\t"), " "); {
		case directive == "//if" || directive == "//each":
			depth++
		case directive == "//end" && depth > 0:
			depth--
		case directive == "//end" && middle < 0:
			return lines[:i], nil, lines[i+1:]
		case directive == "//end":
			return lines[:middle], lines[middle+1 : i], lines[i+1:]
		case directive == "//else" && depth == 0:
			middle = i
		}
	}
	panic("a block of the driver has no //end")
}

func (e *expander) substitute(text string) string {
	i := strings.IndexAny(text, "$`")
	switch {
	case i < 0:
		return text
	case text[i] == '`':
		inside, rest, _ := strings.Cut(text[i+1:], "`")
		condition, optional, _ := strings.Cut(inside, " ")
		if !e.holds(condition) {
			optional = ""
		}
		return text[:i] + e.substitute(optional+rest)
	}
	rest := strings.TrimLeftFunc(text[i+1:], func(r rune) bool { return 'a' <= r|' ' && r|' ' <= 'z' })
	return text[:i] + e.setting(text[i+1:len(text)-len(rest)]) + e.substitute(rest)
}

// write indents each line of text, of which there may be none.
func (e *expander) write(indent, text string) {
	for line := range strings.Lines(text) {
		if e.blank && e.out.Len() > 0 {
			e.out.WriteByte('\n')
		}
		e.blank = false
		e.out.WriteString(indent)
		e.out.WriteString(strings.TrimSpace(line))
		e.out.WriteByte('\n')
	}
}
