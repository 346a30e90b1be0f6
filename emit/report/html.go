package report

import (
	"embed"
	"html"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/anoa-parser/anoa/lalr"
	"github.com/anoa-parser/anoa/yaccfront"
)

//go:embed page
var pageFiles embed.FS

// writePage writes page/page.html with its style, its scripts and the data,
// from which the scripts draw each view when it is asked for.
func writePage(w io.Writer, spec *yaccfront.Spec, table *lalr.Table) error {
	var data strings.Builder
	o := newObject(&data)
	o.encoder.SetEscapeHTML(true) // without "<", no name can end the script element
	describeTable(o, spec, table, abridgeState)
	describeForPage(o, spec, table)
	if err := o.close(); err != nil {
		return err
	}
	// A Replacer does not look into what it has put in.
	_, err := strings.NewReplacer(
		"{{title}}", html.EscapeString(visible(filepath.Base(spec.File.Name))),
		"{{style}}", embedded("*.css"),
		"{{script}}", embedded("*.js"),
		"{{data}}", data.String(),
	).WriteString(w, embedded("page.html"))
	return err
}

// embedded returns the files of the page that match a pattern, in order of name.
func embedded(pattern string) string {
	var all strings.Builder
	names, _ := fs.Glob(pageFiles, "page/"+pattern) // the patterns are well-formed
	for _, name := range names {
		text, _ := pageFiles.ReadFile(name) // it was just listed
		all.Write(text)
	}
	return all.String()
}
