package lalr

// Reachable reports, for each state, whether a path of gotos and of shifts
// that survived conflict resolution leads to it.
func (t *Table) Reachable() []bool {
	reached := make([]bool, len(t.States))
	reached[0] = true
	queue := []State{0}
	visit := func(s State) {
		if !reached[s] {
			reached[s] = true
			queue = append(queue, s)
		}
	}
	for i := 0; i < len(queue); i++ {
		s := queue[i]
		for _, target := range t.States[s].Shifts {
			if !reached[target] && t.Rows[s].Shifts.Has(t.States[target].Symbol) {
				visit(target)
			}
		}
		for _, target := range t.States[s].Gotos {
			visit(target)
		}
	}
	return reached
}

// removeUnreachable drops the states that are not Reachable, with their
// conflicts and the transitions to them. The others keep their order.
func (t *Table) removeUnreachable() {
	renamed := make([]State, len(t.States))
	var kept State
	for s, reached := range t.Reachable() {
		renamed[s] = NoState
		if reached {
			renamed[s] = kept
			t.States[kept], t.Rows[kept] = t.States[s], t.Rows[s]
			kept++
		}
	}
	if int(kept) == len(t.States) {
		return
	}
	t.States, t.Rows = t.States[:kept], t.Rows[:kept]
	itself := func(s *State) *State { return s }
	for s := range t.States {
		node := &t.States[s]
		node.Shifts = renumber(node.Shifts, renamed, itself)
		node.Gotos = renumber(node.Gotos, renamed, itself)
	}
	t.Conflicts = renumber(t.Conflicts, renamed, func(c *Conflict) *State { return &c.State })
	t.Decisions = renumber(t.Decisions, renamed, func(d *Decision) *State { return &d.State })
}

// renumber renames the state in each element of list, and drops the elements
// whose state is gone.
func renumber[T any](list []T, renamed []State, stateOf func(*T) *State) []T {
	kept := list[:0]
	for i := range list {
		state := stateOf(&list[i])
		if *state = renamed[*state]; *state != NoState {
			kept = append(kept, list[i])
		}
	}
	return kept
}
