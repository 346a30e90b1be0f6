package emit

import (
	"slices"
	"strconv"

	"github.com/anoa-parser/anoa/emit/pack"
	"github.com/anoa-parser/anoa/lalr/grammar"
)

func (w *writer) writeTables() {
	g, settings := w.spec.Grammar, w.spec.Settings
	arrays := append(w.arrays, pack.Array{Name: "LRLow", Meaning: "the column of the token with each code", Values: w.codes.low})
	if w.codes.high != nil {
		arrays = append(arrays, pack.Array{Name: "LRHigh", Meaning: "the same for the codes from " + strconv.Itoa(w.codes.highStart), Values: w.codes.high})
	}
	if prose := g.Dialect.Traits().ProseMessages; prose || settings.LAC || settings.GoStyle {
		tokens := slices.Clone(w.codes.tokens)
		if prose {
			slices.SortFunc(tokens, func(a, b coded) int { return int(a.symbol - b.symbol) })
		}
		var order []int32
		for _, t := range tokens {
			if t.symbol > grammar.Undefined || t.symbol == grammar.End && (prose || settings.GoStyle) {
				order = append(order, int32(t.Column))
			}
		}
		arrays = append(arrays, pack.Array{Name: "LROrder", Meaning: "the tokens that a message may expect, in order", Values: order})
	}
	if w.hasDestructors() || w.hasPrinters() {
		symbols := make([]int32, len(w.table.States))
		for s := 1; s < len(symbols); s++ {
			symbols[s] = int32(w.symbolNumber(w.table.States[s].Symbol))
		}
		arrays = append(arrays, pack.Array{Name: "LRSymbols", Meaning: "the symbol that leads to each state", Values: symbols})
	}
	for _, a := range arrays {
		typ, _ := a.Type()
		w.print("\n// ", w.prefix, a.Name, " holds ", a.Meaning, ".\n")
		w.writeNumbers(a.Name, typ, a.Values)
	}
}

func (w *writer) writeNumbers(name, typ string, values []int32) {
	w.print("var ", w.prefix, name, " = [...]", typ, "{")
	for line := range slices.Chunk(values, 20) {
		separator := "\n\t"
		for _, value := range line {
			w.out = append(strconv.AppendInt(append(w.out, separator...), int64(value), 10), ',')
			separator = " "
		}
	}
	if len(values) > 0 {
		w.print("\n")
	}
	w.print("}\n")
}

func (w *writer) hasArray(name string) bool {
	return slices.ContainsFunc(w.arrays, func(a pack.Array) bool { return a.Name == name })
}
