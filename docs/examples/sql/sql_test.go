package sql

import "fmt"

func show(e Expr) string {
	switch e := e.(type) {
	case *Ident:
		return e.Name
	case *Literal:
		return fmt.Sprintf("%#v", e.Value)
	case *Operation:
		text := "(" + e.Operator
		for _, operand := range e.Operands {
			text += " " + show(operand)
		}
		return text + ")"
	}
	return "?"
}

func Example() {
	const text = "select a + 2 * b as c from t where not a = 1 and b < 'x' order by c desc, a;"
	statements, _ := Parse(text)
	s := statements[0]
	fmt.Println(show(s.Columns[0].Expr), s.Columns[0].Alias, s.Table, s.Order[0].Descending, s.Order[1].Descending)
	where := s.Where.Where()
	fmt.Printf("%s from %q\n", show(s.Where), text[where.Start:where.End])
	// Output:
	// (+ a (* 2 b)) c t true false
	// (AND (NOT (= a 1)) (< b "x")) from "not a = 1 and b < 'x'"
}

func Example_errors() {
	statements, problems := Parse("select from t; select (1 +) from u; select * from v order a; select * from w; select 'oops")
	for _, s := range statements {
		fmt.Println(show(s.Columns[0].Expr), "from", s.Table)
	}
	for _, p := range problems {
		fmt.Println(p.Span, p.Err)
	}
	// Output:
	// ? from u
	// * from w
	// {7 11} syntax error: unexpected FROM, expecting name, string, number, NOT, '*' or '('
	// {26 27} syntax error: unexpected ')', expecting name, string, number, NOT or '('
	// {58 59} syntax error: unexpected name, expecting BY
	// {85 86} this string is never closed
}
