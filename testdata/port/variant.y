%require "3.2"
%language "c++"
%define api.namespace {sum::syntax}
%define api.value.type variant
%define api.token.constructor
%define api.token.prefix {TOK_}
%define api.prefix {sum}
%define api.location.type {sum::span}
%code requires {
  #include <memory>
  auto raw = R"x(} */ `)x";
}
%param { sum::driver& driver }
%parse-param { int *errors } { std::string type }
%lex-param { scanner }
%initial-action { @$.initialize(&driver.file); }
%initial-action { driver.reset(); }
%token END 0 "end of file"
%token <long> NUMBER
%token <int64_t> OFFSET
%token <std::string> WORD
%nterm <std::unique_ptr<sum::Node>> item
%nterm <std::vector<
          std::unique_ptr<sum::Node>>> items
%nterm <std::vector<int>> numbers
%printer { yyo << $$; } <long>
%printer { yyo << '+' << $$; } <int64_t>
%%
items: %empty {} | items item { $$ = std::move($1); $$.push_back(std::move($2)); } ;
item[out]: '(' item[in] ')' { $out = std::move($in); }
    | NUMBER OFFSET { $out = sum::make($NUMBER + $OFFSET); }
    | WORD numbers { *errors += 1; if (yychar == TOK_END) YYACCEPT; }
    ;
numbers: '[' ']' { $$ = {}; } ;
