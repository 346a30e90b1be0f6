// Package replay compares parsers. It rewrites any grammar so that each action
// folds its rule, its operands and the count of tokens read into a hash. Two
// parsers that print the same for the same inputs then made the same
// reductions, with the same values, reading each token at the same moment.
package replay

import (
	"cmp"
	"embed"
	"fmt"
	"slices"
	"strings"
	"text/template"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront"
)

//go:embed *.tmpl
var templates embed.FS

// A Target is the language of a rewritten grammar.
type Target uint8

const (
	DropIn  Target = iota // Go with a %union, for goyacc or anoa
	GoStyle               // Go with %define api.style go
	C                     // for bison
	Bare                  // like DropIn, without any action
)

// A Grammar is a grammar ready to be rewritten.
type Grammar struct {
	*yaccfront.Spec
	// Defines are added to the declarations, each after %define.
	Defines []string
	// Features adds bison's locations, destructors and macros to what is folded.
	Features bool

	tags []string // a tag's number is its index
}

// New returns spec, to be rewritten with an action wherever it has one.
func New(spec *yaccfront.Spec) *Grammar {
	g := &Grammar{Spec: spec, tags: []string{""}}
	for _, f := range spec.Values.Fields {
		g.tags = append(g.tags, f.Name)
	}
	for _, s := range spec.Symbols {
		if !slices.Contains(g.tags, s.Field) {
			g.tags = append(g.tags, s.Field)
		}
	}
	return g
}

// tag returns the number of a symbol's tag, or 0 if it has no value.
func (g *Grammar) tag(s grammar.Symbol) int {
	if s <= grammar.Undefined || g.Symbols[s].Origin == yaccfront.MidRule {
		return 0
	}
	return slices.Index(g.tags, g.Symbols[s].Field)
}

func (g *Grammar) name(s grammar.Symbol) string {
	switch code := g.Symbols[s].Code; {
	case s == grammar.Error:
		return "error"
	case !g.Grammar.IsToken(s):
		return fmt.Sprint("n", s)
	case g.Symbols[s].Constant == "" && ' ' < code && code <= '~' && code != '\\' && code != '\'':
		return "'" + string(rune(code)) + "'"
	}
	return fmt.Sprint("T", s)
}

// Acts reports whether the rewritten rule has an action.
func (g *Grammar) Acts(r grammar.RuleID) bool {
	rule := g.Grammar.Rules[r]
	passes := g.tag(rule.LHS) == 0 || len(rule.RHS) > 0 && g.tag(rule.RHS[0]) == g.tag(rule.LHS)
	return len(g.Rules[r].Actions) > 0 || !passes
}

// A token is what the templates know of one, by its number in the inputs.
type token struct {
	Code string
	Tag  int
}

// Text returns the rewritten grammar. In Go it is the package parser.
func (g *Grammar) Text(target Target) string {
	data := struct {
		Declarations, Rules string
		Tags, TokenTags     []int
		Tokens              []token
		Methods             map[int]string // a token method for each tag
		StartTag            int
		GoStyle, Features   bool
	}{Declarations: g.declarations(target), Rules: g.rules(target), GoStyle: target == GoStyle, Features: g.Features, Methods: make(map[int]string)}
	for tag := 1; tag < len(g.tags); tag++ {
		data.Tags = append(data.Tags, tag)
	}
	data.StartTag = g.tag(g.Grammar.Starts()[0])
	errorCode := "57344"
	if g.Grammar.Dialect == grammar.Bison {
		errorCode = "256"
	}
	data.Tokens = []token{{Code: "0"}, {Code: errorCode}, {Code: "1"}}
	for t := grammar.Undefined + 1; g.Grammar.IsToken(t); t++ {
		name, tag := g.name(t), g.tag(t)
		data.Tokens = append(data.Tokens, token{name, tag})
		if name[0] == '\'' {
			name = fmt.Sprint("Char", name[1])
		}
		if tag != 0 && data.Methods[tag] == "" {
			data.Methods[tag], data.TokenTags = name, append(data.TokenTags, tag)
		}
	}
	if target == C {
		return execute("c.tmpl", data)
	}
	return execute("go.tmpl", data)
}

func execute(name string, data any) string {
	var b strings.Builder
	if err := template.Must(template.ParseFS(templates, name)).Execute(&b, data); err != nil {
		panic(err) // the templates are ours
	}
	return b.String()
}

func (g *Grammar) declarations(target Target) string {
	var b strings.Builder
	if g.Grammar.Dialect == grammar.Bison && target != C {
		b.WriteString("%define dialect bison\n")
	}
	for _, define := range g.Defines {
		fmt.Fprintf(&b, "%%define %s\n", define)
	}
	tagged := func(directive string, s grammar.Symbol) {
		if tag := g.tag(s); tag != 0 {
			directive += fmt.Sprintf(" <v%d>", tag)
		} else if directive == "%type" {
			return
		}
		fmt.Fprintln(&b, directive, g.name(s))
	}
	symbols := g.Grammar.Symbols
	if g.Grammar.Dialect == grammar.Bison && symbols[grammar.End].Name != "$end" {
		b.WriteString("%token T0 0\n")
	}
	tokens := slices.Collect(g.Grammar.Tokens())
	if g.Grammar.Dialect == grammar.Goyacc {
		slices.SortFunc(tokens, func(a, b grammar.Symbol) int { return cmp.Compare(symbols[a].Mention, symbols[b].Mention) })
	}
	for _, t := range tokens[grammar.Undefined+1:] {
		tagged("%token", t)
	}
	slices.SortStableFunc(tokens, func(a, b grammar.Symbol) int {
		return cmp.Compare(symbols[a].Precedence.Level, symbols[b].Precedence.Level)
	})
	var level precedence.Level
	for _, t := range tokens {
		if p := symbols[t].Precedence; p.Level > level {
			level = p.Level
			fmt.Fprint(&b, "\n", p.Associativity)
		}
		if level > 0 {
			fmt.Fprint(&b, " ", g.name(t))
		}
	}
	b.WriteString("\n")
	for n := range g.Grammar.Nonterminals() {
		if g.Grammar.Reachable(n) && target != Bare {
			tagged("%type", n)
		}
	}
	b.WriteString("%start " + g.name(g.Grammar.Starts()[0]) + "\n")
	return b.String()
}

func (g *Grammar) rules(target Target) string {
	var b strings.Builder
	for i, rule := range g.Grammar.Rules {
		r := grammar.RuleID(i)
		if origin := g.Symbols[rule.LHS].Origin; origin == yaccfront.Predefined || origin == yaccfront.MidRule || !g.Grammar.Useful(r) {
			continue
		}
		fmt.Fprint(&b, g.name(rule.LHS), ":")
		for k, s := range rule.RHS {
			if g.Symbols[s].Origin != yaccfront.MidRule {
				fmt.Fprint(&b, " ", g.name(s))
			} else if b.WriteString(" "); target == Bare {
				b.WriteString("{}")
			} else {
				b.WriteString(g.action(target, g.Grammar.RulesOf(s)[0], rule.RHS[:k]))
			}
		}
		if g.Rules[r].PrecSpan.Known() {
			b.WriteString(" %prec " + g.name(rule.PrecedenceOf))
		}
		if g.Acts(r) && target != Bare {
			fmt.Fprint(&b, "\n\t", g.action(target, r, rule.RHS))
		}
		b.WriteString(" ;\n")
	}
	return b.String()
}

func (g *Grammar) action(target Target, r grammar.RuleID, operands []grammar.Symbol) string {
	sum, member, end := fmt.Sprint(r), ".h", " }"
	if target == C {
		member, end = "", "; }"
	}
	for k, s := range operands {
		if g.tag(s) != 0 {
			sum += fmt.Sprintf(" + %d*$%d%s", 2*k+1, k+1, member)
		}
	}
	if g.Features {
		if sum += " + where(@$)"; len(operands) > 0 {
			sum += fmt.Sprintf(" + 3*where(@%d)", len(operands))
		}
		// The same text is C and Go. Macros can make a parser loop, so it gives up in time.
		end = `; if (steps > 300) { YYABORT; }
			if (YYRECOVERING()) { fold(1); }
			if (sum % 61 == 0) { YYACCEPT; }
			if (sum % 23 == 0) { YYERROR; }
			if (sum % 19 == 0) { yyclearin; }
			if (sum % 3 == 0) { yyerrok; } }`
	}
	switch tag := g.tag(g.Grammar.Rules[r].LHS); {
	case tag == 0:
		return "{ fold(" + sum + ")" + end
	case target == C:
		return "{ $$ = fold(" + sum + ")" + end
	default:
		return fmt.Sprintf("{ $$ = v%d(fold(%s))%s", tag, sum, end)
	}
}
