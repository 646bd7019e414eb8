package format

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// This file lays an automaton out for TikZ and JFLAP, which need coordinates
// and must work without Graphviz. States go in columns from left to right. Then
// each arrow in turn takes the curve that runs into least.

// A point is in centimetres, with y upwards. As it is a complex number, to
// multiply by i is to turn left by a right angle.
type point = complex128

// A drawing is an automaton with its places.
type drawing struct {
	states   []point
	captions []direction // by state: on which side its caption goes
	curves   []curve
	radius   float64 // of the largest state

	taken map[cell]int // what it costs to draw over each part of the page
}

// A curve is an arrow with its shape.
type curve struct {
	arrow
	bend       int       // degrees to the left of a straight line
	labelAt    float64   // how far along the label is, from 0 to 1
	labelRight bool      // it is on the right, as the arrow runs
	loop       direction // for an arrow from a state to itself
}

// A direction has the name that TikZ gives it.
type direction struct {
	name string
	unit point
}

var directions = []direction{
	{"above", 1i}, {"below", -1i}, {"right", 1}, {"left", -1},
	{"above right", (1 + 1i) / math.Sqrt2}, {"below right", (1 - 1i) / math.Sqrt2},
	{"above left", (-1 + 1i) / math.Sqrt2}, {"below left", (-1 - 1i) / math.Sqrt2},
}

const (
	letterWidth = 0.2 // centimetres
	mostColumns = 14  // that can be read across a page
)

func layOutPlainly(v automaton.View) (*drawing, error) {
	all, err := allArrows(v)
	if err != nil {
		return nil, err
	}
	d := &drawing{radius: 0.45, taken: map[cell]int{}}
	widestLabel := 0.0
	for s := range automaton.State(v.Len()) {
		d.radius = max(d.radius, min(1.5, textWidth(v.Names.Name(s))/2+0.1))
	}
	for _, a := range all {
		widestLabel = max(widestLabel, min(3, textWidth(a.label())))
	}
	d.placeStates(v, all, complex(2*d.radius+0.8+widestLabel, 2*d.radius+1.1))
	d.shapeArrows(v, all)
	return d, nil
}

func textWidth(text string) float64 { return letterWidth * float64(utf8.RuneCountInString(text)) }

// placeStates puts the states on a grid with the given spacing.
func (d *drawing) placeStates(v automaton.View, all []arrow, spacing point) {
	columns := columnsOf(v, all)
	heights := heightsOf(columns, all)

	// A long automaton is folded into bands, which run to the right and to the
	// left in turn, so that each starts under the end of the one before.
	bands := (len(columns) + mostColumns - 1) / mostColumns
	width := (len(columns) + bands - 1) / bands
	d.states = make([]point, v.Len())
	top, leftwards := 0.0, false
	for band := range slices.Chunk(columns, width) {
		highest, lowest := math.Inf(-1), math.Inf(1)
		for _, s := range slices.Concat(band...) {
			highest, lowest = max(highest, heights[s]), min(lowest, heights[s])
		}
		for x, column := range band {
			if leftwards {
				x = width - 1 - x
			}
			for _, s := range column {
				d.states[s] = complex(float64(x)*real(spacing), (top+heights[s]-highest)*imag(spacing))
			}
		}
		top, leftwards = top-(highest-lowest)-1.5, !leftwards
	}
}

// columnsOf sorts the states into columns. In a DFA the column is the distance
// from the start. With ε-transitions it is the longest path without a cycle, so
// that the arrow that skips a starred part goes round it, as in the book.
func columnsOf(v automaton.View, all []arrow) [][]automaton.State {
	next := make([][]automaton.State, v.Len())
	for _, a := range all {
		next[a.from] = append(next[a.from], a.to)
	}
	roots := entries(v)
	for s := range automaton.State(v.Len()) {
		roots = append(roots, s) // some may not be reached from any entry
	}
	depthsOf := shortestPaths
	if slices.ContainsFunc(all, func(a arrow) bool { return a.epsilon }) {
		depthsOf = longestPaths
	}
	depths := depthsOf(next, roots)
	// Nearly every state leads to the dead state, so it is least in the way at the end.
	for s, note := range v.Notes {
		if note.Dead && s != v.Start {
			depths[s] = 0
			depths[s] = slices.Max(depths) + 1
		}
	}
	columns := make([][]automaton.State, slices.Max(depths)+1)
	for s, depth := range depths {
		columns[depth] = append(columns[depth], automaton.State(s))
	}
	return slices.DeleteFunc(columns, func(column []automaton.State) bool { return column == nil })
}

// shortestPaths searches breadth first from each root that has not been reached yet.
func shortestPaths(next [][]automaton.State, roots []automaton.State) []int {
	depths, seen := make([]int, len(next)), make([]bool, len(next))
	for _, root := range roots {
		if seen[root] {
			continue
		}
		seen[root] = true
		for queue := []automaton.State{root}; len(queue) > 0; queue = queue[1:] {
			for _, to := range next[queue[0]] {
				if !seen[to] {
					seen[to], depths[to], queue = true, depths[queue[0]]+1, append(queue, to)
				}
			}
		}
	}
	return depths
}

// longestPaths ignores the arrows that close a cycle. In a depth-first search,
// those are the ones that lead to a state which is finished later.
func longestPaths(next [][]automaton.State, roots []automaton.State) []int {
	var finished []automaton.State
	seen, finishedAt := make([]bool, len(next)), make([]int, len(next))
	var visit func(s automaton.State)
	visit = func(s automaton.State) {
		if !seen[s] {
			seen[s] = true
			for _, to := range next[s] {
				visit(to)
			}
			finishedAt[s], finished = len(finished), append(finished, s)
		}
	}
	for _, root := range roots {
		visit(root)
	}
	depths := make([]int, len(next))
	for _, s := range slices.Backward(finished) {
		for _, to := range next[s] {
			if finishedAt[to] < finishedAt[s] {
				depths[to] = max(depths[to], depths[s]+1)
			}
		}
	}
	return depths
}

// heightsOf puts each state about level with the states to its left that lead
// to it, and at least 1 away from the others in its column.
func heightsOf(columns [][]automaton.State, all []arrow) map[automaton.State]float64 {
	heights := map[automaton.State]float64{}
	for _, column := range columns {
		wanted := map[automaton.State]float64{}
		for _, s := range column {
			count := 0.0
			for _, a := range all {
				if height, placed := heights[a.from]; placed && a.to == s {
					wanted[s], count = wanted[s]+height, count+1
				}
			}
			wanted[s] /= max(1, count)
		}
		slices.SortStableFunc(column, func(s, t automaton.State) int { return cmp.Compare(wanted[t], wanted[s]) })
		// Push crowded states down, then lift the column by the average push.
		pushed, above := 0.0, math.Inf(1)
		for _, s := range column {
			heights[s] = min(wanted[s], above-1)
			pushed, above = pushed+wanted[s]-heights[s], heights[s]
		}
		for _, s := range column {
			heights[s] += pushed / float64(len(column))
		}
	}
	return heights
}
