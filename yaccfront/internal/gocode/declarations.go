package gocode

import (
	"go/ast"
	"go/scanner"
	"go/token"
	"go/types"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// TopLevel describes code that stands outside functions. The code up to
// PackageEnd is its package clause, if any, and then up to ImportsEnd come
// its imports.
type TopLevel struct {
	Package                string
	PackageEnd, ImportsEnd int
	Declared               []Declaration
}

// A Declaration is a name that top-level code declares.
type Declaration struct {
	Name   string
	Offset int
}

// ParseTopLevel checks a prologue, a %code block or an epilogue.
func ParseTopLevel(code string) (TopLevel, *Problem) {
	var top TopLevel
	before := "package p;"
	if syntax.StartsWithPackage(code) {
		before = ""
	}
	file, problem := parse(before, code, "\n")
	if problem != nil {
		return top, problem
	}
	if before == "" {
		top.Package, top.PackageEnd = file.Name.Name, restOfLine(code, file.offset(file.Name.End()))
	}
	top.ImportsEnd = top.PackageEnd
	declare := func(names ...*ast.Ident) {
		for _, name := range names {
			top.Declared = append(top.Declared, Declaration{name.Name, file.offset(name.Pos())})
		}
	}
	for _, decl := range file.Decls {
		switch decl := decl.(type) {
		case *ast.FuncDecl:
			if decl.Recv == nil {
				declare(decl.Name)
			}
		case *ast.GenDecl:
			if decl.Tok == token.IMPORT {
				top.ImportsEnd = restOfLine(code, file.offset(decl.End()))
			}
			for _, spec := range decl.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					declare(spec.Name)
				case *ast.ValueSpec:
					declare(spec.Names...)
				}
			}
		}
	}
	return top, nil
}

// restOfLine moves i past the semicolon and comments that end a declaration.
func restOfLine(code string, i int) int {
	for i < len(code) {
		switch code[i] {
		case ' ', '\t', ';':
			i++
		case '/':
			i = max(i+1, syntax.Go.SkipText(code, i))
		default:
			return i
		}
	}
	return i
}

// A Field is a member of a struct or a parameter. An embedded one has no Name.
type Field struct {
	Name, Type string
	Offset     int
}

// ParseFields checks the inside of a %union. Vitess's generator allows members
// that are named like keywords, so the code comes back with a _ after those.
func ParseFields(code string) (renamed string, fields []Field, problem *Problem) {
	renamed = renameKeywords(code)
	file, problem := parse("package p;type _ struct{", renamed, "\n}")
	if problem != nil {
		problem.Offset = min(problem.Offset, len(code))
		return code, nil, problem
	}
	list := file.Decls[0].(*ast.GenDecl).Specs[0].(*ast.TypeSpec).Type.(*ast.StructType).Fields
	return renamed, file.fields(renamed, list), nil
}

func renameKeywords(code string) string {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(code))
	s.Init(file, []byte(code), nil, 0)
	var b strings.Builder
	copied, depth, startsField := 0, 0, true
	for {
		pos, tok, _ := s.Scan()
		switch {
		case tok == token.EOF:
			return b.String() + code[copied:]
		case tok == token.LBRACE || tok == token.LPAREN || tok == token.LBRACK:
			depth++
		case tok == token.RBRACE || tok == token.RPAREN || tok == token.RBRACK:
			depth--
		case tok.IsKeyword() && startsField && !looksLikeC().MatchString(firstLine(code[file.Offset(pos):])):
			end := file.Offset(pos) + len(tok.String())
			b.WriteString(code[copied:end] + "_")
			copied = end
		}
		startsField = depth == 0 && (tok == token.SEMICOLON || tok == token.COMMA)
	}
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func (p parsed) fields(code string, list *ast.FieldList) []Field {
	var fields []Field
	for _, field := range list.List {
		typ := code[p.offset(field.Type.Pos()):min(p.offset(field.Type.End()), len(code))]
		if len(field.Names) == 0 {
			fields = append(fields, Field{"", typ, p.offset(field.Pos())})
		}
		for _, name := range field.Names {
			fields = append(fields, Field{name.Name, typ, p.offset(name.Pos())})
		}
	}
	return fields
}

// ParseParameters checks the inside of a %param.
func ParseParameters(code string) ([]Field, *Problem) {
	notParameters := &Problem{0, len(code), "this is not a Go parameter", "write its name and then its type, as in {result *Tree}"}
	file, problem := parse("package p;func _(", code, ")")
	if problem != nil || len(file.Decls) != 1 {
		return nil, notParameters
	}
	fields := file.fields(code, file.Decls[0].(*ast.FuncDecl).Type.Params)
	for i, field := range fields {
		var ok bool
		if fields[i].Type, ok = Type(field.Type); !ok || field.Name == "" {
			return nil, notParameters
		}
	}
	return fields, nil
}

// Type returns a Go type in its usual spelling, on one line, and reports
// whether text is one.
func Type(text string) (string, bool) {
	file, problem := parse("package p;var _ ", text, "\n")
	if problem != nil || len(file.Decls) != 1 {
		return text, false
	}
	spec := file.Decls[0].(*ast.GenDecl).Specs[0].(*ast.ValueSpec)
	if spec.Type == nil || len(spec.Values) > 0 {
		return text, false
	}
	// ExprString leaves out struct tags and composite literals.
	if strings.ContainsAny(text, "`\"{") {
		return text[file.offset(spec.Type.Pos()):file.offset(spec.Type.End())], true
	}
	return types.ExprString(spec.Type), true
}

// IsName reports whether text is an identifier, perhaps with its package.
func IsName(text string) bool {
	first, second, qualified := strings.Cut(text, ".")
	return token.IsIdentifier(first) && (!qualified || token.IsIdentifier(second))
}
