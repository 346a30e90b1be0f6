package syntax

import (
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// A form is the syntax of one kind of Item.
type form struct {
	parse func(*lexer.PeekingLexer) (Body, error)
	usage string // what follows the directive, for messages
}

// parserFor returns a function that parses a T. It builds its parser when
// first called, since most grammars use few forms.
func parserFor[T any, P interface {
	*T
	Body
}]() func(*lexer.PeekingLexer) (Body, error) {
	parser := sync.OnceValue(func() *participle.Parser[T] {
		return participle.MustBuild[T](participle.Lexer(definition{}), participle.UseLookahead(0))
	})
	return func(tokens *lexer.PeekingLexer) (Body, error) {
		body, err := parser().ParseFromLexer(tokens)
		return P(body), err
	}
}

// forms maps the Name of each kind of Item to its syntax.
var forms = sync.OnceValue(func() map[string]form {
	all := make(map[string]form)
	add := func(parse func(*lexer.PeekingLexer) (Body, error), usage string, names ...string) {
		for _, name := range names {
			all[name] = form{parse, usage}
		}
	}
	symbols, blocks, option := parserFor[Symbols](), parserFor[Blocks](), parserFor[Option]()
	add(parserFor[Rule](), "name: symbols { action } | symbols ;", "")
	add(parserFor[Prologue](), "code %}", "%{")
	add(parserFor[Template](), "name(A, B) <type>: symbols { action } ;", "%rule", "%inline")
	add(parserFor[SymbolCode](), "{ code } symbol <type>", "%destructor", "%printer")
	add(parserFor[Define](), "variable value", "%define")
	add(parserFor[ErrorExample](), `symbols : "message"`, "%error")
	add(symbols, `<type> NAME number "alias"`, "%token")
	add(symbols, "<type> name", "%type", "%nterm")
	add(symbols, "name", "%start")
	add(symbols, "'+' NAME", "%left", "%right", "%nonassoc", "%precedence")
	add(blocks, "{ name type }", "%union", "%struct", "%param", "%parse-param", "%lex-param")
	add(blocks, "{ code }", "%code", "%initial-action")
	add(option, "number", "%expect", "%expect-rr")
	add(option, `"text"`, "%name-prefix", "%file-prefix", "%output", "%language", "%skeleton", "%require")
	add(option, "", "%header", "%debug", "%locations", "%pure-parser", "%error-verbose", "%token-table", "%verbose",
		"%yacc", "%no-lines", "%glr-parser", "%nondeterministic-parser", "%default-prec", "%no-default-prec")
	return all
})

// Usage returns an example of the item with the given Name.
func Usage(name string) string { return strings.TrimSpace(name + " " + forms()[name].usage) }

// Spelling returns the usual spelling of a directive.
func Spelling(directive string) string {
	directive = strings.ReplaceAll(directive, "_", "-")
	switch directive {
	case "%term":
		return "%token"
	case "%binary":
		return "%nonassoc"
	case "%=":
		return "%prec"
	case "%defines":
		return "%header"
	case "%fixed-output-files":
		return "%yacc"
	}
	return directive
}

// VariableName returns today's name for a variable that bison has renamed.
func VariableName(variable string) string {
	switch variable {
	case "api.push_pull":
		return "api.push-pull"
	case "api.tokens.prefix":
		return "api.token.prefix"
	case "filename_type":
		return "api.filename.type"
	case "lex_symbol":
		return "api.token.constructor"
	case "location_type":
		return "api.location.type"
	case "lr.default-reductions":
		return "lr.default-reduction"
	case "lr.keep-unreachable-states", "lr.keep_unreachable_states":
		return "lr.keep-unreachable-state"
	case "namespace", "package":
		return "api." + variable
	case "parser_class_name":
		return "api.parser.class"
	case "abstract", "annotations", "extends", "final", "implements", "public", "strictfp":
		return "api.parser." + variable
	case "position_type":
		return "api.position.type"
	case "stype":
		return "api.value.type"
	}
	return variable
}

// IsRemark reports whether a directive may stand within a rule.
func IsRemark(directive string) bool {
	switch Spelling(directive) {
	case "%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr", "%?":
		return true
	}
	return false
}
