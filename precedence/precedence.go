// Package precedence decides between shifting a token and reducing by a rule,
// given what %left, %right, %nonassoc and %precedence say about the two.
package precedence

// A Level is the position of a precedence declaration, counted from 1.
// Higher levels bind tighter. Zero means that nothing was declared.
type Level int32

// Associativity says what happens between a rule and a token of one level.
type Associativity uint8

const (
	Unspecified Associativity = iota // %precedence
	Left                             // %left
	Right                            // %right
	Nonassoc                         // %nonassoc
)

// String returns the directive that declares a.
func (a Associativity) String() string {
	return [...]string{"%precedence", "%left", "%right", "%nonassoc"}[a]
}

// Precedence is what one declaration gives to its tokens. A rule borrows the
// Precedence of a token.
type Precedence struct {
	Level         Level
	Associativity Associativity
}

// Declared reports whether p comes from a declaration.
func (p Precedence) Declared() bool { return p.Level != 0 }

// An Outcome is what the parser is to do.
type Outcome uint8

const (
	Undecided Outcome = iota // the conflict stands
	Shift
	Reduce
	Error // the input is rejected
)

func (o Outcome) String() string {
	return [...]string{"undecided", "shift", "reduce", "error"}[o]
}

// A Reason is the ground for an Outcome.
type Reason uint8

const (
	Undeclared  Reason = iota // the rule or the token has no level
	TokenHigher               // the token binds tighter than the rule
	RuleHigher                // the rule binds tighter than the token
	SameLevel                 // the associativity of the level applies
)

// A Decision is an Outcome with its Reason.
type Decision struct {
	Outcome Outcome
	Reason  Reason
}

// Decide chooses between reducing by a rule and shifting a token.
func Decide(rule, token Precedence) Decision {
	switch {
	case !rule.Declared() || !token.Declared():
		return Decision{Undecided, Undeclared}
	case token.Level > rule.Level:
		return Decision{Shift, TokenHigher}
	case token.Level < rule.Level:
		return Decision{Reduce, RuleHigher}
	}
	outcomes := [...]Outcome{Unspecified: Undecided, Left: Reduce, Right: Shift, Nonassoc: Error}
	return Decision{outcomes[token.Associativity], SameLevel}
}
