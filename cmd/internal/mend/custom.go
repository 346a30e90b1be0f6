package mend

import (
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/precedence"
)

// A custom is how most languages treat an operator. It is only a first guess,
// which the user is asked to check.
type custom struct {
	rank          int // higher binds tighter
	associativity precedence.Associativity
}

const (
	assignmentRank = iota
	conditionalRank
	orRank
	andRank
	notRank
	comparisonRank
	unknownRank
	sumRank
	productRank
	prefixRank
	powerRank
	postfixRank
)

func customOf(token grammar.SymbolInfo) custom {
	spellings := [...]string{
		assignmentRank:  "= := += -= assign",
		conditionalRank: "? question",
		orRank:          "|| | or oror",
		andRank:         "&& & and andand",
		comparisonRank:  "== != <> < <= > >= eq ne neq lt le leq gt ge geq",
		sumRank:         "+ - plus minus add sub",
		productRank:     "* / % times star mul mult div divide slash mod",
		powerRank:       "^ ** pow power",
		postfixRank:     "( [ . -> ++ -- lparen lbracket dot",
	}
	for rank, words := range spellings {
		if !isSpelt(token, words) {
			continue
		}
		if rank == assignmentRank || rank == conditionalRank || rank == powerRank {
			return custom{rank, precedence.Right}
		}
		return custom{rank, precedence.Left}
	}
	return custom{unknownRank, precedence.Left}
}

func prefixCustomOf(token grammar.SymbolInfo) custom {
	if isSpelt(token, "not") {
		return custom{notRank, precedence.Unspecified}
	}
	return custom{prefixRank, precedence.Unspecified}
}

func isSpelt(token grammar.SymbolInfo, words string) bool {
	return slices.ContainsFunc(strings.Fields(words), func(word string) bool {
		return strings.EqualFold(word, strings.Trim(token.Name, `'"`)) || strings.EqualFold(word, strings.Trim(token.Alias, `"`))
	})
}
