package automaton

import "slices"

// A Walker follows an NFA's moves from many states at once. It keeps scratch
// space, so it serves one goroutine, and the NFA must not grow under it.
type Walker struct {
	nfa      *NFA
	seen     []uint64 // by state: the last closure that held it
	closure  uint64   // how many closures have been taken
	followed int64    // how many states and moves the last closure looked at
	targets  []State
}

// NewWalker returns a Walker for n.
func NewWalker(n *NFA) *Walker { return &Walker{nfa: n, seen: make([]uint64, n.Len())} }

// Closure returns the ε-closure of states, in no particular order. It reuses
// the storage of buf, which may be nil and must not overlap states.
func (w *Walker) Closure(buf, states []State) []State {
	w.closure++
	w.followed = 0
	set := buf[:0]
	add := func(s State) {
		if !w.inLastClosure(s) {
			w.seen[s] = w.closure
			set = append(set, s)
		}
	}
	for _, s := range states {
		add(s)
	}
	for i := 0; i < len(set); i++ {
		w.followed += int64(max(1, len(w.nfa.Moves[set[i]])))
		for _, m := range w.nfa.Moves[set[i]] {
			if m.IsEpsilon() {
				add(m.To)
			}
		}
	}
	return set
}

func (w *Walker) inLastClosure(s State) bool { return w.seen[s] == w.closure }

// Step returns the ε-closure of where states lead on symbol r, in no
// particular order. It reuses the storage of buf, which may be nil or states.
func (w *Walker) Step(buf, states []State, r rune) []State {
	w.targets = w.nfa.appendTargets(w.targets[:0], states, r)
	return w.Closure(buf, w.targets)
}

// Targets returns, in order, where states lead on symbol r, without ε-moves.
func (n *NFA) Targets(states []State, r rune) []State {
	targets := n.appendTargets(nil, states, r)
	slices.Sort(targets)
	return slices.Compact(targets)
}

// appendTargets appends where states lead on symbol r, without ε-moves.
func (n *NFA) appendTargets(targets, states []State, r rune) []State {
	for _, s := range states {
		for _, m := range n.Moves[s] {
			if m.On.Contains(r) {
				targets = append(targets, m.To)
			}
		}
	}
	return targets
}

// Reach marks every state that some path leads to from s, and s too. It does
// not go on from a state that is marked already.
func (n *NFA) Reach(s State, marked []bool) {
	marked[s] = true
	for queue := []State{s}; len(queue) > 0; queue = queue[1:] {
		for _, m := range n.Moves[queue[0]] {
			if !marked[m.To] {
				marked[m.To], queue = true, append(queue, m.To)
			}
		}
	}
}
