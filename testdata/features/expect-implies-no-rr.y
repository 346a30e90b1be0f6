%{
package main

import "fmt"
%}
%expect 0
%%
s: t | u ;
t: 'a' ;
u: 'a' ;
