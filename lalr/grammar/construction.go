package grammar

// A Construction says which table to build for a grammar. The zero value asks
// for LALR(1).
type Construction struct {
	Method            Method
	DefaultReductions DefaultReductions
	// KeepUnreachable keeps the states that conflict resolution cuts off,
	// also in a dialect that would remove them.
	KeepUnreachable bool
}

// A Method is a way to find the states and the lookaheads of an LR parser.
type Method uint8

const (
	LALR Method = iota
	LR0
	SLR
	IELR
	LR1 // canonical
)

func (m Method) String() string { return [...]string{"lalr", "lr0", "slr", "ielr", "lr1"}[m] }

// MethodNamed returns the method whose String is name.
func MethodNamed(name string) (Method, bool) {
	for m := LALR; m <= LR1; m++ {
		if m.String() == name {
			return m, true
		}
	}
	return LALR, false
}

// DefaultReductions says which states may reduce on a token for which they
// have no action.
type DefaultReductions uint8

const (
	UsualDefaults      DefaultReductions = iota // AcceptingDefaults for LR1, else MostDefaults
	MostDefaults                                // all but those that shift error
	ConsistentDefaults                          // those with one reduction and no shift
	AcceptingDefaults                           // none
)
