%glr-parser
%expect-rr 1
%code {
typedef union { int number; char *name; } YYSTYPE;
}
%token <name> ID
%type <number> statement expression declaration
%%
statement: expression %dprec 1 %merge <pick>
         | declaration %dprec 2 %merge <pick>
         | %?{ strict } '!' { $$ = @2.first_line; }
         ;
expression: ID { $$ = 1; } ;
declaration: ID { $$ = 2; } ;
