package report

import (
	"slices"

	"github.com/anoa-parser/anoa/emit/pack"
	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
	"github.com/anoa-parser/anoa/yaccfront"
)

type jsonSummary struct {
	Rules        int `json:"rules"`
	States       int `json:"states"`
	ShiftReduce  int `json:"shift_reduce"`
	ReduceReduce int `json:"reduce_reduce"`
}

type jsonState struct {
	Symbol         *grammar.Symbol  `json:"symbol"`
	Kernel         []jsonItem       `json:"kernel"`
	Closure        []grammar.Symbol `json:"closure"`
	Shifts         []lalr.State     `json:"shifts"`
	Gotos          []lalr.State     `json:"gotos"`
	Reductions     []jsonReduction  `json:"reductions"`
	Errors         []grammar.Symbol `json:"errors"`
	Default        *grammar.RuleID  `json:"default"`
	ReadsLookahead bool             `json:"reads_lookahead"`
	Final          bool             `json:"final"`
}

type jsonItem struct {
	Rule grammar.RuleID `json:"rule"`
	Dot  int            `json:"dot"`
}

type jsonReduction struct {
	Rule      grammar.RuleID   `json:"rule"`
	Lookahead []grammar.Symbol `json:"lookahead"`
	Lost      []grammar.Symbol `json:"lost"`
}

type jsonConflict struct {
	State   lalr.State      `json:"state"`
	Token   grammar.Symbol  `json:"token"`
	Kind    string          `json:"kind"`
	Rule    grammar.RuleID  `json:"rule"`
	Earlier *grammar.RuleID `json:"earlier"`
	Text    string          `json:"text"`
}

type jsonDecision struct {
	State   lalr.State     `json:"state"`
	Token   grammar.Symbol `json:"token"`
	Rule    grammar.RuleID `json:"rule"`
	Outcome string         `json:"outcome"`
	Reason  string         `json:"reason"`
	Text    string         `json:"text"`
}

type jsonArray struct {
	Name    string  `json:"name"`
	Meaning string  `json:"meaning"`
	Type    string  `json:"type"`
	Bytes   int     `json:"bytes"`
	Values  []int32 `json:"values"`
}

func describeTable(o *object, spec *yaccfront.Spec, table *lalr.Table, describeState func(*lalr.Table, lalr.State) jsonState) {
	g, names := table.Grammar, symbolNames(table.Grammar)
	shiftReduce, reduceReduce := table.CountConflicts()
	o.field("summary", jsonSummary{len(g.Rules), len(table.States), shiftReduce, reduceReduce})
	describeGrammar(o, spec, table.Construction.Method.String())
	o.list("states", len(table.States), func(s int) any { return describeState(table, lalr.State(s)) })
	o.list("conflicts", len(table.Conflicts), func(i int) any {
		c := table.Conflicts[i]
		return jsonConflict{c.State, c.Token, c.Kind.String(), c.Rule, optional(c.Earlier), describeConflict(table, names, c)}
	})
	o.list("decisions", len(table.Decisions), func(i int) any {
		d := table.Decisions[i]
		reasons := [...]string{precedence.TokenHigher: "token_higher", precedence.RuleHigher: "rule_higher", precedence.SameLevel: "same_level"}
		return jsonDecision{d.State, d.Token, d.Rule, d.Outcome.String(), reasons[d.Reason], decisionReason(g, d)}
	})
	o.field("plain", measurePlain(table))
	arrays := pack.Pack(table).Arrays()
	o.list("compacted", len(arrays), func(i int) any {
		kind, _ := arrays[i].Type()
		return jsonArray{arrays[i].Name, arrays[i].Meaning, kind, arrays[i].Bytes(), nonNil(arrays[i].Values)}
	})
}

func describeState(table *lalr.Table, s lalr.State) jsonState {
	g, node, row := table.Grammar, &table.States[s], &table.Rows[s]
	symbolOf := func(target lalr.State) grammar.Symbol { return table.States[target].Symbol }
	state := jsonState{
		Symbol:     optional(node.Symbol),
		Kernel:     convert(node.Kernel, func(item grammar.Item) jsonItem { return describeItem(g, item) }),
		Closure:    convert(node.Gotos, symbolOf),
		Shifts:     slices.DeleteFunc(nonNil(node.Shifts), func(target lalr.State) bool { return !row.Shifts.Has(symbolOf(target)) }),
		Gotos:      nonNil(node.Gotos),
		Reductions: make([]jsonReduction, len(node.Reductions)),
		Errors:     nonNil(row.Errors),
		Default:    optional(row.Default), ReadsLookahead: row.NeedsLookahead, Final: table.IsFinal(s),
	}
	for i, reduction := range node.Reductions {
		won := row.Reductions[i].Lookahead
		state.Reductions[i] = jsonReduction{reduction.Rule, members(won), slices.DeleteFunc(members(reduction.Lookahead), won.Has)}
	}
	return state
}

func describeItem(g *grammar.Grammar, item grammar.Item) jsonItem {
	return jsonItem{g.RuleOf(item), g.Dot(item)}
}
