package port

import (
	"go/token"
	"go/types"
	"maps"
	"strconv"
	"strings"
	"unicode"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// A nameSet holds the names that are taken in one scope of Go.
type nameSet map[string]bool

// claim takes the first name like the wanted one that is free.
func (taken nameSet) claim(wanted string) string {
	base := identifier(wanted)
	name := base
	for n := 1; taken[name] || token.IsKeyword(name); n++ {
		if name = base + "_"; n > 1 {
			name += strconv.Itoa(n)
		}
	}
	taken[name] = true
	return name
}

// identifier puts _ for each character that cannot stand in a Go name.
func identifier(text string) string {
	runes := []rune(text)
	for i, r := range runes {
		if !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			runes[i] = '_'
		}
	}
	return string(runes)
}

// generatedNames are what a parser declares, without its prefix.
const generatedNames = `SymType Lexer Parser ParserImpl Parse NewParser ErrorVerbose Debug Toknames Tokname Private
	EofCode ErrCode Tok1 Tok2 Tok3 EOF ErrorToken UndefinedToken Location SyntaxError NewPushParser PushParser PushMore
	Act Chk Def Pact Pgo R1 R2 DepthError ErrorList InitialStackSize Statenames Statname Token
	lex rcvr VAL Dollar S p pt n nt o state stack token`

// reservedNames returns the names that Go and the generated parser need.
func (p *porter) reservedNames() nameSet {
	reserved := make(nameSet)
	for _, name := range append(types.Universe.Names(), "_", "main", "init", "Errflag", "Nerrs", "lval", "__yyfmt__", "__yyio__", "__yyos__") {
		reserved[name] = true
	}
	for name := range strings.FieldsSeq(generatedNames) {
		reserved[p.prefix+name] = true
	}
	return reserved
}

// isDrivers reports whether a name looks like those, such as yyLRRun, that the
// parser keeps to itself.
func (p *porter) isDrivers(name string) bool {
	rest, ok := strings.CutPrefix(name, p.prefix+"LR")
	return ok && rest != strings.ToUpper(rest)
}

type naming struct {
	global    nameSet
	renamed   map[string]string        // tokens, by their names in the grammar
	constants map[string]tokenConstant // by their names in C
	labels    map[string]bool          // of symbols in rules, if any token is renamed
}

type tokenConstant struct {
	name string
	code int
}

// renameTokens gives another name to each token whose constant Go would refuse,
// or which would hide a name that actions and the parser need.
func (p *porter) renameTokens() {
	g := p.spec.Grammar
	p.global, p.renamed = p.reservedNames(), make(map[string]string)
	p.constants = make(map[string]tokenConstant)
	for i, names := range [][2]string{{"YYEOF", "EOF"}, {"YYerror", "ErrorToken"}, {"YYUNDEF", "UndefinedToken"}} {
		p.constants[p.tokenPrefix+names[0]] = tokenConstant{p.prefix + names[1], p.spec.Symbols[i].Code}
	}

	var unfit []grammar.Symbol
	for s := range g.Tokens() {
		name := g.Symbols[s].Name
		if p.spec.Symbols[s].Origin != yaccfront.Written && (s != grammar.End || name == "$end") || name[0] == '\'' || name[0] == '"' {
			continue
		}
		if constant := p.tokenPrefix + name; p.global[constant] || p.isDrivers(constant) || !token.IsIdentifier(constant) {
			unfit = append(unfit, s)
		} else {
			p.constants[constant] = tokenConstant{constant, p.spec.Symbols[s].Code}
		}
	}
	for constant := range p.constants {
		p.global[constant] = true
	}
	if len(unfit) > 0 {
		p.rename(unfit)
	}
}

func (p *porter) rename(unfit []grammar.Symbol) {
	// A new name must also differ from every symbol and label of the grammar.
	g, taken := p.spec.Grammar, maps.Clone(p.global)
	p.labels = make(map[string]bool)
	aliases := make(map[string]bool)
	for _, t := range p.tokens {
		switch {
		case t.Type == syntax.Label:
			p.labels[syntax.Inside(t)], taken[p.tokenPrefix+syntax.Inside(t)] = true, true
		case syntax.IsString(t):
			aliases[syntax.Text(t)] = true
		case t.Type == syntax.Symbol || t.Type == syntax.Trimmed || t.Type == syntax.Head:
			taken[p.tokenPrefix+t.Value] = true
		}
	}
	needsAlias := make(map[string]bool)
	for _, s := range unfit {
		old := g.Symbols[s].Name
		constant := taken.claim(p.tokenPrefix + identifier(old))
		p.renamed[old], p.global[constant] = strings.TrimPrefix(constant, p.tokenPrefix), true
		p.constants[p.tokenPrefix+old] = tokenConstant{constant, p.spec.Symbols[s].Code}
		needsAlias[old] = g.Symbols[s].Alias == "" && !aliases[old] && !g.Dialect.Traits().StringsAreCharacters
		p.problems.Warnf("", p.spec.Symbols[s].Span, "the token %s is renamed %s, for the sake of its Go constant", old, p.renamed[old])
	}
	for _, item := range p.tree.Items {
		p.respellTokens(item, needsAlias)
	}
}

// respellTokens writes the new names. An alias keeps the old one in messages.
func (p *porter) respellTokens(item syntax.Item, needsAlias map[string]bool) {
	switch item.Body.(type) {
	case *syntax.Define, *syntax.Option, *syntax.Blocks:
		return
	}
	tokens := p.tokensOf(item)
	for i, t := range tokens {
		name, ok := p.renamed[t.Value]
		if !ok {
			continue
		}
		p.replaceToken(t, name)
		if item.Name == "%token" && needsAlias[t.Value] {
			last := t
			if i+1 < len(tokens) && tokens[i+1].Type == syntax.Number {
				last = tokens[i+1]
			}
			p.insert(int(syntax.SpanOf(last).End), ` "`+t.Value+`"`)
			needsAlias[t.Value] = false
		}
	}
}
