package syntax

// Participle takes some microseconds and two kilobytes for each token, which
// would be a third of a run. Nearly all of a grammar is bare lists of symbols
// and rules of symbols and actions, so those take a shortcut to the tree that
// participle would build. Anything else, and every mistake, is left to it.

// parsePlain returns the Body of an item, or nil if it is not plain.
func parsePlain(name string, tokens []Token) Body {
	switch name {
	case "":
		return plainRule(tokens)
	case "%token", "%type", "%left", "%right", "%nonassoc", "%start":
		return plainSymbols(tokens)
	case "%{":
		return &Prologue{tokens[0]}
	case "%union":
		if len(tokens) == 1 && tokens[0].Type == Code {
			return &Blocks{Blocks: tokens}
		}
	}
	return nil
}

// symbolRun returns the symbols that tokens starts with.
func symbolRun(tokens []Token) []Token {
	n := 0
	for n < len(tokens) && tokens[n].Type == Symbol {
		n++
	}
	return tokens[:n:n]
}

func plainSymbols(tokens []Token) Body {
	body := &Symbols{}
	for len(tokens) > 0 {
		switch tokens[0].Type {
		case Tag:
			body.Entries, tokens = append(body.Entries, Entry{Tag: tokens[0]}), tokens[1:]
		case Symbol:
			run := symbolRun(tokens)
			body.Entries, tokens = append(body.Entries, Entry{Symbols: run}), tokens[len(run):]
		default:
			return nil
		}
	}
	return body
}

func plainRule(tokens []Token) Body {
	if len(tokens) < 2 || tokens[0].Type != Head || tokens[1].Value != ":" {
		return nil
	}
	rule := &Rule{Head: tokens[0]}
	rule.First, tokens = plainElements(tokens[2:])
	for len(tokens) > 0 {
		if tokens[0].Value != "|" {
			return nil
		}
		alternative := Alternative{Bar: tokens[0]}
		alternative.Elements, tokens = plainElements(tokens[1:])
		rule.Rest = append(rule.Rest, alternative)
	}
	return rule
}

// plainElements reads as much of an alternative as is plain.
func plainElements(tokens []Token) (elements []Element, rest []Token) {
	for len(tokens) > 0 {
		if run := symbolRun(tokens); len(run) > 0 {
			elements, tokens = append(elements, Element{Symbols: run}), tokens[len(run):]
		} else if tokens[0].Type == Code {
			elements, tokens = append(elements, Element{Action: &Action{Code: tokens[0]}}), tokens[1:]
		} else if tokens[0].Value == "%prec" && len(symbolRun(tokens[1:])) > 0 {
			elements, tokens = append(elements, Element{Remark: &Remark{Directive: tokens[0], Argument: tokens[1]}}), tokens[2:]
		} else {
			break
		}
	}
	for len(tokens) > 0 && tokens[0].Value == ";" {
		tokens = tokens[1:]
	}
	return elements, tokens
}
