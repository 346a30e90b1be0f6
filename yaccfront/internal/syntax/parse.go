package syntax

import (
	"errors"
	"slices"
	"sort"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

const maxCallDepth = 100 // of templates within the arguments of templates

// Parse returns the tree of a scanned file. Each item is parsed apart from
// the others, so one mistake hides no other.
func Parse(file *source.File, scanned *Scanned) (*File, source.Diagnostics) {
	tree := &File{Language: scanned.Language, Epilogue: scanned.Epilogue}
	var found source.Diagnostics
	for rest := scanned.Tokens; len(rest) > 0; {
		length := unitLength(rest)
		switch {
		case rest[0].Type == Mark:
			tree.Mark = rest[0]
		case rest[0].Value != ";":
			tree.Items = append(tree.Items, parseItem(file, rest[:length], &found))
		}
		rest = rest[length:]
	}

	// Where the scanner left a gap, the parser can only be misled.
	problems := slices.DeleteFunc(found, func(d source.Diagnostic) bool {
		return slices.ContainsFunc(scanned.Errors, func(gap source.Diagnostic) bool { return tree.itemAt(gap.Span.Start) == tree.itemAt(d.Span.Start) })
	})
	problems = append(problems, scanned.Errors...)
	tree.checkSections(file, &problems)
	return tree, problems
}

// itemAt returns the number of items that start at or before p.
func (f *File) itemAt(p source.Pos) int {
	return sort.Search(len(f.Items), func(i int) bool { return f.Items[i].Span.Start > p })
}

// unitLength returns the number of tokens in the item that tokens starts with.
func unitLength(tokens []Token) int {
	first := tokens[0]
	if first.Type == Mark || first.Type == Verbatim || first.Value == ";" {
		return 1
	}
	isTemplate := first.Value == "%rule" || first.Value == "%inline"
	isRule := first.Type != Directive || isTemplate
	ownsHead := isTemplate || first.Value == "%error"
	for i := 1; i < len(tokens); i++ {
		switch t := tokens[i]; t.Type {
		case Mark, Verbatim:
			return i
		case Head:
			if !ownsHead {
				return i
			}
		case Directive:
			if i == 1 && isTemplate {
				continue
			}
			// An unknown directive in a rule is most likely a misspelt remark.
			_, declares := forms()[Spelling(t.Value)]
			if !isRule || declares && !IsRemark(t.Value) || tokens[i-1].Value == ";" {
				return i
			}
		case Punct:
			ownsHead = ownsHead && t.Value != ":"
			if t.Value == ";" && !isRule {
				return i
			}
		}
	}
	return len(tokens)
}

func parseItem(file *source.File, unit []Token, problems *source.Diagnostics) Item {
	item := Item{First: unit[0], Span: source.Span{Start: SpanOf(unit[0]).Start, End: SpanOf(unit[len(unit)-1]).End}}
	body := unit
	switch unit[0].Type {
	case Directive:
		item.Name, body = Spelling(unit[0].Value), unit[1:]
	case Verbatim:
		item.Name = "%{"
	}
	if item.Body = parsePlain(item.Name, body); item.Body != nil {
		return item
	}
	form, known := forms()[item.Name]
	if !known {
		unknownDirective(unit[0], problems)
		return item
	}
	if deep := tooDeep(body); Present(deep) {
		problems.Errorf(SpanOf(deep), "templates nest deeper than the limit of %d", maxCallDepth)
		return item
	}

	tokens, _ := lexer.Upgrade(&replay{body}) // a replay never fails
	parsed, err := form.parse(tokens)
	if err == nil {
		item.Body = parsed
		return item
	}
	at := len(unit)
	if failure, ok := errors.AsType[participle.Error](err); ok && failure.Position().Offset > 0 {
		at = slices.IndexFunc(unit, func(t Token) bool { return t.Pos == failure.Position() })
	}
	mistake{file, item.Name, unit, at}.explain(problems)
	return item
}

// tooDeep returns the parenthesis that exceeds maxCallDepth, if any.
func tooDeep(tokens []Token) Token {
	depth := 0
	for _, t := range tokens {
		switch t.Value {
		case "(":
			if depth++; depth > maxCallDepth {
				return t
			}
		case ")":
			depth--
		}
	}
	return Token{}
}

// checkSections makes sure that there are rules, and that they follow %%.
func (f *File) checkSections(file *source.File, problems *source.Diagnostics) {
	first := slices.IndexFunc(f.Items, func(item Item) bool { return item.First.Type == Head })
	switch {
	case first >= 0 && (!Present(f.Mark) || f.Items[first].First.Pos.Offset < f.Mark.Pos.Offset):
		// What follows a lone %% was meant as the epilogue, and is no grammar.
		*problems = slices.DeleteFunc(*problems, func(d source.Diagnostic) bool { return d.Span.Start > f.Items[first].Span.Start })
		head := f.Items[first].First
		problems.Errorf(SpanOf(head), "the rule for %s stands among the declarations", head.Value).
			Mend("add a line with %%%% before the first rule")
	case len(*problems) > 0:
	case !Present(f.Mark):
		problems.Errorf(file.End(), "the file ends before the %%%% that starts the rules").
			Mend("add a line with %%%%, and the rules after it")
	case first < 0 && !slices.ContainsFunc(f.Items, func(item Item) bool { return item.Name == "%rule" }):
		problems.Errorf(SpanOf(f.Mark), "no rule follows this %%%%").Mend("a rule reads: %s", Usage(""))
	}
}
