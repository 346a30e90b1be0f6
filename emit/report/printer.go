package report

import (
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// A printer writes the text of a report. It appends to a buffer of its own,
// since a large grammar has half a million lines, too many for package fmt.
type printer struct {
	out    io.Writer
	err    error // the first that out returned
	buffer []byte

	g      *grammar.Grammar
	names  []string // by symbol
	widths []int    // of names
}

func newPrinter(out io.Writer, g *grammar.Grammar) *printer {
	p := &printer{out: out, g: g, names: symbolNames(g), widths: make([]int, len(g.Symbols))}
	for symbol, name := range p.names {
		p.widths[symbol] = utf8.RuneCountInString(name)
	}
	return p
}

// symbolNames returns the names of the symbols, without the control characters
// that a literal may hold and a terminal would obey.
func symbolNames(g *grammar.Grammar) []string {
	names := make([]string, len(g.Symbols))
	for symbol := range names {
		names[symbol] = visible(g.Name(grammar.Symbol(symbol)))
	}
	return names
}

func visible(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func (p *printer) text(parts ...string) {
	for _, part := range parts {
		p.buffer = append(p.buffer, part...)
	}
}

// line ends a line after the given parts.
func (p *printer) line(parts ...string) {
	p.text(parts...)
	if p.buffer = append(p.buffer, '\n'); len(p.buffer) > 1<<17 {
		p.flush()
	}
}

func (p *printer) flush() error {
	if p.err == nil {
		_, p.err = p.out.Write(p.buffer)
	}
	p.buffer = p.buffer[:0]
	return p.err
}

func (p *printer) spaces(n int) {
	const blanks = "                                                                "
	p.buffer = append(p.buffer, blanks[:min(max(n, 0), len(blanks))]...)
}

// heading begins a section that is not the first.
func (p *printer) heading(title string) { p.line("\n\n", title) }

func number[N ~int | ~int32](n N) string { return strconv.Itoa(int(n)) }

// rules writes the grammar, with a paragraph for each nonterminal.
func (p *printer) rules() {
	previous := grammar.NoSymbol
	for r, rule := range p.g.Rules {
		if rule.LHS != previous {
			p.line()
		}
		p.rule(grammar.RuleID(r), previous)
		previous = rule.LHS
	}
}

// ruleHead writes the number and the left side of a rule, or a bar if the line
// above has the same left side.
func (p *printer) ruleHead(r grammar.RuleID, above grammar.Symbol) {
	digits, lhs := number(r), p.g.Rules[r].LHS
	p.spaces(5 - len(digits))
	p.text(digits, " ")
	if lhs == above {
		p.spaces(p.widths[lhs])
		p.text("|")
	} else {
		p.text(p.names[lhs], ":")
	}
}

func (p *printer) rule(r grammar.RuleID, above grammar.Symbol) {
	p.ruleHead(r, above)
	if p.symbols(p.g.Rules[r].RHS); len(p.g.Rules[r].RHS) == 0 {
		p.text(" %empty")
	}
	p.line()
}

func (p *printer) symbols(list []grammar.Symbol) {
	for _, symbol := range list {
		p.text(" ", p.names[symbol])
	}
}

// itemReach is how many symbols an item shows on each side of its dot. A rule
// has a state for each of its symbols, so without a limit the report would
// grow with the square of its length.
const itemReach = 40

// dotted writes the right side of an item.
func (p *printer) dotted(item grammar.Item) {
	rhs, dot := p.g.Rules[p.g.RuleOf(item)].RHS, p.g.Dot(item)
	if dot > itemReach {
		p.text(" …")
	}
	if p.symbols(rhs[max(0, dot-itemReach):dot]); len(rhs) == 0 {
		p.text(" %empty")
	}
	p.text(" •")
	if p.symbols(rhs[dot:min(len(rhs), dot+itemReach)]); len(rhs) > dot+itemReach {
		p.text(" …")
	}
}

// tokens writes a set, each member after a space.
func (p *printer) tokens(set grammar.TokenSet) {
	for token := range set.All() {
		p.text(" ", p.names[token])
	}
}
