%{
package main

import "fmt"
%}
%define api.style go
%type <int> s
%token <string> A
%%
s: A ;
