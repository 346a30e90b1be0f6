package syntax

import "github.com/anoa-parser/anoa/yaccfront/source"

// A File is a grammar file. The struct tags below are its syntax.
type File struct {
	Language Language
	Items    []Item
	Mark     Token // the first %%
	Epilogue Token
}

// An Item is a declaration or a rule.
type Item struct {
	// Name is the directive in its usual spelling, "%{", or "" for a rule.
	Name  string
	First Token
	Span  source.Span
	Body  Body
}

// A Body is what follows the directive of an Item: one of the types below.
type Body interface{ body() }

func (*Prologue) body()     {}
func (*Symbols) body()      {}
func (*SymbolCode) body()   {}
func (*Blocks) body()       {}
func (*Define) body()       {}
func (*Option) body()       {}
func (*ErrorExample) body() {}
func (*Rule) body()         {}
func (*Template) body()     {}

// Prologue is %{ … %}.
type Prologue struct {
	Code Token `parser:"@Verbatim"`
}

// Symbols follows %token, %nterm, %type, %start and the precedence directives.
type Symbols struct {
	Entries []Entry `parser:"(@@ | ',')*"`
}

// An Entry is a part of a list of symbols. Plain symbols come in runs, here
// and in an [Element], because participle's cost is in its choices.
type Entry struct {
	Symbols []Token `parser:"  @(Symbol+)"`
	Tag     Token   `parser:"| @Tag"`    // of the symbols after it
	Number  Token   `parser:"| @Number"` // of the symbol before it
	Term    *Term   `parser:"| @@"`
}

// SymbolCode follows %destructor and %printer.
type SymbolCode struct {
	Code    Token   `parser:"@Code"`
	Targets []Token `parser:"@((Symbol | Tag | ',')+)"`
}

// Blocks follows %union, %code, %initial-action and the parameter directives.
type Blocks struct {
	Qualifier Token   `parser:"@Symbol?"`
	Blocks    []Token `parser:"@(Code+)"`
}

// Define follows %define.
type Define struct {
	Variable Token `parser:"@Symbol"`
	Value    Token `parser:"@(Symbol | Code | Number)?"`
}

// Option follows the directives that take a string, a number or nothing.
type Option struct {
	Value Token `parser:"'='? @(Symbol | Number)?"`
}

// ErrorExample follows %error.
type ErrorExample struct {
	Symbols []Token `parser:"@((Symbol | Head)+) ':'"`
	Message Token   `parser:"@Symbol"`
}

// A Rule is a name and its alternatives.
type Rule struct {
	Head  Token `parser:"@Head"`
	Label Token `parser:"@Label? ':'"`
	RightSides
}

// A Template follows %rule or %inline.
type Template struct {
	Inline     bool        `parser:"(@'%inline' | '%rule')?"`
	Head       Token       `parser:"@(Symbol | Head | Trimmed)"`
	Parameters []Parameter `parser:"('(' @@ (',' @@)* ')')?"`
	Tag        Token       `parser:"@Tag? ':'"`
	RightSides
}

// A Parameter stands for a symbol in a Template.
type Parameter struct {
	Name Token `parser:"@Symbol"`
}

// RightSides holds alternatives. Semicolons are optional, and may repeat.
type RightSides struct {
	First []Element     `parser:"@@* ';'*"`
	Rest  []Alternative `parser:"@@*"`
}

// An Alternative is one right side.
type Alternative struct {
	Bar      Token     `parser:"@'|'"`
	Elements []Element `parser:"@@* ';'*"`
}

// Alternatives returns every right side. The first has head for its Bar.
func (r RightSides) Alternatives(head Token) []Alternative {
	return append([]Alternative{{head, r.First}}, r.Rest...)
}

// An Element is a part of a right side.
type Element struct {
	Symbols []Token `parser:"  @(Symbol+)"`
	Action  *Action `parser:"| (?! '|' | ';' | EOF) ( @@"`
	Term    *Term   `parser:"| @@"`
	Comma   Token   `parser:"| @','"` // which bison skips
	Remark  *Remark `parser:"| @@ )"`
}

// A Term is a symbol with a label, or the use of a template: list(x), x*.
type Term struct {
	Symbol    Token      `parser:"@(Trimmed | Symbol)"`
	Arguments []Argument `parser:"('(' @@ (',' @@)*"`
	Close     Token      `parser:" @')')?"`
	Suffixes  []Token    `parser:"(@(('?' | '*' | '+')+))?"`
	Label     Token      `parser:"@Label?"`
}

// An Argument is a Term given to a template, perhaps with its type.
type Argument struct {
	Term *Term `parser:"@@"`
	Tag  Token `parser:"@Tag?"`
}

// IsCall reports whether t uses a template.
func (t *Term) IsCall() bool { return len(t.Arguments)+len(t.Suffixes) > 0 }

// Span returns the place of t, without its label.
func (t *Term) Span() source.Span {
	span := SpanOf(t.Symbol)
	switch {
	case len(t.Suffixes) > 0:
		span.End = SpanOf(t.Suffixes[len(t.Suffixes)-1]).End
	case len(t.Arguments) > 0:
		span.End = SpanOf(t.Close).End
	}
	return span
}

// An Action is code in a rule.
type Action struct {
	Code  Token `parser:"(@Code | '=' @Code)"`
	Label Token `parser:"@Label?"`
}

// A Remark says something of its rule, or gives a type to the template before
// it or else to the action after it.
type Remark struct {
	Tag       Token `parser:"  @Tag"`
	Directive Token `parser:"| @'%empty' | @('%prec' | '%=' | '%dprec' | '%merge' | '%expect' | '%expect-rr' | '%expect_rr' | '%?')"`
	Argument  Token `parser:"  @(Symbol | Number | Tag | Code)"`
}
