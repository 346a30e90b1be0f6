%{
package main

import "fmt"
%}
%%
s: 'a' %dprec 1 ;
