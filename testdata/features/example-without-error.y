%{
package main

import "fmt"
%}
%error 'a' : "never"
%%
s: 'a' 'b' ;
