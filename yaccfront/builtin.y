// The built-in templates. An instance without a type loses these actions.
%%

%rule option(X) <X>
	: %empty
	| X
	;

// $present stands in for option where X has no value and tags are types.
%rule $present(X)
	: %empty
	| X { $$ = true }
	;

%rule list(X) <[]X>
	: %empty
	| list(X) X { $$ = append($1, $2) }
	;

%rule nonempty_list(X) <[]X>
	: X { $$ = nil; $$ = append($$, $1) }
	| nonempty_list(X) X { $$ = append($1, $2) }
	;

%rule separated_list(Separator, X) <[]X>
	: %empty
	| separated_nonempty_list(Separator, X)
	;

%rule separated_nonempty_list(Separator, X) <[]X>
	: X { $$ = nil; $$ = append($$, $1) }
	| separated_nonempty_list(Separator, X) Separator X { $$ = append($1, $3) }
	;

%rule preceded(Opening, X) <X>
	: Opening X { $$ = $2 }
	;

%rule terminated(X, Closing) <X>
	: X Closing
	;

%rule delimited(Opening, X, Closing) <X>
	: Opening X Closing { $$ = $2 }
	;
