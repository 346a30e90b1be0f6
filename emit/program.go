package emit

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// translateProgram prepares the Go outside the actions.
func (p *Parser) translateProgram() {
	program := p.spec.Program
	p.packageClause = p.addCode(frame{}, program.PackageClause)
	for _, code := range program.Imports {
		p.imports = append(p.imports, p.addCode(topFrame(), code))
	}
	for _, code := range program.Declarations {
		p.declarations = append(p.declarations, p.addCode(topFrame(), code))
	}
	if strings.TrimSpace(program.Epilogue.Text) != "" {
		p.epilogue = p.addCode(topFrame(), program.Epilogue)
	}
	p.declareValueType()
}

// wrapsValue reports whether a single value shares a struct with its location.
func (p *Parser) wrapsValue() bool {
	return p.spec.Values.Kind == yaccfront.SingleValues && p.spec.Settings.Locations
}

func (p *Parser) locationType() string {
	if typ := p.spec.Settings.LocationType; typ != "" {
		return typ
	}
	return p.prefixed("yyLocation")
}

func (p *Parser) declareValueType() {
	values, settings := p.spec.Values, p.spec.Settings
	var text strings.Builder
	var lines []int
	ours := func(line string) {
		text.WriteString(line + "\n")
		lines = append(lines, 0)
	}
	switch {
	case values.Kind == yaccfront.OwnValues:
		return
	case values.Kind == yaccfront.SingleValues && !p.wrapsValue():
		ours(p.prefixed("type yySymType = ") + values.Type)
	default:
		ours(p.prefixed("type yySymType struct {"))
		switch values.Kind {
		case yaccfront.SingleValues:
			ours(p.prefixed("yyValue ") + values.Type)
		case yaccfront.TypedValues:
			for _, field := range values.Fields {
				ours(p.markType(field.Type) + field.Name + " " + field.Type)
			}
		default:
			ours("yys int") // unused, but a literal without keys would miss it
		}
		for _, code := range values.Union {
			body := strings.TrimLeft(code.Text, " \t\n")
			code.Start += source.Pos(len(code.Text) - len(body))
			for i, line := range strings.Split(p.mark(code.Start)+strings.TrimRight(body, " \t\n"), "\n") {
				text.WriteString(line + "\n")
				lines = append(lines, p.spec.File.Line(code.Start)+i)
			}
		}
		if settings.Locations && !settings.GoStyle {
			ours(p.prefixed("yyLoc ") + p.locationType())
		}
		ours("}")
	}
	p.valueType = p.addSnippet(topFrame(), 0, text.String())
	p.valueType.lines = lines
}

// markType points at the first symbol that has a type.
func (p *Parser) markType(typ string) string {
	i := slices.IndexFunc(p.spec.Symbols, func(s yaccfront.Symbol) bool { return s.Type == typ })
	if !p.exact || i < 0 {
		return ""
	}
	return p.mark(p.spec.File.LineSpan(p.spec.File.Line(p.spec.Symbols[i].TypeSpan.Start)).Start)
}

// writeImports imports under names of our own, which no name of the user's can hide.
func (w *writer) writeImports() {
	goStyle := w.spec.Settings.GoStyle
	w.print("\nimport __yyfmt__ \"fmt\"\n")
	if goStyle || w.hasPrinters() {
		w.print("\nimport __yyio__ \"io\"\n")
	}
	if !goStyle && w.hasPrinters() {
		w.print("\nimport __yyos__ \"os\"\n")
	}
}
