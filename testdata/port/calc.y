/* A desk calculator, as a first course would write it. */
%{
#include <math.h>
#define YYSTYPE double
int yylex(void); /* ends with %} in a comment */
const char *closer = "%}";
%}

%token NUM
%left '+' '-'
%left '*' '/'
%precedence NEG

%%
input: %empty | input line ;

line: '\n'
    | exp '\n'      { printf("%g\n", $1); }
    | error '\n'    { yyerrok; }
    ;

exp: NUM
   | exp '+' exp        { $$ = $1 + $3; }
   | exp '-' exp        { $$ = $1 - $3; }
   | exp '*' exp        { $$ = $1 * $3; /* may overflow */ }
   | exp '/' exp
       {
         if ($3)
           $$ = $1 / $3;
         else
           {
             yyerror("division by zero");
             YYERROR;
           }
       }
   | '-' exp %prec NEG  { $$ = -$2; }
   | '(' { depth++; /* { */ } exp ')' { depth--;
                                        $$ = $3; }
   | '|' exp '|'        { $$ = fabs($2); // or `abs`
                        }
   ;
%%
int main(void) { return yyparse(); /* */ }
