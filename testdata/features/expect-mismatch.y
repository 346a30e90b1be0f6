%{
package main

import "fmt"
%}
%expect 2
%%
s: 'a' | 'i' s | 'i' s 'e' s ;
