%{
package main

import "fmt"
%}
%rule grow(X): X | grow(list(X)) ;
%%
s: grow('a') ;
