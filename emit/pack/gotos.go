package pack

import "slices"

// packGotos stores a column for each nonterminal that can lead to more than
// one state. A parser asks only for gotos that exist, so the columns overlap
// without a check, and a lookup has no branch.
func (p *Tables) packGotos() {
	t := p.table
	accept := t.Grammar.Accept()
	columns := make([]line, len(t.Grammar.Symbols)-int(accept))
	for s := range t.States {
		for _, target := range t.States[s].Gotos {
			n := t.States[target].Symbol - accept
			columns[n] = append(columns[n], cell{int32(s), int32(target)})
		}
	}
	p.gotoKeys = make([]int32, len(columns))
	for n, column := range columns {
		if len(column) > 0 && !slices.ContainsFunc(column, func(c cell) bool { return c.value != column[0].value }) {
			p.gotoKeys[n], columns[n] = -column[0].value, nil
		}
	}
	p.gotos = make([]int32, 1)
	for n, start := range displace(columns, -len(t.States), false) {
		if column := columns[n]; column != nil {
			p.gotoKeys[n] = int32(start + len(t.States))
			end := start + int(column[len(column)-1].index) + 1
			p.gotos = append(p.gotos, make([]int32, max(0, end-len(p.gotos)))...)
			for _, c := range column {
				p.gotos[start+int(c.index)] = c.value
			}
		}
	}
}
