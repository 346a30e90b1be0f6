package main

import (
	"fmt"
	"math"
	"strings"
)

// A column has a title, and a format for its figures. Those whose format ends
// in "×" or "%" are ratios, and get a geometric mean.
type column struct{ title, format string }

// A table prints figures as Markdown, as they come.
type table struct {
	columns []column
	logs    []float64
	counts  []int
}

func newTable(title string, columns ...column) *table {
	t := &table{columns, make([]float64, len(columns)), make([]int, len(columns))}
	fmt.Printf("\n| %s |", title)
	for _, c := range columns {
		fmt.Printf(" %s |", c.title)
	}
	fmt.Printf("\n|---|%s\n", strings.Repeat("--:|", len(columns)))
	return t
}

// row prints a figure for each column; NaN stands for none.
func (t *table) row(name string, figures ...float64) {
	fmt.Printf("| %s |", name)
	for i, figure := range figures {
		format := t.columns[i].format
		if math.IsNaN(figure) {
			fmt.Print(" |")
			continue
		}
		fmt.Printf(" "+format+" |", figure)
		if strings.HasSuffix(format, "×") || strings.HasSuffix(format, "%") {
			t.logs[i] += math.Log(figure)
			t.counts[i]++
		}
	}
	fmt.Println()
}

func (t *table) mean() {
	means := make([]float64, len(t.columns))
	for i := range means {
		means[i] = math.Exp(t.logs[i] / float64(t.counts[i]))
	}
	t.row("**geometric mean**", means...)
}
