package lalr

import (
	"math"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// chooseDefault picks the default reduction of s, and notes whether anything
// is left for a lookahead to decide. Actions can observe both.
func (t *Table) chooseDefault(s State, traits grammar.Traits) {
	row := &t.Rows[s]
	// A state that can shift error must find errors itself.
	catchesErrors := row.Shifts.Has(grammar.Error) ||
		traits.NonassocIsAnAction && slices.Contains(row.Errors, grammar.Error)
	defaults := t.Construction.DefaultReductions
	switch {
	case len(row.Reductions) == 0 || catchesErrors || defaults == grammar.AcceptingDefaults:
		row.Default = grammar.NoRule
	case t.consistent(s):
		row.Default = row.Reductions[0].Rule
	case defaults == grammar.MostDefaults:
		row.Default = t.commonestReduction(row, traits)
	default:
		row.Default = grammar.NoRule
	}

	row.NeedsLookahead = row.Shifts.Len() > 0 ||
		len(row.Errors) > 0 && (row.Default != grammar.NoRule || traits.NonassocIsAnAction) ||
		slices.ContainsFunc(row.Reductions, func(r Reduction) bool {
			return r.Rule != row.Default && r.Lookahead.Len() > 0
		})
}

func (t *Table) commonestReduction(row *Row, traits grammar.Traits) grammar.RuleID {
	best, most := Reduction{Rule: grammar.NoRule}, 0
	for _, r := range row.Reductions {
		count := r.Lookahead.Len()
		winsTie := count == most && count > 0 && traits.DefaultByEarliestToken &&
			t.earliestMention(r.Lookahead) < t.earliestMention(best.Lookahead)
		if count > most || winsTie {
			best, most = r, count
		}
	}
	return best.Rule
}

func (t *Table) earliestMention(tokens grammar.TokenSet) int {
	earliest := math.MaxInt
	for token := range tokens.All() {
		earliest = min(earliest, t.Grammar.Symbols[token].Mention)
	}
	return earliest
}
