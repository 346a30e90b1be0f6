package yaccfront

import (
	"fmt"
	"go/token"
	"maps"
	"regexp"
	"slices"

	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// valueTable is what is known of the type of values while the rules are read.
type valueTable struct {
	chosen bool // %union or a %define has settled Values.Kind
	// tagged: tags are in use, so $1 is a field and not the whole value.
	tagged bool
	// selects: an action selects a field of a whole value.
	selects bool
	// members maps each Field to its type. It is all there is if closed.
	members map[string]string
	closed  bool
	// types maps a tag to its usual spelling, and fields that to its Field,
	// for TypedValues.
	types, fields map[string]string
}

// readUnion reads what the declarations say of the type of values.
func (r *reader) readUnion() {
	r.members, r.types, r.fields = make(map[string]string), make(map[string]string), make(map[string]string)
	values := &r.spec.Values
	var union source.Span
	r.closed = r.isGo()
	for _, item := range r.tree.Items {
		if item.Name == "%union" || item.Name == "%struct" {
			union = syntax.SpanOf(item.First)
			for _, block := range item.Body.(*syntax.Blocks).Blocks {
				r.readMembers(codeOf(block, 1))
			}
		}
	}
	r.closed = r.closed && union.Known()

	d, defined := r.defines["api.value.type"]
	switch {
	case r.spec.Settings.GoStyle && (union.Known() || defined):
		r.problems.Errorf(source.Span{Start: max(union.Start, d.span.Start), End: max(union.End, d.span.End)},
			"with api.style go, tags are Go types, and values need no type of their own").Mend("remove this, and write tags such as <[]string>")
	case r.spec.Settings.GoStyle, !d.braced && (d.value == "union" || d.value == "variant") && !union.Known():
		values.Kind, r.tagged = TypedValues, true
	case !defined || !d.braced && d.value == "union-directive":
	case union.Known():
		r.problems.Errorf(d.span, "api.value.type and %%union both give the type of values").Mend("remove one of the two").See(union, "the %union")
	default:
		values.Kind, values.Type = SingleValues, r.goType(d.value, d.span)
	}
	r.chosen = union.Known() || values.Kind != UnionValues
}

func (r *reader) readMembers(code Code) {
	if !r.isGo() {
		return
	}
	renamed, fields, problem := gocode.ParseFields(code.Text)
	if r.reportGo(code.Start, problem) {
		r.closed = false
	}
	values := &r.spec.Values
	values.Union = append(values.Union, Code{code.Start, renamed})
	for _, field := range fields {
		place := source.SpanOf(code.Start+source.Pos(min(field.Offset, len(code.Text))), 1)
		switch _, repeated := r.members[field.Name]; {
		case field.Name == "" || field.Name == "_":
			r.closed = r.closed && field.Name == "_" // an embedded struct has members of its own
		case repeated || field.Name == "yys":
			r.problems.Errorf(place, "the %%union has a member %s already", field.Name).Mend("rename or remove this one")
		default:
			r.members[field.Name] = field.Type
			values.Fields = append(values.Fields, Field{field.Name, field.Type})
		}
	}
}

// tag returns the usual spelling of what stands between < and >.
func (r *reader) tag(text string, span source.Span) string {
	r.tagged = true
	if r.spec.Values.Kind != TypedValues {
		return text
	}
	typ, ok := r.types[text]
	if !ok {
		typ = r.goType(text, span)
		r.types[text] = typ
	}
	return typ
}

// tagOf is like tag, for a token that may be absent.
func (r *reader) tagOf(t syntax.Token) string {
	if !syntax.Present(t) {
		return ""
	}
	if text := syntax.Inside(t); text != "" && text != "*" {
		return r.tag(text, syntax.SpanOf(t))
	}
	r.problems.Errorf(syntax.SpanOf(t), "%s is only for %%destructor and %%printer", t.Value).Mend("write a type between < and >")
	return ""
}

// field returns the part of a value that a tag selects.
func (r *reader) field(tag string) string {
	values := &r.spec.Values
	switch {
	case tag == "":
		return ""
	case values.Kind == TypedValues:
		if r.fields[tag] == "" {
			r.fields[tag] = fmt.Sprintf("yyv%d", len(values.Fields)+1)
			values.Fields = append(values.Fields, Field{r.fields[tag], tag})
		}
		return r.fields[tag]
	case token.IsKeyword(tag):
		return tag + "_"
	}
	return tag
}

// checkMember reports a tag, in use at span, that selects nothing. A tag that
// no action uses is harmless, and goyacc lets it pass.
func (r *reader) checkMember(tag string, declared, used source.Span) {
	field := r.field(tag)
	if _, ok := r.members[field]; ok || field == "yys" || !r.isGo() || r.spec.Values.Kind == TypedValues {
		return
	}
	if !declared.Known() {
		declared = used
	}
	switch isType := !token.IsIdentifier(field); {
	case isType && gocode.Analyze("{_ = x."+field+"}").Problem != nil:
		r.problems.Errorf(declared, "the tag <%s> is not the name of a member of the %%union", tag).
			Mend("add a member of this type and write its name, or %%define api.style go, where tags are types")
	case !isType && r.closed && r.reportCMember(tag):
	case !isType && r.closed:
		d := r.problems.Errorf(declared, "the %%union has no member %s", tag)
		if d.Hint = source.Suggest(tag, maps.Keys(r.members)); d.Hint == "" {
			d.Hint = "a tag is the name of a member, not its type; add one"
		}
	}
}

// reportCMember reports "int n" in the %union, which Go takes for a member int.
func (r *reader) reportCMember(name string) bool {
	member := regexp.MustCompile(`\b(?:int|char|double|float|long|short|bool|void)[ \t*]+` + regexp.QuoteMeta(name) + `\b`)
	for _, union := range r.spec.Values.Union {
		if at := member.FindStringIndex(r.file.Text[union.Start:min(int(union.Span().End), len(r.file.Text))]); at != nil {
			r.problems.Errorf(source.SpanOf(union.Start+source.Pos(at[0]), at[1]-at[0]), "the member %s is declared as in C", name).
				Mend("in Go the name comes first, and then the type")
			return true
		}
	}
	return false
}

// listTag returns the tag for a slice of values with the given tag, or "".
func (r *reader) listTag(element string) string {
	if r.spec.Values.Kind == TypedValues && element != "" {
		return "[]" + element
	}
	fields := r.spec.Values.Fields
	if i := slices.IndexFunc(fields, func(f Field) bool { return f.Type == "[]"+r.members[r.field(element)] }); i >= 0 {
		return fields[i].Name
	}
	return ""
}

// settleValues decides the type of values where no declaration did.
func (r *reader) settleValues() {
	_, declared := r.spec.Program.Declared[r.spec.Settings.Prefix+"SymType"]
	switch values := &r.spec.Values; {
	case r.chosen:
	case declared || r.tagged || r.selects:
		values.Kind = OwnValues
	case r.traits.UntypedValuesAreInts:
		values.Kind, values.Type = SingleValues, "int"
	}
}
