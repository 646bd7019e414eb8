package automaton

import (
	"fmt"
	"maps"
	"slices"

	"jmm/cmd/jmm-lex/internal/regex"
)

const (
	// MaxExpression bounds the symbols and operators of an expression made
	// from an automaton, which can be exponentially larger than the automaton.
	// One of this size still fits on a command line.
	MaxExpression = 20_000

	// maxEliminationWork allows a second or two, and some 200 MB.
	maxEliminationWork = 10_000_000
)

// An Edge leads from one state to another on an expression.
type Edge struct {
	From, To State
	On       *regex.Node
}

// An Elimination is the way from an automaton to an expression. It works on
// the automaton with two states added, a new start and a new final state.
type Elimination struct {
	Names    Names  // of the states, the two new ones last
	Edges    []Edge // at the outset, less those of states that are of no use
	Removals []Removal
	Result   *regex.Node
}

// A Removal takes one state away, and leads the paths through it around it.
type Removal struct {
	State   State
	Loop    *regex.Node // from the state to itself, or nil
	Changed []Edge
}

// Eliminate finds an expression for n by removing its states one by one, each
// time the one whose removal adds least. The only error is a *LimitError.
func Eliminate(n *NFA) (*Elimination, error) {
	start, final := State(n.Len()), State(n.Len()+1)
	g := &exprGraph{Simplifier: regex.NewSimplifier(), out: make([]edges, n.Len()+2), in: make([]edges, n.Len()+2)}
	g.add(start, n.Starts[0], g.Epsilon())
	left := usefulStates(n)
	for _, from := range left {
		for _, m := range n.Moves[from] {
			if _, useful := slices.BinarySearch(left, m.To); useful {
				g.add(from, m.To, g.label(m))
			}
			if err := g.check(); err != nil {
				return nil, err
			}
		}
		if n.Accept[from] != NoRule {
			g.add(from, final, g.Epsilon())
		}
	}

	e := &Elimination{Result: regex.Nothing()}
	for s := range start {
		e.Names = append(e.Names, n.Names.Name(s))
	}
	e.Names = append(e.Names, e.Names.Unused("S"), e.Names.Unused("F"))
	for _, from := range append([]State{start}, left...) {
		for _, to := range g.out[from].states() {
			e.Edges = append(e.Edges, Edge{from, to, g.out[from][to]})
		}
	}

	costs := make([]cost, n.Len()+2)
	for _, s := range left {
		costs[s] = g.costOf(s)
	}
	for len(left) > 0 {
		cheapest := 0
		for i, s := range left {
			if costs[s].less(costs[left[cheapest]]) {
				cheapest = i
			}
		}
		g.searched += len(left) / 32 // comparing costs is much quicker than a step of simplifying
		removal, neighbours := g.remove(left[cheapest])
		if err := g.check(); err != nil {
			return nil, err
		}
		for _, s := range neighbours {
			costs[s] = g.costOf(s)
		}
		e.Removals, left = append(e.Removals, removal), slices.Delete(left, cheapest, cheapest+1)
	}
	if result := g.out[start][final]; result != nil {
		e.Result = result
	}
	return e, nil
}

// usefulStates returns, in order, the states on some path from the start to acceptance.
func usefulStates(n *NFA) []State {
	reached, reaching := reachable(n), reachable(Reverse(n))
	var useful []State
	for s := range State(n.Len()) {
		if reached[s] && reaching[s] {
			useful = append(useful, s)
		}
	}
	return useful
}

func reachable(n *NFA) []bool {
	seen := make([]bool, n.Len())
	n.Reach(n.Starts[0], seen)
	return seen
}

// An exprGraph is an automaton with at most one edge from a state to another,
// labelled by an expression.
type exprGraph struct {
	*regex.Simplifier
	out, in  []edges // by state
	searched int     // work beside the Simplifier's
	overflow bool    // some label is over the limit
}

// edges holds labels by the state at their other end.
type edges map[State]*regex.Node

func (e edges) states() []State { return slices.Sorted(maps.Keys(e)) }

func (g *exprGraph) check() error {
	switch {
	case g.overflow:
		return &LimitError{Reason: fmt.Sprintf(
			"the expression is too large to write: the limit is %d symbols and operators, nested %d deep",
			MaxExpression, regex.MaxNesting)}
	case g.Work()+g.searched > maxEliminationWork:
		return &LimitError{Reason: fmt.Sprintf(
			"the expression is too large to find: the limit is %d million steps of simplifying",
			maxEliminationWork/1_000_000)}
	}
	return nil
}

func (g *exprGraph) label(m Move) *regex.Node {
	if m.IsEpsilon() {
		return g.Epsilon()
	}
	return g.Symbol(m.On)
}

// add makes on one more way from one state to another, and returns the edge.
func (g *exprGraph) add(from, to State, on *regex.Node) Edge {
	if old := g.out[from][to]; old != nil {
		on = g.Alt(old, on)
	}
	if g.out[from] == nil {
		g.out[from] = edges{}
	}
	if g.in[to] == nil {
		g.in[to] = edges{}
	}
	g.out[from][to], g.in[to][from] = on, on
	g.searched += 10
	g.overflow = g.overflow || g.Size(on) > MaxExpression || g.Depth(on) > regex.MaxNesting
	return Edge{from, to, on}
}

// remove replaces each path p → s → q by an edge on (p→s)(s→s)*(s→q).
func (g *exprGraph) remove(s State) (removal Removal, neighbours []State) {
	removal = Removal{State: s, Loop: g.out[s][s]}
	loops := g.Epsilon()
	if removal.Loop != nil {
		loops = g.Star(removal.Loop)
	}
	delete(g.out[s], s)
	delete(g.in[s], s)
	sources, targets := g.in[s].states(), g.out[s].states()
	for _, p := range sources {
		for _, q := range targets {
			if g.check() != nil {
				return removal, nil
			}
			removal.Changed = append(removal.Changed, g.add(p, q, g.Concat(g.in[s][p], loops, g.out[s][q])))
		}
		delete(g.out[p], s)
	}
	for _, q := range targets {
		delete(g.in[q], s)
	}
	return removal, append(sources, targets...)
}

// A cost is how much removing a state adds to the labels. Of equal costs, the
// one that joins the smaller labels comes first, so that a long chain is joined
// by halves and not copied over and over.
type cost struct{ added, joined int64 }

func (c cost) less(d cost) bool {
	return c.added < d.added || c.added == d.added && c.joined < d.joined
}

func (g *exprGraph) costOf(s State) cost {
	total := func(e edges) (count, size int64) {
		for other, label := range e {
			if other != s {
				count, size = count+1, size+int64(g.Size(label))
			}
		}
		return count, size
	}
	ins, inSize := total(g.in[s])
	outs, outSize := total(g.out[s])
	g.searched += int(ins+outs) / 4
	loopSize := int64(g.Size(g.out[s][s]))
	// Each way in is joined to each way out, with the loop between them. So with
	// 2 ways in and 3 out, a label that leads in is written 3 times, one that leads
	// out twice, and the loop 6 times. Each was there once before.
	return cost{inSize*(outs-1) + outSize*(ins-1) + loopSize*(ins*outs-1), inSize + outSize + loopSize}
}
