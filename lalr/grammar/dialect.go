package grammar

// A Dialect settles the points on which goyacc and bison act differently.
type Dialect uint8

const (
	Goyacc Dialect = iota
	Bison
)

func (d Dialect) String() string { return [...]string{"goyacc", "bison"}[d] }

// DialectNamed returns the dialect whose String is name.
func DialectNamed(name string) (Dialect, bool) {
	for _, d := range []Dialect{Goyacc, Bison} {
		if d.String() == name {
			return d, true
		}
	}
	return Goyacc, false
}

// Traits lists every point on which the dialects differ. Code asks for the
// trait that concerns it, never for the dialect.
type Traits struct {
	// Reading the grammar.

	// StringsAreCharacters: "+" is the token '+' unless it is an alias.
	StringsAreCharacters bool
	// CodesByPosition: the n'th named token has the code 57346+n, whatever
	// codes others were given. Otherwise codes follow the highest one given.
	CodesByPosition bool
	// StrictRules: these are errors and not warnings: a type clash in a
	// default action, a nonterminal that derives nothing, an undeclared
	// token after %prec.
	StrictRules bool
	// MidRuleHasRuleType: an untagged $$ in a mid-rule action has the type
	// of the rule. Otherwise it is an error.
	MidRuleHasRuleType bool
	// NameIsFirstOnRight: $name is the first such symbol on the right side.
	// Otherwise it may be the left side, and must be unambiguous.
	NameIsFirstOnRight bool
	// UntypedValuesAreInts: without %union or api.value.type a value is an
	// int. Otherwise it is a struct.
	UntypedValuesAreInts bool
	// TypeMayRepeat: a symbol may be given the same type twice.
	TypeMayRepeat bool

	// Filling the table.

	// PairwiseConflicts: each reduction in turn, kernel items first, meets
	// the action that has won so far, even an error made by %nonassoc.
	// Otherwise precedence is applied first, in rule order.
	PairwiseConflicts bool
	// DefaultByEarliestToken: of two reductions that are equally common in a
	// state, the default is the one with the earlier token, not rule.
	DefaultByEarliestToken bool
	// NonassocIsAnAction: an error made by %nonassoc counts as an action of
	// its state: the state reads a lookahead, and if the token is error, it
	// has no default reduction.
	NonassocIsAnAction bool
	// KeepsUnreachableStates: states that resolution cuts off stay.
	KeepsUnreachableStates bool

	// Parsing.

	// DiscardsInPlace: after discarding a token, recovery stays in its
	// state. Otherwise it pops, and shifts error again.
	DiscardsInPlace bool
	// ErrorHasLookaheadValue: the value of error is the lookahead's.
	// Otherwise it is the top of the stack when the error was found.
	ErrorHasLookaheadValue bool
	// LexerStartsRecovery: the error token, returned by the lexer, starts
	// recovery without a message. Otherwise it is an ordinary token.
	LexerStartsRecovery bool
	// RereadsNegativeEnd: a negative code ends the input, but is not kept
	// as the lookahead, so the lexer is called again.
	RereadsNegativeEnd bool
	// ProseMessages: "syntax error, unexpected end of file", where the end
	// may be expected. Otherwise "syntax error: unexpected $end".
	ProseMessages bool
}

// Traits returns how d acts.
func (d Dialect) Traits() Traits {
	return [...]Traits{
		Goyacc: {
			StringsAreCharacters:   true,
			CodesByPosition:        true,
			StrictRules:            true,
			MidRuleHasRuleType:     true,
			NameIsFirstOnRight:     true,
			TypeMayRepeat:          true,
			PairwiseConflicts:      true,
			DefaultByEarliestToken: true,
			NonassocIsAnAction:     true,
			KeepsUnreachableStates: true,
			DiscardsInPlace:        true,
			RereadsNegativeEnd:     true,
		},
		Bison: {
			UntypedValuesAreInts:   true,
			ErrorHasLookaheadValue: true,
			LexerStartsRecovery:    true,
			ProseMessages:          true,
		},
	}[d]
}
