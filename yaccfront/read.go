// Package yaccfront reads grammar files, in the syntax of goyacc and of bison
// together, into a [Spec].
package yaccfront

import (
	"sync"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// Options override what a file says.
type Options struct {
	Prefix string
	// Defines maps the variables of %define to their values.
	Defines map[string]string
}

// Read returns the Spec of a file, with its warnings, or nil and as many
// errors as can be found.
func Read(file *source.File, options Options) (*Spec, source.Diagnostics) {
	r := &reader{file: file, options: options, spec: &Spec{File: file}, facts: make(map[string]*gocode.Facts)}
	r.parse()
	if r.problems.Failed() {
		r.checkLoneActions()
		return nil, r.problems.Sorted()
	}
	r.readSettings()
	r.readProgram()
	r.readUnion()
	r.declareSymbols()
	r.draftRules()
	r.layRules()
	r.readErrorExamples()
	r.readSymbolCode()
	r.checkSymbols()
	r.settleValues()
	r.assignCodes()
	if !r.problems.Failed() {
		r.number()
	}
	if r.problems.Failed() {
		return nil, r.problems.Sorted()
	}
	return r.spec, r.problems.Sorted()
}

// A reader holds what the passes of Read hand to one another.
type reader struct {
	file     *source.File
	options  Options
	problems source.Diagnostics
	spec     *Spec

	tree    *syntax.File
	facts   map[string]*gocode.Facts // by the text of an action
	actions []syntax.Token           // every block of code that may be an action

	dialect grammar.Dialect
	traits  grammar.Traits
	switches
	symbolTable
	valueTable
	expansion
	productions []*production
	examples    [][]*symbol // of each ErrorExample
}

func (r *reader) isGo() bool { return r.tree.Language == syntax.Go }

// parse reads the tree and, meanwhile, the Go in the actions.
func (r *reader) parse() {
	scanned := syntax.Scan(r.file)
	var beside sync.WaitGroup
	if scanned.Language == syntax.Go && len(scanned.Errors) == 0 {
		beside.Go(func() { r.analyzeActions(scanned.Tokens) })
	}
	r.tree, r.problems = syntax.Parse(r.file, scanned)
	beside.Wait()
}

func (r *reader) analyzeActions(tokens []syntax.Token) {
	inRules := false
	for _, t := range tokens {
		switch {
		case t.Type == syntax.Head || t.Type == syntax.Directive && !syntax.IsRemark(t.Value):
			inRules = t.Type == syntax.Head
		case t.Type == syntax.Code && inRules && r.facts[t.Value] == nil:
			r.facts[t.Value] = gocode.Analyze(t.Value)
			fallthrough
		case t.Type == syntax.Code && inRules:
			r.actions = append(r.actions, t)
		}
	}
}

// checkLoneActions reports the mistakes in Go of a file that did not parse.
func (r *reader) checkLoneActions() {
	for _, t := range r.actions {
		r.reportGo(syntax.SpanOf(t).Start, r.facts[t.Value].Problem)
	}
}

// reportGo reports a problem, if there is one, in the code at start.
func (r *reader) reportGo(start source.Pos, problem *gocode.Problem) bool {
	if problem != nil {
		r.problems.Errorf(source.SpanOf(start+source.Pos(problem.Offset), problem.Length), "%s", problem.Message).Hint = problem.Hint
	}
	return problem != nil
}

// codeOf returns a token as Code, less a margin at each end.
func codeOf(t syntax.Token, margin int) Code {
	return Code{source.Pos(t.Pos.Offset + margin), t.Value[margin : len(t.Value)-margin]}
}
