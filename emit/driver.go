package emit

import (
	"cmp"
	"embed"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// In the templates yy stands for the prefix.
//
//go:embed driver/*.tmpl
var templates embed.FS

// goStyleMaxDepth is the limit on nesting of api.style go.
const goStyleMaxDepth = 1_000_000

func itoa[N ~int | ~int32](n N) string { return strconv.Itoa(int(n)) }

// when returns text, or "" unless the condition holds.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// features returns which parts of the driver the grammar needs. A parser holds
// no others.
func (w *writer) features() map[string]bool {
	g, s := w.spec.Grammar, w.spec.Settings
	traits := g.Dialect.Traits()
	return map[string]bool{
		"DiscardsInPlace":        traits.DiscardsInPlace,
		"ErrorHasLookaheadValue": traits.ErrorHasLookaheadValue,
		"LexerStartsRecovery":    traits.LexerStartsRecovery,
		"ProseMessages":          traits.ProseMessages,
		"RereadsNegativeEnd":     traits.RereadsNegativeEnd,

		"GoStyle": s.GoStyle, "Apart": w.lvalIsApart(), "Pull": s.Pull, "Push": s.Push,
		"Sets": w.hasArray("LRSets"), "OtherCodes": len(w.codes.others) > 0,

		"Verbose": s.Messages == yaccfront.VerboseMessages || s.Messages == yaccfront.DetailedMessages,
		"Custom":  s.Messages == yaccfront.CustomMessages, "LAC": s.LAC, "Examples": len(w.examples) > 0,

		"Locations": s.Locations, "DefaultLocation": s.LocationType == "", "DefaultMerge": s.LocationMerge == "",
		"Placed": s.GoStyle && s.LocationType == "",

		"Destructors": w.hasDestructors(), "Printers": w.hasPrinters(), "InitialAction": w.initialAction != nil,
		"Fails": w.usesMacro(yaccfront.Fail), "NoMemory": w.usesMacro(yaccfront.NoMemory),
		"Recovers": slices.ContainsFunc(g.Rules, func(r grammar.Rule) bool { return slices.Contains(r.RHS, grammar.Error) }),

		"UsesVAL":      w.anyAction(namesValues) || w.asides[whole] || w.exact,
		"ReachesBelow": len(w.values.everywhere) > 0, "Tidies": w.tidies(),
	}
}

// texts returns the pieces of Go that the templates leave open.
func (w *writer) texts(methods []settings) settings {
	s, shifted := w.spec.Settings, w.values.shifted.sorted()
	t := settings{
		"Depth":    cmp.Or(when(len(w.spec.Values.Fields) > 2, "16"), "15"),
		"SetSize":  itoa(w.tables.SetSize()),
		"NumRules": itoa(len(w.spec.Rules)), "NumTokens": itoa(len(w.codes.tokens)), "FirstState": itoa(w.starts[0].state),
		"StateType": cmp.Or(when(len(w.table.States) > math.MaxUint16, "int32"), "uint16"),
		"HighCodes": when(w.codes.high != nil, itoa(w.codes.highStart)), "UnknownCode": itoa(w.spec.Symbols[grammar.Undefined].Code),
		"Location": w.locationType(), "Merge": w.mergeFunction(), "DropLookahead": w.dropLookahead(), "Writer": "yyo",

		"Parser": w.prefixed("yyParserImpl"), "Tracing": w.prefixed("yyDebug >= 2"), "Pending": w.prefixed("yyrcvr.char"),
		"Limit": when(s.MaxDepth > 0, itoa(s.MaxDepth)),
	}
	t["ParseParameters"], t["ParseArguments"] = parameters(s.ParseParameters)
	t["LexParameters"], t["LexArguments"] = parameters(s.LexParameters)
	t["Lookahead"], t["LookaheadLocation"] = w.lookahead()
	t["ShiftValue"] = w.assignAll(w.prefixed("yyS[yyp]"), t["Lookahead"], shifted)
	t["Asides"] = ""
	for _, f := range slices.Sorted(maps.Keys(w.asides)) {
		if f != whole && !w.exact {
			t["Asides"] += w.asideName(f) + " := " + member(w.prefix+"LRZero", string(f)) + "\n_ = " + w.asideName(f) + "\n"
		}
	}
	if !s.GoStyle {
		return t
	}

	t["Parser"], t["Tracing"], t["Pending"] = w.prefixed("yyParser"), w.prefixed("yyrcvr.Trace != nil"), w.prefixed("yytoken")
	t["Limit"], t["MaxDepth"] = w.prefixed("yyrcvr.limit"), itoa(cmp.Or(s.MaxDepth, goStyleMaxDepth))
	var tests []string
	for _, start := range w.starts {
		tests = append(tests, "state == "+itoa(start.after))
	}
	t["IsStart"] = strings.Join(tests, " || ")
	stored := make(fieldSet)
	for _, method := range methods {
		stored[field(method["Field"])] = true
	}
	t["ForgetTokens"] = w.assignAll("values[depth]", w.prefixed("yyLRZero"), shifted)
	t["ForgetLookahead"] = w.assignAll(w.prefixed("p.token.yyLRValue"), w.prefixed("yyLRZero"), stored.sorted())
	return t
}

func (w *writer) assignAll(to, from string, fields []field) string {
	var b strings.Builder
	for _, f := range fields {
		w.assign(&b, to, from, f)
	}
	return b.String()
}

// driver returns the formatted driver, with comments where code is to be inserted.
func (w *writer) driver() (string, error) {
	w.planned.Wait()
	e := &expander{parts: make(map[string][]string), lists: map[string][]settings{"Starts": w.startFunctions(), "TokenMethods": w.tokenMethods()}}
	for _, t := range w.codes.others {
		e.lists["OtherCodes"] = append(e.lists["OtherCodes"], settings{"Code": itoa(t.Code), "Column": itoa(t.Column)})
	}
	for _, x := range w.examples {
		e.lists["Examples"] = append(e.lists["Examples"], settings{"State": itoa(x.State), "Column": itoa(x.Column), "Message": x.Message})
	}
	all := w.texts(e.lists["TokenMethods"])
	for name, needed := range w.features() {
		all[name] = when(needed, "yes")
	}
	e.scopes = []settings{all}

	style := cmp.Or(when(w.spec.Settings.GoStyle, "gostyle"), "dropin")
	for _, name := range []string{style, "messages", "support", "run", "recover"} {
		data, err := templates.ReadFile("driver/" + name + ".go.tmpl")
		if err != nil {
			return "", err
		}
		text := string(data)
		if w.prefix != "yy" { // which our imports never take
			text = strings.NewReplacer("__yy", "__yy", "yy", w.prefix).Replace(text)
		}
		e.define(text)
	}
	e.expand([]string{"//use " + style, "", "//use support", "", "//use run"}, "")

	// Only these features bring in the user's types, or fields to align.
	if e.holds("GoStyle || Push || Locations || Custom || ParseParameters || LexParameters") || len(e.lists["TokenMethods"]) > 0 {
		return topFrame().format(e.out.String())
	}
	return e.out.String(), nil
}

func (w *writer) writeDriver(driver string) {
	inserts := map[string]func(){
		"cases":       w.writeCases,
		"follow":      w.writeFollowLabel,
		"endings":     w.writeEndings,
		"destructors": w.writeDestructors,
		"printers":    w.writePrinters,
		"initial":     func() { w.writeAction(enclosed{w.initialAction, true}, "\t") },
	}
	w.print("\n")
	for line := range strings.Lines(driver) {
		if name, ok := strings.CutPrefix(strings.TrimSpace(line), "//insert "); ok {
			inserts[name]()
		} else {
			w.print(line)
		}
	}
}
