package yaccfront

import (
	"maps"
	"strconv"

	"github.com/anoa-parser/anoa/yaccfront/internal/gocode"
	"github.com/anoa-parser/anoa/yaccfront/internal/syntax"
	"github.com/anoa-parser/anoa/yaccfront/source"
)

// readErrorExamples reads each %error, once all symbols are known.
func (r *reader) readErrorExamples() {
	for _, item := range r.tree.Items {
		body, ok := item.Body.(*syntax.ErrorExample)
		if !ok {
			continue
		}
		var symbols []*symbol
		for _, t := range body.Symbols {
			// An example must not change the order of the tokens.
			s := r.named[syntax.Quoted(t)]
			if s == nil || s.inline {
				r.problems.Errorf(syntax.SpanOf(t), "no rule has the symbol %s", t.Value).Hint = source.Suggest(t.Value, maps.Keys(r.named))
			}
			symbols = append(symbols, s)
		}
		message := body.Message.Value
		if !syntax.IsName(body.Message) {
			message = strconv.Quote(syntax.Text(body.Message))
		} else if !gocode.IsName(message) {
			r.problems.Errorf(syntax.SpanOf(body.Message), "the message must be a string or a Go name").Mend("put it in double quotes")
		}
		r.examples = append(r.examples, symbols)
		r.spec.ErrorExamples = append(r.spec.ErrorExamples, ErrorExample{Span: item.Span, Message: message})
	}
}
