// A parser keeps nothing of its last parse, and needs no new memory for the next.
// It has enough types for the parser to clear values one by one.
%{
package main

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

type (
	a *int
	b *int
	c *int
	d *int
	e *int
	f *int
	g *int
)

var one = new(int)
%}
%define api.style go
%token <*int> X
%type <a> top
%type <b> nest
%type <c> first
%type <d> second
%type <e> third
%type <f> fourth
%type <g> fifth
%%
top: nest dropped { $$ = a($1) } ;
nest: X first { $$ = $1 } | '(' nest second ')' { $$ = $2 } ;
first: %empty { $$ = one } ;
second: third fourth { $$ = d($1) } ;
third: %empty { $$ = one } ;
fourth: %empty { $$ = one } ;
dropped: fifth fifth ;
fifth: %empty { $$ = one } ;
%%
// pointers counts what a value refers to, other than the parser's own stacks.
func pointers(v reflect.Value) (count int) {
	switch v.Kind() {
	case reflect.Struct:
		for i := 0; i < v.NumField(); i++ {
			count += pointers(v.Field(i))
		}
	case reflect.Array, reflect.Slice:
		for i := 0; i < v.Len(); i++ {
			count += pointers(v.Index(i))
		}
	case reflect.Pointer, reflect.Interface:
		if !v.IsNil() && v.Elem().Kind() == reflect.Struct {
			return pointers(v.Elem())
		} else if !v.IsNil() {
			return 1
		}
	}
	return count
}

func main() {
	var p yyParser
	l := &lexer{value: func(tok *yyToken, c byte) int {
		if c == 'x' {
			return tok.X(one)
		}
		return int(c)
	}}
	deep := strings.Repeat("(", 40) + "x" + strings.Repeat(")", 40)
	for _, input := range []string{"((x))", "((x)", "((x)!", deep, deep[:60], "x"} {
		l.input, l.at = input, 0
		result, err := p.Parse(l)
		fmt.Println(result != nil, err == nil, pointers(reflect.ValueOf(p)))
	}
	fmt.Println(testing.AllocsPerRun(10, func() {
		l.input, l.at = deep, 0
		p.Parse(l)
	}))
}
