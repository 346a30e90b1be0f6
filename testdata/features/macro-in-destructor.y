%{
package main

import "fmt"
%}
%destructor { YYABORT } 'a'
%%
s: 'a' ;
