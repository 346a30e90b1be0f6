package emit

import (
	"cmp"
	"slices"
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
	w.countEndings()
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
			w.print(w.share(reduction.after, w.caseEnd(rule)))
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
		w.printYY("\tdefault:\n\t\tif yyR2[-yyn] == 0 {\n")
		w.print("\t", strings.ReplaceAll(w.pushState(), "\n\t", "\n\t\t"), "\t\t}\n")
		w.printYY("\t\tyyp += 1 - int(yyR2[-yyn])\n\t\tyyn = int(yyR1[-yyn])\n\t\tyystate = int(yyLRGotoDef[yyn])\n")
	}
}

// An ending is the statements after an action, and where they lead.
type ending struct{ after, end string }

func (w *writer) countEndings() {
	w.endingUses = make(map[ending]int)
	for r, reduction := range w.reductions {
		if reduction.after != "" && len(reduction.actions) > 0 {
			w.endingUses[ending{reduction.after, w.caseEnd(w.spec.Grammar.Rules[r])}]++
		}
	}
}

// share returns the ending of a case, or a jump to it if many cases have it.
// That takes a fifth off the time to compile a large parser.
func (w *writer) share(after, end string) string {
	e := ending{after, end}
	if w.endingUses[e] < 4 {
		return after + end
	}
	i := slices.Index(w.endings, e)
	if i < 0 {
		i, w.endings = len(w.endings), append(w.endings, e)
	}
	return "\t\tgoto " + w.prefix + "LREnding" + strconv.Itoa(i+1) + "\n"
}

func (w *writer) writeFollowLabel() {
	if slices.ContainsFunc(w.endings, func(e ending) bool { return e.end == "" }) {
		w.printYY("yyLRFollow:\n")
	}
}

func (w *writer) writeEndings() {
	for i, e := range w.endings {
		w.print("\n", w.prefix, "LREnding", strconv.Itoa(i+1), ":\n")
		for line := range strings.Lines(e.after + cmp.Or(e.end, w.prefixed("\t\tgoto yyLRFollow\n"))) {
			w.print(line[1:])
		}
	}
}

// pushState is for an empty rule, which makes the stack grow as a shift does.
func (w *writer) pushState() string {
	text := "\t\tif yyp+1 >= len(yyS) {\n\t\t\tgoto yyLRFull\n\t\t}\n"
	if w.spec.Settings.GoStyle {
		text += "\t\tif yyp < yyLRKept {\n\t\t\tyyLRKept = yyLRSave(yyLRStates, yyp, yyLRKept)\n\t\t}\n"
	}
	return w.prefixed(text + "\t\tyyLRStates[yyp] = yyLRState(yystate)\n")
}

func (w *writer) caseStart(rule grammar.Rule) string {
	move := ""
	switch n := len(rule.RHS); {
	case n == 0:
		move = w.pushState() + "\t\t" + w.prefix + "p++\n"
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
