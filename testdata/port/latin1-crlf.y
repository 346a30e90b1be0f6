/* Café */
%token A
%%
s: A { puts("naïve");
       } ;
