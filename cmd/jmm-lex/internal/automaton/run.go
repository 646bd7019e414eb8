package automaton

// A Visitor is told where a run is: before the first symbol, and after each
// one until it is stuck, which it is told as no states. The states are in no
// order, and are valid only during the call.
type Visitor func(states []State)

// Run reports whether d accepts the whole of text. The visitor may be nil.
func (d *DFA) Run(text []rune, visit Visitor) bool {
	s := d.Starts[0]
	for i := 0; s != Dead; i++ {
		if visit != nil {
			visit([]State{s})
		}
		if i == len(text) {
			return d.Accept[s] != NoRule
		}
		s = d.Next(s, text[i])
	}
	if visit != nil {
		visit(nil)
	}
	return false
}

// Run reports whether n accepts the whole of text, by following every path at
// once. The visitor may be nil.
func (n *NFA) Run(text []rune, visit Visitor) bool {
	w := NewWalker(n)
	states := w.Closure(nil, n.Starts[:1])
	for i := 0; ; i++ {
		if visit != nil {
			visit(states)
		}
		if i == len(text) || len(states) == 0 {
			return n.Winner(states) != NoRule
		}
		states = w.Step(states, states, text[i])
	}
}
