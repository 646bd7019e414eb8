package format

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// This file gives the arrows of a drawing their shapes. The page is divided
// into small cells, and each thing that is drawn makes its cells costly.

// A cell is a square of the page, a fifth of a centimetre wide.
type cell struct{ x, y int }

const cellSize = 0.2

// What it costs to draw over one cell of each thing.
const (
	stateCost = 100
	labelCost = 10
	lineCost  = 3
)

func cellAt(p point) cell {
	return cell{int(math.Round(real(p) / cellSize)), int(math.Round(imag(p) / cellSize))}
}

// box returns the cells of a rectangle, given its centre and its top right corner as seen from there.
func box(centre, corner point) []cell {
	var cells []cell
	low, high := cellAt(centre-corner), cellAt(centre+corner)
	for x := low.x; x <= high.x; x++ {
		for y := low.y; y <= high.y; y++ {
			cells = append(cells, cell{x, y})
		}
	}
	return cells
}

// textBeside returns the cells of a text that touches p on the side to which unit points.
func textBeside(p, unit point, text string) []cell {
	corner := complex(min(3, textWidth(text))/2, 0.1)
	reach := math.Abs(real(unit))*real(corner) + math.Abs(imag(unit))*imag(corner) + 0.2
	return box(p+unit*complex(reach, 0), corner)
}

func (d *drawing) cost(cells []cell) (sum int) {
	for _, c := range cells {
		sum += d.taken[c]
	}
	return sum
}

func (d *drawing) take(cells []cell, cost int) {
	for _, c := range cells {
		d.taken[c] += cost
	}
}

func (d *drawing) shapeArrows(v automaton.View, all []arrow) {
	for _, p := range d.states {
		d.take(box(p, complex(d.radius, d.radius)), stateCost)
	}
	for _, s := range entries(v) {
		d.take(textBeside(d.states[s]-complex(d.radius, 0), -1, "---"+entryLabel(v, s)), stateCost)
	}
	d.curves = make([]curve, len(all))
	// Short arrows choose first, so that the long ones go round them. Loops
	// come last, and take a side that is still free.
	order := make([]int, len(all))
	length := func(i int) float64 {
		return cmp.Or(cmplx.Abs(d.states[all[i].to]-d.states[all[i].from]), math.Inf(1))
	}
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(length(i), length(j)) })
	for _, i := range order {
		a := all[i]
		if a.from == a.to {
			d.curves[i] = curve{arrow: a, loop: d.takeSide(a.from, 0.7, a.label())}
			continue
		}
		isReverse := func(b arrow) bool { return b.from == a.to && b.to == a.from }
		d.curves[i] = d.takeCurve(a, slices.ContainsFunc(all, isReverse))
	}
	d.captions = make([]direction, v.Len())
	for s := range automaton.State(v.Len()) {
		if text := caption(v, s); text != "" {
			d.captions[s] = d.takeSide(s, 0, text)
		}
	}
}

// takeSide chooses the side of a state for a text, which stands beyond a loop of the given length.
func (d *drawing) takeSide(s automaton.State, loop float64, text string) direction {
	cells := func(side direction) []cell {
		at := func(distance float64) point { return d.states[s] + side.unit*complex(d.radius+cellSize+distance, 0) }
		all := textBeside(at(loop), side.unit, text)
		if loop > 0 {
			all = append(all, box(at(loop/2), 0.2+0.2i)...)
		}
		return all
	}
	best := slices.MinFunc(directions, func(a, b direction) int { return d.cost(cells(a)) - d.cost(cells(b)) })
	d.take(cells(best), labelCost)
	return best
}

// bends are the angles to try. There are many, so that a long arrow can find the gap between two states.
var bends = []int{0, 15, -15, 20, -20, 25, -25, 30, -30, 35, -35, 40, -40, 45, -45, 50, -50, 60, -60, 75, -75, 90, -90}

// takeCurve chooses the bend of an arrow and the place of its label. An arrow
// that has a reverse must bend, to leave room for it.
func (d *drawing) takeCurve(a arrow, hasReverse bool) curve {
	var best curve
	var bestLine, bestLabel []cell
	least := math.MaxInt
	for _, bend := range bends {
		if bend == 0 && hasReverse {
			continue
		}
		c := curve{arrow: a, bend: bend}
		line := d.lineOf(c)
		bent := d.cost(line) + max(bend, -bend)/3
		if bent >= least {
			continue
		}
		for i, at := range []float64{0.5, 0.35, 0.65} {
			for j, right := range []bool{bend < 0, bend >= 0} { // the outer side is preferred
				c.labelAt, c.labelRight = at, right
				label := d.labelOf(c)
				if cost := bent + 2*d.cost(label) + 2*min(i, 1) + j; cost < least {
					best, bestLine, bestLabel, least = c, line, label, cost
				}
			}
		}
	}
	d.take(bestLine, lineCost)
	d.take(bestLabel, labelCost)
	return best
}

// along returns the point of a curve at t, from 0 to 1. It is the Bézier curve
// that TikZ draws for "bend left", between the rims of the two states.
func (d *drawing) along(c curve, t float64) point {
	const reach = 0.3915 // of a control point, as a part of the distance between the ends
	from, to := d.states[c.from], d.states[c.to]
	heading, bend := cmplx.Phase(to-from), float64(c.bend)*math.Pi/180
	out, in := cmplx.Rect(1, heading+bend), -cmplx.Rect(1, heading-bend)
	from, to = from+out*complex(d.radius, 0), to+in*complex(d.radius, 0)
	arm := complex(reach*cmplx.Abs(to-from), 0)
	p, q := complex(t, 0), complex(1-t, 0)
	return q*q*q*from + 3*q*q*p*(from+out*arm) + 3*q*p*p*(to+in*arm) + p*p*p*to
}

// lineOf returns the cells of a curve, apart from those at its own two states.
func (d *drawing) lineOf(c curve) []cell {
	var cells []cell
	from, to := d.states[c.from], d.states[c.to]
	steps := min(400, 2*int(cmplx.Abs(to-from)/cellSize))
	for i := range steps {
		p := d.along(c, float64(i)/float64(steps))
		if outside := d.radius*math.Sqrt2 + cellSize/2; cmplx.Abs(p-from) > outside && cmplx.Abs(p-to) > outside {
			cells = append(cells, cellAt(p))
		}
	}
	return slices.Compact(cells)
}

func (d *drawing) labelOf(c curve) []cell {
	p := d.along(c, c.labelAt)
	side := 1i * cmplx.Rect(1, cmplx.Phase(d.along(c, c.labelAt+0.01)-p))
	if c.labelRight {
		side = -side
	}
	return textBeside(p, side, c.label())
}
