package pack

import (
	"cmp"
	"math/bits"
	"slices"
)

// A line is a sparse row or column, sorted by index.
type line []cell

type cell struct{ index, value int32 }

// A lineSet numbers distinct lines.
type lineSet struct {
	lines  []line
	byHash map[uint64]int // with linear probing
}

// add returns the number of l, and keeps a copy if it is new.
func (s *lineSet) add(l line) (id int, isNew bool) {
	if s.byHash == nil {
		s.byHash = make(map[uint64]int)
	}
	var hash uint64
	for _, c := range l {
		hash = (bits.RotateLeft64(hash, 23) ^ uint64(c.index)<<32 ^ uint64(uint32(c.value))) * 0x9E3779B97F4A7C15
	}
	for ; ; hash++ {
		id, ok := s.byHash[hash]
		if !ok {
			s.byHash[hash], s.lines = len(s.lines), append(s.lines, slices.Clone(l))
			return len(s.lines) - 1, true
		}
		if slices.Equal(s.lines[id], l) {
			return id, false
		}
	}
}

// overlap lays lines of the given width over one another, from least on. The
// index of each cell stands beside it in check; index 0 must not occur.
func overlap(lines []line, least, width int) (starts []int, values, check []int32) {
	starts = displace(lines, least)
	size := slices.Max(append(starts, 0)) + width
	values, check = make([]int32, size), make([]int32, size)
	for id, l := range lines {
		for _, c := range l {
			values[starts[id]+int(c.index)], check[starts[id]+int(c.index)] = c.value, c.index
		}
	}
	return starts, values, check
}

// displace returns a start for each line at which its cells meet no other's.
// No two starts are the same, since a cell is checked by its index alone. It
// takes the longest lines first, each to the first place that fits (Tarjan
// and Yao 1979).
func displace(lines []line, least int) []int {
	order := make([]int, len(lines))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(lines[b]), len(lines[a])) })

	// Searching only the end of a long table keeps the time linear.
	const window = 1 << 16
	starts := make([]int, len(lines))
	var taken, started bitmap
	firstFree := 0
	for _, id := range order {
		l := lines[id]
		start := least
		if len(l) > 0 {
			firstFree = taken.nextClear(firstFree)
			start = max(least, max(firstFree, len(taken)*64-window)-int(l[0].index))
		}
		// Each round tries 64 starts at once.
		for ; ; start += 64 {
			blocked := started.word(start)
			for i := 0; i < len(l) && ^blocked != 0; i++ {
				blocked |= taken.word(start + int(l[i].index))
			}
			if ^blocked != 0 {
				start += bits.TrailingZeros64(^blocked)
				break
			}
		}
		starts[id] = start
		started.set(start)
		for _, c := range l {
			taken.set(start + int(c.index))
		}
	}
	return starts
}

// A bitmap is a set of numbers that grows as needed.
type bitmap []uint64

func (b *bitmap) set(i int) {
	for len(*b) <= i/64+1 {
		*b = append(*b, 0)
	}
	(*b)[i/64] |= 1 << (i % 64)
}

// word returns the 64 bits from i on.
func (b bitmap) word(i int) uint64 {
	if i>>6+1 >= len(b) {
		return 0 // the last word is always empty
	}
	return b[i>>6]>>(i&63) | b[i>>6+1]<<1<<(63-i&63)
}

func (b bitmap) nextClear(i int) int {
	for ^b.word(i) == 0 {
		i += 64
	}
	return i + bits.TrailingZeros64(^b.word(i))
}
