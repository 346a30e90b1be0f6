package source

import (
	"iter"
	"strings"
)

// Suggest returns "did you mean X?" for the candidate that word most likely
// misspells, or "" if none is close.
func Suggest(word string, candidates iter.Seq[string]) string {
	const longest = 100 // nobody types more, and the comparison is quadratic
	typed := []rune(strings.ToLower(word))
	if len(typed) > longest {
		return ""
	}
	best, least := "", (len(typed)+1)/3+1
	for candidate := range candidates {
		if candidate == word || len(candidate) > len(word)+least || len(candidate) < len(word)-least {
			continue
		}
		distance := editDistance(typed, []rune(strings.ToLower(candidate)))
		if distance < least || distance == least && candidate < best {
			best, least = candidate, distance
		}
	}
	if best == "" {
		return ""
	}
	return "did you mean " + best + "?"
}

// editDistance counts insertions, deletions, replacements and swaps of neighbours.
func editDistance(a, b []rune) int {
	width := len(b) + 1
	rows := make([]int, 3*width)
	older, old, row := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			replace := old[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
