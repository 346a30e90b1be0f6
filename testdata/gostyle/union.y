%{
package main

import "fmt"
%}
%define api.style go
%union { n int }
%%
s: 'a' ;
