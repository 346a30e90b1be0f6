package report

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"iter"
	"slices"

	"github.com/anoa-parser/anoa/lalr/grammar"
)

// An object writes one JSON object, with a line for each field and for each
// element of a list. That suits diff and grep, and is a fraction of the size
// that full indentation would have.
type object struct {
	out     *bufio.Writer
	err     error
	fields  int
	encoded bytes.Buffer
	encoder *json.Encoder
}

func newObject(w io.Writer) *object {
	o := &object{out: bufio.NewWriterSize(w, 1<<16)}
	o.encoder = json.NewEncoder(&o.encoded)
	o.encoder.SetEscapeHTML(false)
	o.out.WriteString("{")
	return o
}

func (o *object) key(name string) {
	if o.fields++; o.fields > 1 {
		o.out.WriteString(",")
	}
	o.out.WriteString("\n  \"" + name + "\": ")
}

func (o *object) value(v any) {
	o.encoded.Reset()
	o.err = cmp.Or(o.err, o.encoder.Encode(v))
	o.out.Write(bytes.TrimSuffix(o.encoded.Bytes(), []byte("\n")))
}

func (o *object) field(name string, v any) {
	o.key(name)
	o.value(v)
}

// list writes a field whose value has n elements, and makes them one at a time.
func (o *object) list(name string, n int, element func(i int) any) {
	o.key(name)
	o.out.WriteString("[")
	for i := range n {
		if i > 0 {
			o.out.WriteString(",")
		}
		o.out.WriteString("\n    ")
		o.value(element(i))
	}
	if n > 0 {
		o.out.WriteString("\n  ")
	}
	o.out.WriteString("]")
}

func (o *object) close() error {
	o.out.WriteString("\n}\n")
	return cmp.Or(o.err, o.out.Flush())
}

// The slices that these return are never nil, which JSON would spell null.

func collect[T any](seq iter.Seq[T]) []T { return slices.AppendSeq([]T{}, seq) }

func members(set grammar.TokenSet) []grammar.Symbol { return collect(set.All()) }

func nonNil[T any](list []T) []T { return append([]T{}, list...) }

func convert[From, To any](list []From, f func(From) To) []To {
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = f(element)
	}
	return converted
}

// optional returns nil for NoSymbol, NoRule and NoState.
func optional[Index ~int32](i Index) *Index {
	if i < 0 {
		return nil
	}
	return &i
}
