// Precedence, %nonassoc, conflicts of both kinds, aliases and error recovery.
%token NUM ID IF "if" ELSE "else" ASSIGN ":="
%nonassoc '<'
%left '+'
%%
program: %empty | program stmt ;
stmt: ID ":=" expr ';'
    | "if" expr stmt
    | "if" expr stmt "else" stmt
    | error ';'
    ;
expr: expr '<' expr | expr '+' expr | NUM | ID | call ;
call: ID | ID '(' ')' | '(' error ')' ;
