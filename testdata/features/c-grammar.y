%{
#include <stdio.h>
%}
%%
s: 'a' ;
