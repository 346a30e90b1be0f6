package pack

import "slices"

// packGotos gives each nonterminal its commonest target as a default, and
// overlaps the columns of the other gotos.
func (p *Tables) packGotos() {
	t := p.table
	accept := t.Grammar.Accept()
	entries := make([]int32, len(t.States))
	p.gotoDefaults = make([]int32, len(t.Grammar.Symbols)-int(accept))
	for s := range t.States {
		for _, target := range t.States[s].Gotos {
			entries[target]++
			if best := &p.gotoDefaults[t.States[target].Symbol-accept]; entries[target] > entries[*best] {
				*best = int32(target)
			}
		}
	}
	columns := make([]line, len(p.gotoDefaults))
	for s := range t.States {
		for _, target := range t.States[s].Gotos {
			if n := t.States[target].Symbol - accept; int32(target) != p.gotoDefaults[n] {
				columns[n] = append(columns[n], cell{int32(s), int32(target)})
			}
		}
	}

	// A column without cells starts where no state reaches the array.
	nowhere := -len(t.States)
	p.gotoStarts = slices.Repeat([]int32{int32(nowhere)}, len(columns))
	p.gotos, p.gotoFrom = []int32{0}, []int32{-1}
	for n, start := range displace(columns, nowhere+1, true) {
		for _, c := range columns[n] {
			for len(p.gotos) <= start+int(c.index) {
				p.gotos, p.gotoFrom = append(p.gotos, 0), append(p.gotoFrom, -1)
			}
			p.gotoStarts[n] = int32(start)
			p.gotos[start+int(c.index)], p.gotoFrom[start+int(c.index)] = c.value, c.index
		}
	}
}
