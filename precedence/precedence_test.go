package precedence

import "testing"

func TestDecide(t *testing.T) {
	for _, c := range []struct {
		rule, token Precedence
		want        Decision
	}{
		{Precedence{}, Precedence{1, Left}, Decision{Undecided, Undeclared}},
		{Precedence{1, Left}, Precedence{}, Decision{Undecided, Undeclared}},
		{Precedence{1, Left}, Precedence{2, Nonassoc}, Decision{Shift, TokenHigher}},
		{Precedence{65, Right}, Precedence{1, Right}, Decision{Reduce, RuleHigher}},
		{Precedence{3, Left}, Precedence{3, Left}, Decision{Reduce, SameLevel}},
		{Precedence{3, Right}, Precedence{3, Right}, Decision{Shift, SameLevel}},
		{Precedence{3, Nonassoc}, Precedence{3, Nonassoc}, Decision{Error, SameLevel}},
		{Precedence{3, Unspecified}, Precedence{3, Unspecified}, Decision{Undecided, SameLevel}},
	} {
		if got := Decide(c.rule, c.token); got != c.want {
			t.Errorf("Decide(%v, %v) = %v, want %v", c.rule, c.token, got, c.want)
		}
	}
}
