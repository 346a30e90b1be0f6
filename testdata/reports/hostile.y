// Names that would be markup in HTML, JSON or Graphviz if they were not escaped.
%token CLOSE "</script>" IMAGE "<img src=x onerror=alert(1)>" COMMENT "<!--"
%token SLASH "\\N\\" ENTITY "&lt;" RECORD "{a|b}" PLACE "{{data}}" WIDE "名前"
%%
text: text text | "</script>" '"' | '\\' '<' | '\'' text '\n'
    | IMAGE COMMENT | SLASH ENTITY RECORD PLACE WIDE ;
