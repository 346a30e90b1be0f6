%{
package json

type member struct {
	name  string
	value any
}
%}

%define api.style go
%define api.token.prefix {tok}

%token <string>  String "string"
%token <float64> Number "number"
%token True "true" False "false" Null "null"

%type <any>    value
%type <member> member

%rule enclosed(Open, X, Close) <[]X>: Open separated_list(',', X) Close { $$ = $2 } ;

%%

value
	: String   { $$ = $1 }
	| Number   { $$ = $1 }
	| "true"   { $$ = true }
	| "false"  { $$ = false }
	| "null"   { $$ = nil }
	| enclosed('[', value, ']')  { $$ = append([]any{}, $1...) }
	| enclosed('{', member, '}')[members] {
		object := make(map[string]any, len($members))
		for _, m := range $members {
			object[m.name] = m.value
		}
		$$ = object
	}
	;

member: String ':' value { $$ = member{$1, $3} } ;
