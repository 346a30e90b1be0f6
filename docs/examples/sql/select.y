%{
package sql
%}

%define api.style go
%define api.location.type {Span}
%define api.location.merge {cover}
%define api.token.prefix {tok}

%token <string> Name "name" Text "string"
%token <int>    Number "number"
%token Select "SELECT" From "FROM" Where "WHERE" Order "ORDER" By "BY" Desc "DESC" As "AS"
%token And "AND" Or "OR" Not "NOT"

%type <[]*Select> script
%type <*Select>   select
%type <Column>    column
%type <Ordering>  ordering
%type <Expr>      expr

%left "OR"
%left "AND"
%precedence "NOT"
%nonassoc '=' '<' '>'
%left '+' '-'
%left '*' '/'

// Inlining lets each operator keep its own precedence.
%inline operator <string>
	: "OR" { $$ = "OR" } | "AND" { $$ = "AND" }
	| '=' { $$ = "=" } | '<' { $$ = "<" } | '>' { $$ = ">" }
	| '+' { $$ = "+" } | '-' { $$ = "-" } | '*' { $$ = "*" } | '/' { $$ = "/" }
	;

%rule commas(X) <[]X>: separated_nonempty_list(',', X) ;
%rule order_by <[]Ordering>: "ORDER" "BY" commas(ordering) { $$ = $3 } ;

%%

script
	: %empty
	| script select ';'  { $$ = append($1, $2) }
	| script error ';'   { $$ = $1; yyerrok }
	;

select
	: "SELECT" commas(column)[columns] "FROM" Name[table] preceded("WHERE", expr)?[where] order_by?[order]
		{ $$ = &Select{Span: @$, Columns: $columns, Table: $table, Where: $where, Order: $order} }
	;

column
	: '*'                         { $$.Expr = &Ident{@1, "*"} }
	| expr preceded("AS", Name)?  { $$ = Column{$1, $2} }
	;

ordering: expr "DESC"? { $$ = Ordering{$1, $2} } ;

expr
	: Name                { $$ = &Ident{@$, $1} }
	| Number              { $$ = &Literal{@$, $1} }
	| Text                { $$ = &Literal{@$, $1} }
	| "NOT" expr          { $$ = &Operation{@$, "NOT", []Expr{$2}} }
	| expr operator expr  { $$ = &Operation{@$, $2, []Expr{$1, $3}} }
	| '(' expr ')'        { $$ = $2 }
	| '(' error ')'       { $$ = &Bad{@$} }
	;
