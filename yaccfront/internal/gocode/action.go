// Package gocode checks the Go in a grammar, and finds out what the generator
// needs to know about it.
package gocode

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
)

// Access is the most that an action may do to a value through one reference.
type Access uint8

const (
	Read   Access = iota
	Assign        // all of it, unconditionally, by a statement of the action's own block
	Change        // some of it, perhaps
	Escape        // anything, even later: its address is taken, or a closure holds it
)

// A Use is what an action does with one reference.
type Use struct {
	Statement int // of the action's own block
	Access    Access
	// Member is the f of $1.f, if any, which ends at MemberEnd.
	Member       string
	MemberEnd    int
	MemberAccess Access
}

// A Macro is one of bison's names for an act of the parser, used as Go could
// use no name of the grammar's own.
type Macro struct {
	Name       string
	Start, End int
}

// Facts describe an action.
type Facts struct {
	References []syntax.Reference
	Uses       []Use // by reference
	Macros     []Macro
	// Names are the identifiers that may be the driver's variables, under
	// some prefix.
	Names []string
	// Jumps: it has a label, a goto, or a break that leaves it.
	Jumps bool
	// Continues: control plainly reaches its end.
	Continues bool
	Problem   *Problem
}

// Analyze checks code, a block in braces.
func Analyze(code string) *Facts {
	facts := &Facts{References: syntax.Go.References(code), Continues: true}
	if strings.TrimSpace(code[1:len(code)-1]) == "" {
		return facts
	}
	// Placeholders have the length of their references, so offsets hold.
	text := []byte(code)
	for _, ref := range facts.References {
		for i := ref.Start; i < ref.End; i++ {
			text[i] = '_'
		}
	}
	parsed, problem := parse("package p;func _()", string(text), "")
	if problem != nil {
		facts.Problem = problem.reword(code, facts.References)
		return facts
	}
	body := parsed.Decls[0].(*ast.FuncDecl).Body
	a := &analysis{Facts: facts, parsed: parsed}
	a.Uses = make([]Use, len(a.References))
	for a.statement = range body.List {
		ast.PreorderStack(body.List[a.statement], nil, a.visit)
	}
	if a.found < len(a.References) && a.Problem == nil {
		a.Problem = &Problem{a.References[a.found].Start, 1, "a value cannot stand here", "separate it from the name or number next to it"}
	}
	if n := len(body.List); n > 0 {
		a.Continues = !a.Jumps && continues(body.List[n-1])
	}
	return facts
}

type analysis struct {
	*Facts
	parsed
	statement int
	found     int // references met so far
}

func (a *analysis) visit(node ast.Node, stack []ast.Node) bool {
	switch node := node.(type) {
	case *ast.LabeledStmt:
		a.Jumps = true
	case *ast.BranchStmt:
		leaves := node.Tok == token.BREAK && !slices.ContainsFunc(stack, isBreakable)
		a.Jumps = a.Jumps || leaves || node.Tok == token.GOTO
	case *ast.Ident:
		start := a.offset(node.Pos())
		if a.found < len(a.References) && a.References[a.found].Start == start && a.References[a.found].End == a.offset(node.End()) {
			a.noteUse(node, stack)
		} else {
			a.noteName(node, stack)
		}
	}
	return true
}

func isBreakable(node ast.Node) bool {
	switch node.(type) {
	case *ast.ForStmt, *ast.RangeStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.SelectStmt:
		return true
	}
	return false
}

func inClosure(stack []ast.Node) bool {
	return slices.ContainsFunc(stack, func(node ast.Node) bool { _, ok := node.(*ast.FuncLit); return ok })
}

func (a *analysis) noteUse(ref *ast.Ident, stack []ast.Node) {
	use := Use{Statement: a.statement, Access: access(ref, stack)}
	switch parent := stack[len(stack)-1].(type) {
	case *ast.SelectorExpr:
		if parent.X == ref {
			use.Member, use.MemberEnd = parent.Sel.Name, a.offset(parent.End())
			use.MemberAccess = access(parent, stack[:len(stack)-1])
		}
	case *ast.AssignStmt:
		if parent.Tok == token.DEFINE && slices.Contains(parent.Lhs, ast.Expr(ref)) && a.Problem == nil {
			a.Problem = &Problem{a.offset(parent.TokPos), 2, "the values of a rule exist already, and cannot be declared", "write = in place of :="}
		}
	case *ast.ValueSpec:
		if slices.Contains(parent.Names, ref) && a.Problem == nil {
			a.Problem = &Problem{a.offset(ref.Pos()), len(ref.Name), "the values of a rule exist already, and cannot be declared", "assign to it with ="}
		}
	}
	a.Uses[a.found] = use
	a.found++
}

// access judges by syntax alone, so it takes any selector for a method with a
// pointer receiver, and anything sliced for an array.
func access(value ast.Expr, stack []ast.Node) Access {
	if inClosure(stack) {
		return Escape
	}
	result, whole := Read, true
	for depth := len(stack) - 1; ; depth-- {
		switch parent := stack[depth].(type) {
		case *ast.ParenExpr:
			value = parent
			continue
		case *ast.SelectorExpr:
			value, result, whole = parent, Change, false
			continue
		case *ast.IndexExpr:
			if parent.X == value {
				value, whole = parent, false
				continue
			}
		case *ast.SliceExpr:
			if parent.X == value {
				return Change
			}
		case *ast.UnaryExpr:
			if parent.Op == token.AND {
				return Escape
			}
		case *ast.IncDecStmt:
			return Change
		case *ast.RangeStmt:
			if parent.X != value {
				return Change
			}
		case *ast.AssignStmt:
			if !slices.Contains(parent.Lhs, value) {
				break
			}
			if whole && depth == 0 && parent.Tok == token.ASSIGN {
				return Assign
			}
			return Change
		}
		return result
	}
}

func (a *analysis) noteName(name *ast.Ident, stack []ast.Node) {
	var macro ast.Node
	switch parent := stack[len(stack)-1].(type) {
	case *ast.SelectorExpr:
		if parent.Sel == name {
			return
		}
	case *ast.ExprStmt:
		if isStatementMacro(name.Name) {
			macro = name
		}
	case *ast.CallExpr:
		if name.Name == "YYRECOVERING" && parent.Fun == name && len(parent.Args) == 0 {
			macro = parent
		}
	}
	if macro != nil {
		a.Macros = append(a.Macros, Macro{name.Name, a.offset(macro.Pos()), a.offset(macro.End())})
		if leavesAction(name.Name) && inClosure(stack) && a.Problem == nil {
			a.Problem = &Problem{a.offset(name.Pos()), len(name.Name), name.Name + " cannot stand in a function literal", "return a result, and test it in the action"}
		}
		return
	}
	for _, suffix := range [...]string{"VAL", "Dollar", "S", "pt", "nt", "rcvr"} {
		if strings.HasSuffix(name.Name, suffix) {
			a.Names = append(a.Names, name.Name)
		}
	}
}

func isStatementMacro(name string) bool {
	return name == "yyerrok" || name == "yyclearin" || leavesAction(name)
}

func leavesAction(macro string) bool {
	return macro == "YYABORT" || macro == "YYACCEPT" || macro == "YYERROR" || macro == "YYNOMEM"
}

// continues reports whether go vet is sure to find the code after s reachable.
func continues(s ast.Stmt) bool {
	switch s := s.(type) {
	case *ast.AssignStmt, *ast.IncDecStmt, *ast.DeclStmt, *ast.RangeStmt:
		return true
	case *ast.IfStmt:
		return s.Else == nil
	case *ast.ExprStmt:
		if call, ok := s.X.(*ast.CallExpr); ok {
			name, ok := call.Fun.(*ast.Ident)
			return !ok || name.Name != "panic"
		}
	}
	return false
}
