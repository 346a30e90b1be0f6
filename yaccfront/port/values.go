package port

import (
	"cmp"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// valueTypes is what the values of the grammar become.
type valueTypes struct {
	whole cType             // of a value without a tag
	tags  map[string]member // by their text in C; the field is the text in Go
}

// portValues translates the type of values, however it is declared, and the tags.
func (p *porter) portValues() {
	p.whole, p.tags = cType{spelling: "YYSTYPE"}, make(map[string]member)
	tokens := p.tagTokens()
	tags := p.tagsInUse(tokens)
	switch {
	case p.spec.Values.Kind == yaccfront.TypedValues:
		p.portTypeTags(tags)
	case len(tags) > 0 || p.has("%union", "%struct"):
		p.portMemberTags(tags)
	default:
		p.portSingleType()
	}
	for _, t := range tokens {
		if tag, ok := p.tags[syntax.Inside(t)]; ok {
			p.replaceToken(t, "<"+tag.field+">")
		} else {
			p.replaceToken(t, "<"+syntax.Inside(t)+">") // Go has no tag of several lines
		}
	}
}

// tagTokens returns the tags outside code, except the functions of %merge and
// the parameters of templates.
func (p *porter) tagTokens() []syntax.Token {
	var tags []syntax.Token
	for _, item := range p.tree.Items {
		var parameters []syntax.Parameter
		if template, ok := item.Body.(*syntax.Template); ok {
			parameters = template.Parameters
		}
		tokens := p.tokensOf(item)
		for i, t := range tokens {
			if t.Type == syntax.Tag && tokens[i-1].Value != "%merge" &&
				!slices.ContainsFunc(parameters, func(x syntax.Parameter) bool { return x.Name.Value == syntax.Inside(t) }) {
				tags = append(tags, t)
			}
		}
	}
	return tags
}

// tagsInUse returns each tag once, with those that only actions use.
func (p *porter) tagsInUse(tokens []syntax.Token) []string {
	var tags []string
	seen := map[string]bool{"": true, "*": true}
	add := func(tag string) {
		if !seen[tag] {
			seen[tag], tags = true, append(tags, tag)
		}
	}
	for _, t := range tokens {
		add(syntax.Inside(t))
	}
	for _, rule := range p.spec.Rules {
		for _, action := range rule.Actions {
			for _, ref := range syntax.C.References(action.Text) {
				add(ref.Tag)
			}
		}
	}
	return tags
}

// portTypeTags translates tags that are types. One that is not plain gets a
// name, so that there is one place in which to say what it is in Go.
func (p *porter) portTypeTags(tags []string) {
	standIns, used := make(map[string]string), make(map[string]bool)
	mustDiffer := p.has("%destructor", "%printer") // these tell tags apart
	for _, tag := range tags {
		t := typeOf(lexC(tag))
		inGo := cmp.Or(t.inGo, standIns[t.spelling])
		switch {
		case inGo == "":
			inGo = p.global.claim(typeName(tag))
			standIns[t.spelling] = inGo
			p.left.Types++
			p.declarations = append(p.declarations, "type "+inGo+" = any "+marked(tag))
		case used[inGo] && mustDiffer:
			alias := p.global.claim(typeName(tag))
			p.declarations = append(p.declarations, "type "+alias+" = "+inGo+" "+comment(tag))
			inGo = alias
		}
		p.tags[tag], used[inGo] = member{inGo, t}, true
	}
}

// typeName makes vectorNode of std::vector<ast::Node *>.
func typeName(tag string) string {
	name, lexemes := "", lexC(tag)
	for i, l := range lexemes {
		isScope := i+1 < len(lexemes) && lexemes[i+1].text == "::"
		switch word := identifier(l.text); {
		case !l.isWord() || isScope || slices.Contains([]string{"const", "struct", "class", "enum", "union", "unique_ptr", "shared_ptr"}, word):
		case name == "":
			name = word
		default:
			first := []rune(word)[0]
			name += strings.ToUpper(string(first)) + word[len(string(first)):]
		}
	}
	return cmp.Or(name, "value")
}

// portMemberTags translates each %union. The last one, which it adds if need
// be, gains a member for each tag that the file does not explain.
func (p *porter) portMemberTags(tags []string) {
	var blocks []syntax.Token
	for _, item := range p.tree.Items {
		if item.Name == "%union" || item.Name == "%struct" {
			blocks = append(blocks, item.Body.(*syntax.Blocks).Blocks...)
		} else if variableOf(item) == "api.value.type" {
			p.commentOut(item.Span)
		}
	}
	union := p.newStructure()
	var fields string
	for i, block := range blocks {
		if fields = union.translate(block.Value[1 : len(block.Value)-1]); i < len(blocks)-1 {
			p.replaceToken(block, formatFields(fields))
		}
	}
	if len(blocks) == 0 {
		fields = "\n" + union.translate(p.membersInCode()) + "\n"
	}
	for _, tag := range tags {
		if _, ok := union.members[tag]; !ok {
			p.left.Types++
			field := union.add(variable{tag, cType{spelling: "<" + tag + ">"}})
			fields = strings.TrimRight(fields, " \t\n") + "\n" + field + " " + marked("the type of <"+tag+">") + "\n"
		}
		p.tags[tag] = union.members[tag]
	}
	if len(blocks) == 0 {
		p.directives = append(p.directives, "%union "+formatFields(fields))
	} else {
		p.replaceToken(blocks[len(blocks)-1], formatFields(fields))
	}
}

// portSingleType translates the one type that all values have.
func (p *porter) portSingleType() {
	spelled := cmp.Or(p.typeInCode(), "int")
	var definitions []syntax.Item
	for _, item := range p.tree.Items {
		if variableOf(item) == "api.value.type" {
			spelled, definitions = cmp.Or(p.spec.Values.Type, "int"), append(definitions, item)
		}
	}
	p.whole = typeOf(lexC(spelled))
	definition := "%define api.value.type {" + p.whole.goType() + "}"
	if !p.whole.isPlain() {
		p.left.Types++
		definition += " " + marked(spelled)
	}
	for _, item := range definitions {
		p.replace(int(item.Span.Start), int(item.Span.End), definition)
		definition = ""
	}
	if implied := p.whole.inGo == "int" && p.spec.Grammar.Dialect.Traits().UntypedValuesAreInts; definition != "" && !implied {
		p.directives = append(p.directives, definition)
	}
}
