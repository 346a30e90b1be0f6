package emit

import (
	"cmp"
	"embed"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"github.com/anoa-parser/anoa/lalr/grammar"
	"github.com/anoa-parser/anoa/yaccfront"
)

// The templates are Go in which yy stands for the prefix.
//
//go:embed driver/*.tmpl
var templates embed.FS

// goStyleMaxDepth is the limit on nesting of api.style go.
const goStyleMaxDepth = 1_000_000

// driverData is what the templates can ask about. A parser holds only the
// parts for the features that its grammar uses.
type driverData struct {
	grammar.Traits
	Prefix, Parser      string
	GoStyle, Pull, Push bool
	Starts              []start
	Entries             []start // of the Go style: the first start symbol also has a plain Parse
	TokenMethods        []tokenMethod

	ParseParameters, ParseArguments string
	LexParameters, LexArguments     string

	NumRules, NumTokens int
	StateType           string
	Sparse, Sets        bool
	HighCodes           int
	OtherCodes          []coded
	UnknownCode         int

	Verbose, Custom, LAC bool
	Examples             []example
	Limited              bool
	Limit                string
	MaxDepth             int

	Locations, DefaultLocation bool
	Location, Merge            string

	Destructors, Printers, InitialAction bool
	Writer, Tracing                      string

	Recovers        bool // a rule has the error token
	Fails, NoMemory bool // an action says YYERROR, or YYNOMEM
	UsesVAL         bool
	ReachesBelow    bool // an action may write to the bottom of the stack
	Tidies          bool

	Lookahead, LookaheadLocation, DropLookahead string
	ShiftValue, ForgetTokens, ForgetLookahead   string
}

func (w *writer) driverData() driverData {
	g, settings := w.spec.Grammar, w.spec.Settings
	d := driverData{
		Traits: g.Dialect.Traits(),
		Prefix: w.prefix, Parser: w.prefixed("yyParserImpl"),
		GoStyle: settings.GoStyle, Pull: settings.Pull, Push: settings.Push,
		Starts: w.starts, TokenMethods: w.tokenMethods(),

		NumRules: len(g.Rules), NumTokens: len(w.codes.tokens), StateType: "uint16",
		Sparse: w.hasArray("Chk"), Sets: w.hasArray("LRSets"),
		HighCodes: w.codes.highStart, OtherCodes: w.codes.others, UnknownCode: w.spec.Symbols[grammar.Undefined].Code,

		Verbose: settings.Messages == yaccfront.VerboseMessages || settings.Messages == yaccfront.DetailedMessages,
		Custom:  settings.Messages == yaccfront.CustomMessages,
		LAC:     settings.LAC, Examples: w.examples,
		Limited: settings.MaxDepth > 0 || settings.GoStyle, Limit: strconv.Itoa(settings.MaxDepth),
		MaxDepth: cmp.Or(settings.MaxDepth, goStyleMaxDepth),

		Locations: settings.Locations, DefaultLocation: settings.LocationType == "",
		Location: w.locationType(), Merge: w.mergeFunction(),

		Destructors: w.hasDestructors(), Printers: w.hasPrinters(), InitialAction: w.initialAction != nil,
		Writer: "yyo", Tracing: w.prefixed("yyDebug >= 2"),

		Recovers: slices.ContainsFunc(g.Rules, func(r grammar.Rule) bool { return slices.Contains(r.RHS, grammar.Error) }),
		Fails:    w.usesMacro(yaccfront.Fail), NoMemory: w.usesMacro(yaccfront.NoMemory),
		UsesVAL: w.anyAction(namesValues) ||
			slices.ContainsFunc(w.reductions, func(r reduction) bool { return strings.Contains(r.after, w.prefix+"VAL") }),
		ReachesBelow: len(w.values.everywhere) > 0,
		Tidies:       w.tidies(),

		DropLookahead: w.dropLookahead(),
	}
	if len(w.table.States) > math.MaxUint16 {
		d.StateType = "int32"
	}
	d.ParseParameters, d.ParseArguments = parameters(settings.ParseParameters)
	d.LexParameters, d.LexArguments = parameters(settings.LexParameters)
	d.Lookahead, d.LookaheadLocation = w.lookahead()
	shifted := w.values.shifted().sorted()
	d.ShiftValue = w.assignAll(w.prefixed("yyS[yyp]"), d.Lookahead, shifted)

	if settings.GoStyle {
		d.Parser, d.Limit, d.Tracing = w.prefixed("yyParser"), w.prefixed("yyrcvr.limit"), w.prefixed("yyrcvr.Trace != nil")
		d.Entries = []start{w.starts[0]}
		if d.Entries[0].Name = ""; len(w.starts) > 1 {
			d.Entries = append(d.Entries, w.starts...)
		}
		stored := make(fieldSet)
		for _, method := range d.TokenMethods {
			stored[field(method.Field)] = true
		}
		d.ForgetTokens = w.assignAll("values[i]", w.prefixed("yyLRZero"), shifted)
		d.ForgetLookahead = w.assignAll(w.prefixed("p.token.yyLRValue"), w.prefixed("yyLRZero"), stored.sorted())
	}
	return d
}

func (w *writer) assignAll(to, from string, fields []field) string {
	var b strings.Builder
	for _, f := range fields {
		w.assign(&b, to, from, f)
	}
	return strings.TrimSpace(b.String())
}

// driver returns the formatted driver, with comments where code is to be inserted.
func (w *writer) driver() (string, error) {
	style := "dropin"
	if w.spec.Settings.GoStyle {
		style = "gostyle"
	}
	text := `{{template "` + style + `" .}}{{template "support" .}}{{template "run" .}}`
	for _, name := range []string{style, "support", "run", "recover"} {
		data, err := templates.ReadFile("driver/" + name + ".go.tmpl")
		if err != nil {
			return "", err
		}
		text += string(data)
	}
	// Our imports never take the prefix.
	if w.prefix != "yy" {
		text = strings.NewReplacer("__yy", "__yy", "yy", w.prefix).Replace(text)
	}
	parsed, err := template.New("driver").Parse(text)
	if w.planned.Wait(); err != nil {
		return "", err
	}
	var b strings.Builder
	if err := parsed.Execute(&b, w.driverData()); err != nil {
		return "", err
	}
	return topFrame().format(b.String())
}

func (w *writer) writeDriver(driver string) {
	inserts := map[string]func(){
		"cases":       w.writeCases,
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
