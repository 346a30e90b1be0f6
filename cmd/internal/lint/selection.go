package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/anoa-parser/anoa/yaccfront/source"
)

// Names returns the name of every warning: this package's, then the front end's.
func Names() []string {
	return []string{
		"unused-token", "unreachable", "unproductive", "never-reduced", "useless-precedence",
		"useless-associativity", "unset-value", "cycle", "endless-reduction",
		"undefined-symbol", "default-action", "typed-action", "string-token", "token-name",
	}
}

// A Selection says which warnings to give. The zero value gives all.
type Selection struct {
	off      []string
	asErrors bool
}

// Set obeys one -W flag.
func (s *Selection) Set(word string) error {
	name, off := strings.CutPrefix(word, "no-")
	switch {
	case name == "error":
		s.asErrors = !off
	case word == "all":
		s.off = nil
	case word == "none":
		s.off = Names()
	case !slices.Contains(Names(), name):
		hint := source.Suggest(name, slices.Values(Names()))
		return fmt.Errorf("there is no such warning; %s", cmp.Or(hint, "the names are "+strings.Join(Names(), ", ")))
	case off:
		s.off = append(s.off, name)
	default:
		s.off = slices.DeleteFunc(s.off, func(other string) bool { return other == name })
	}
	return nil
}

// Apply drops the warnings that are off, and makes errors of the rest if asked.
func (s *Selection) Apply(diagnostics source.Diagnostics) (kept source.Diagnostics) {
	for _, d := range diagnostics {
		if d.Severity == source.Warning && slices.Contains(s.off, d.Name) {
			continue
		}
		if s.asErrors {
			d.Severity = source.Error
		}
		kept = append(kept, d)
	}
	return kept
}
