/* Adds up lengths, such as 2 km + 3 * 150 m. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
static double metres_in(const char *unit);
%}

%define parse.error detailed
%union {
  double number;
  const char *name;
}
%token <number> NUMBER "number"
%token <name> UNIT "unit"
%type <number> length
%left '+' '-'
%right '*'

%%
lines: %empty
     | lines length '\n' { printf("%g m\n", $2); }
     | lines error '\n'  { yyerrok; }
     ;

length: NUMBER UNIT
        {
          double factor = metres_in($2);
          if (factor == 0) { yyerror("unknown unit"); YYERROR; }
          $$ = $1 * factor;
        }
      | length '+' length { $$ = $1 + $3; }
      | length '-' length { $$ = $1 - $3; }
      | NUMBER '*' length { $$ = $1 * $3; }
      ;
%%
#include <ctype.h>
#include <string.h>

static double metres_in(const char *unit) {
  return !strcmp(unit, "m") ? 1 : !strcmp(unit, "km") ? 1000 : !strcmp(unit, "mi") ? 1609.344 : 0;
}

int yylex(void) {
  static char word[16];
  int c;
  while ((c = getchar()) == ' ') continue;
  if (!isalnum(c)) return c == EOF ? YYEOF : c;
  ungetc(c, stdin);
  if (isdigit(c)) return scanf("%lf", &yylval.number) == 1 ? NUMBER : YYUNDEF;
  yylval.name = word;
  return scanf("%15[a-zA-Z]", word) == 1 ? UNIT : YYUNDEF;
}

void yyerror(const char *message) { puts(message); }

int main(void) { return yyparse(); }
