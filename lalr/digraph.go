package lalr

import "math"

// A relation lists, for each x, the y with x R y.
type relation[X ~int32] [][]X

// An edge is one pair of a relation.
type edge[X ~int32] struct{ from, to X }

// newRelation returns the relation over size elements that has these edges.
func newRelation[X ~int32](size int, edges []edge[X]) relation[X] {
	counts := make([]int32, size)
	for _, e := range edges {
		counts[e.from]++
	}
	r := make(relation[X], size)
	space := make([]X, len(edges))
	for x, n := range counts {
		r[x], space = space[:0:n], space[n:]
	}
	for _, e := range edges {
		r[e.from] = append(r[e.from], e.to)
	}
	return r
}

// digraph turns the bit sets F′ into the least F with
//
//	F(x) = F′(x) ∪ ⋃ { F(y) | x R y }
//
// in one traversal, which gives every strongly connected component one value
// (DeRemer and Pennello 1982). It keeps its own stack, since a relation may
// be as deep as the grammar is long.
func digraph[X ~int32, Set ~[]uint64](r relation[X], sets []Set) {
	const done = math.MaxInt32
	type frame struct {
		x           X
		next, depth int32
	}
	var (
		low       = make([]int32, len(r))
		component []X
		path      []frame
	)
	enter := func(x X) {
		component = append(component, x)
		low[x] = int32(len(component))
		path = append(path, frame{x: x, depth: low[x]})
	}
	for root := range r {
		if low[root] == 0 {
			enter(X(root))
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			x := top.x
			if int(top.next) < len(r[x]) {
				y := r[x][top.next]
				if low[y] == 0 {
					enter(y)
					continue
				}
				top.next++
				low[x] = min(low[x], low[y])
				for i, word := range sets[y] {
					sets[x][i] |= word
				}
				continue
			}
			if low[x] == top.depth {
				for _, member := range component[top.depth-1:] {
					low[member] = done
					copy(sets[member], sets[x])
				}
				component = component[:top.depth-1]
			}
			path = path[:len(path)-1]
		}
	}
}
