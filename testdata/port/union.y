%union value {
  int count, *counts;   // two at once
  unsigned long long int big;
  const char *name; char text[16];
  struct node *type, *type_;
  double matrix[ROWS][2];
  int (*compare)(const void *, const void *);
  unsigned flag : 1;
  struct { int first, last; Symbol *symbol; } range;
  struct pair { long key; } *pair;
  union { float single; _Bool yys; };
#ifdef WIDE
  wchar_t letter;
#else
  char letter;
#endif
  OTHER_MEMBERS
}
%token <count> NUMBER
%token <name> NAME
%type <type> node
%type <range> range
%type <range.first> first
%type <undeclared> other
%destructor { free($$); } <name>
%printer { } <*> <>
%%
node: '(' node ')' { $$ = $2; }
    | range        { $$ = NULL; }
    | first        { $$ = $1; }
    | NAME <count>{ $$ = 1; } NUMBER { $<count>$ = $2 + $3; $<type>$ = $<type>0; }
    ;
range: '[' range ']' { $$ = $2; } | other { $$ = range_of($1); } ;
first: NUMBER { $$ = $1; } ;
other: %empty { $$ = 0; } ;
