%name-prefix="sql"
%token if else 300 range "for each" main init
%token len len_ string-literal a.b a_b _ sqlParse
%left func
%%
s: if s else[otherwise] { $$ = $if + $otherwise; }
 | range main init len len_ _ sqlParse %prec func
 | string-literal a.b a_b { $$ = $[a.b]; $$ += len; yyerror("no"); }
 | "init"
 ;
