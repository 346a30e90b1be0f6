package emit

import (
	"strconv"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// fewCases is how many cases are always worth their space.
const fewCases = 300

// writeCases writes the switch over the rules. Within a case, the rule's
// length and gotos are constants, so the processor need not wait for tables.
func (w *writer) writeCases() {
	g := w.spec.Grammar
	var bodies []string // of the rules without code, in order
	rulesWith := make(map[string][]int)
	coded := 0
	for r, rule := range g.Rules {
		reduction := w.reductions[r]
		switch {
		case rule.LHS == g.Accept():
		case len(reduction.actions) > 0:
			coded++
			w.print("\tcase ", strconv.Itoa(r), ": // ", strings.TrimSpace(comment(g.RuleString(grammar.RuleID(r)))), "\n", w.caseStart(rule), reduction.before)
			for _, a := range reduction.actions {
				w.writeAction(a, "\t\t")
			}
			w.print(reduction.after, w.caseEnd(rule))
		default:
			body := w.caseStart(rule) + reduction.before + reduction.after + w.caseEnd(rule)
			if rulesWith[body] == nil {
				bodies = append(bodies, body)
			}
			rulesWith[body] = append(rulesWith[body], r)
		}
	}

	// In a large grammar with few actions, cases for the other rules would
	// outweigh the tables.
	all := len(bodies) <= max(fewCases, coded)
	for _, body := range bodies {
		if all || !w.reductions[rulesWith[body][0]].isEmpty() {
			w.writeCase(rulesWith[body])
			w.print(body)
		}
	}
	if !all {
		w.printYY("\tdefault:\n\t\tyyp += 1 - int(yyR2[yyn])\n\t\tyyn, yystate = int(yyR1[yyn]), int(yyLRGotoDef[yyR1[yyn]])\n")
	}
}

func (w *writer) caseStart(rule grammar.Rule) string {
	move := ""
	switch n := len(rule.RHS); {
	case n == 0:
		move = "\t\t" + w.prefix + "p++\n"
	case n == 2:
		move = "\t\t" + w.prefix + "p--\n"
	case n > 2:
		move = "\t\t" + w.prefix + "p -= " + strconv.Itoa(n-1) + "\n"
	}
	column, usual, _ := w.tables.GotoColumn(rule.LHS)
	if w.caseEnd(rule) != "" {
		return move + "\t\t" + w.prefix + "state = " + strconv.Itoa(int(usual)) + "\n"
	}
	return move + "\t\t" + w.prefix + "n, " + w.prefix + "state = " + strconv.Itoa(column) + ", " + strconv.Itoa(int(usual)) + "\n"
}

// caseEnd skips the search for a goto where there is only one.
func (w *writer) caseEnd(rule grammar.Rule) string {
	if _, _, always := w.tables.GotoColumn(rule.LHS); always && !w.spec.Settings.Locations && len(w.symbolCode) == 0 {
		return "\t\tgoto " + w.prefix + "stack\n"
	}
	return ""
}

func (w *writer) writeCase(numbers []int) {
	w.print("\tcase ")
	for i, n := range numbers {
		if i > 0 {
			w.print(", ")
		}
		w.print(strconv.Itoa(n))
	}
	w.print(":\n")
}

func (w *writer) writeAction(a enclosed, indent string) {
	if a.wrapped {
		w.print(indent, "switch 0 {\n", indent, "case 0:\n")
	}
	w.code(a.snippet)
	w.resume("")
	if a.wrapped {
		w.print(indent, "}\n")
	}
}

// symbolNumber extends the columns of the tokens to the nonterminals.
func (w *writer) symbolNumber(s grammar.Symbol) int {
	if w.spec.Grammar.IsToken(s) {
		return w.tables.Column(s)
	}
	return int(s) + 1
}

func (w *writer) writeDestructors() {
	var actions []*yaccfront.Action
	symbols := make(map[*yaccfront.Action][]int)
	for s, symbol := range w.spec.Symbols {
		if a := symbol.Destructor; a != nil {
			if symbols[a] == nil {
				actions = append(actions, a)
			}
			symbols[a] = append(symbols[a], w.symbolNumber(grammar.Symbol(s)))
		}
	}
	for _, a := range actions {
		w.writeCase(symbols[a])
		w.writeAction(enclosed{snippet: w.symbolCode[a]}, "")
	}
}

func (w *writer) writePrinters() {
	for s, symbol := range w.spec.Symbols {
		if symbol.Printer != nil {
			w.writeCase([]int{w.symbolNumber(grammar.Symbol(s))})
			w.print("\t\t__yyfmt__.Fprint(yyo, ", w.prefix, "LRVerb, ", strconv.Quote(" "+w.spec.Grammar.Name(grammar.Symbol(s))+" = "), ")\n")
			w.writeAction(enclosed{snippet: w.symbolCode[symbol.Printer]}, "")
		}
	}
}
