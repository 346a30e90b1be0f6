package report

import (
	"io"
	"slices"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/classic"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront"
)

// Classes writes whether a grammar is LR(0), SLR(1), LALR(1), LR(1), LL(1) and
// operator precedence, each "no" with its first reason. A class is a property
// of the rules, so a conflict counts even if precedence settles it.
func Classes(w io.Writer, format Format, spec *yaccfront.Spec) error {
	classes, err := classify(spec.Grammar)
	if err != nil {
		return err
	}
	switch format {
	case Text:
		p := newPrinter(w, spec.Grammar)
		for _, c := range classes {
			p.text(c.Class)
			if p.spaces(len(operatorClass) + 2 - len(c.Class)); c.Member {
				p.line("yes")
			} else {
				p.line("no: ", visible(c.Reason))
			}
		}
		return p.flush()
	case JSON:
		o := newObject(w)
		o.list("classes", len(classes), func(i int) any { return classes[i] })
		return o.close()
	}
	return format.unsupported()
}

const operatorClass = "operator precedence"

type membership struct {
	Class  string `json:"class"`
	Member bool   `json:"member"`
	Reason string `json:"reason,omitempty"`
}

func classify(declared *grammar.Grammar) ([]membership, error) {
	symbols := slices.Clone(declared.Symbols)
	for i := range symbols {
		symbols[i].Precedence = precedence.Precedence{}
	}
	g := grammar.New(declared.Dialect, symbols, declared.NumTokens, declared.Rules)

	reasons, err := whyNotEachLR(g, declared)
	if err != nil {
		return nil, err
	}
	reasons = append(reasons, whyNotPredictive(g), whyNotOperatorPrecedence(declared))
	var classes []membership
	for i, class := range []string{"LR(0)", "SLR(1)", "LALR(1)", "LR(1)", "LL(1)", operatorClass} {
		classes = append(classes, membership{class, reasons[i] == "", reasons[i]})
	}
	return classes, nil
}

// whyNotEachLR returns a reason, or "", for each of the four LR classes. Each
// class holds the one before, and IELR has a conflict just if LR(1) has.
func whyNotEachLR(g, declared *grammar.Grammar) ([]string, error) {
	reasons := make([]string, 4)
	for i, method := range []grammar.Method{grammar.LR0, grammar.SLR, grammar.LALR, grammar.IELR} {
		table, err := lalr.Build(g, grammar.Construction{Method: method})
		if err != nil || len(table.Conflicts) == 0 {
			return reasons, err
		}
		reasons[i] = whyNotLR(table, table.Conflicts, declared)
		// Merging states never makes a shift/reduce conflict, so LR(1) has those of LALR.
		kept := slices.DeleteFunc(table.Conflicts, func(c lalr.Conflict) bool { return c.Kind != lalr.ShiftReduce })
		if method == grammar.LALR && len(kept) > 0 {
			reasons[i+1] = whyNotLR(table, kept, declared)
			break
		}
	}
	return reasons, nil
}

// whyNotLR describes the first conflict that the declared precedence leaves, or
// else the first of all. It names items: the state would have another number
// in the table that the reader has at hand.
func whyNotLR(table *lalr.Table, conflicts []lalr.Conflict, declared *grammar.Grammar) string {
	left := slices.IndexFunc(conflicts, func(c lalr.Conflict) bool {
		decision := precedence.Decide(declared.RulePrecedence(c.Rule), declared.Symbols[c.Token].Precedence)
		return c.Kind == lalr.ReduceReduce || decision.Outcome == precedence.Undecided
	})
	g, c, remark := table.Grammar, conflicts[max(left, 0)], ""
	if left < 0 {
		remark = "; precedence settles it"
	}
	complete := func(r grammar.RuleID) string {
		return "[" + g.ItemString(g.FirstItem(r)+grammar.Item(len(g.Rules[r].RHS))) + "]"
	}
	var rival string
	if c.Kind == lalr.ReduceReduce {
		rival = complete(c.Earlier)
	} else {
		rival = "[" + g.ItemString(table.States[table.Successor(c.State, c.Token)].Kernel[0]-1) + "]"
	}
	return c.Kind.String() + " conflict on " + g.Name(c.Token) + " between " + rival + " and " + complete(c.Rule) + remark
}

func whyNotPredictive(g *grammar.Grammar) string {
	table := classic.BuildPredictive(g)
	if len(table.Conflicts) == 0 {
		return ""
	}
	return explainCells(table, table.Conflicts[:1])[0].cause(table)
}

func whyNotOperatorPrecedence(g *grammar.Grammar) string {
	matrix := classic.BuildOperator(g)
	if matrix == nil {
		return whyNotOperator(g, classic.NonOperatorRules(g)[0])
	}
	if clashes := matrix.Clashes(); len(clashes) > 0 {
		left := slices.IndexFunc(clashes, func(c classic.Clash) bool { return !c.Settled })
		return describeClash(matrix, clashes[max(left, 0)])
	}
	return ""
}
