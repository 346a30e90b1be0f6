package main

import "strings"

func Example() {
	calculate(strings.NewReader("2 * -(3 + 4)\n-2 - 3\n1 + * 2\n)\n8 / 4 / 2"))
	// Output:
	// -14
	// -5
	// 3:5: syntax error: unexpected '*', expecting NUMBER or '-' or '('
	// 4:1: syntax error: unexpected ')', expecting NUMBER or '-' or '\n' or '('
	// 1
}
