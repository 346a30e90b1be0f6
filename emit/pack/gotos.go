package pack

// packGotos gives each nonterminal its commonest target as a default, and
// overlaps the rows of the other gotos.
func (p *Tables) packGotos() {
	t := p.table
	accept := t.Grammar.Accept()
	entries := make([]int32, len(t.States))
	p.gotoDefaults = make([]int32, len(t.Grammar.Symbols)-int(accept))
	p.varies = make([]bool, len(p.gotoDefaults))
	for s := range t.States {
		for _, target := range t.States[s].Gotos {
			entries[target]++
			if best := &p.gotoDefaults[t.States[target].Symbol-accept]; entries[target] > entries[*best] {
				*best = int32(target)
			}
		}
	}

	var rows lineSet
	var row line
	p.pgo = make([]int32, len(t.States))
	for s := range t.States {
		row = row[:0]
		for _, target := range t.States[s].Gotos {
			if n := t.States[target].Symbol - accept; int32(target) != p.gotoDefaults[n] {
				row, p.varies[n] = append(row, cell{int32(n), int32(target)}), true
			}
		}
		id, _ := rows.add(row)
		p.pgo[s] = int32(id)
	}
	var starts []int
	starts, p.gotos, p.gotoChk = overlap(rows.lines, 0, len(p.gotoDefaults))
	for s, id := range p.pgo {
		p.pgo[s] = int32(starts[id])
	}
}
