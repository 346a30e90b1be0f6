%{
package main

import "fmt"
%}
%glr-parser
%%
s: 'a' ;
