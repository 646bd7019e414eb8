package automaton

import "slices"

// Subset returns the DFA of n by the subset construction. States are numbered
// as they are found, taking states in order and each one's symbols in order.
// The empty set is Dead. The only error is a *LimitError: the DFA has more
// than maxStates states, or is too large in another way.
func Subset(n *NFA, maxStates int) (*DFA, error) {
	b := newBudget(maxStates)
	alphabet, moves, err := classify(n, b)
	if err != nil {
		return nil, err
	}
	d := &DFA{Alphabet: alphabet}
	sets := subsets{dfa: d, walker: NewWalker(n), budget: b, byHash: map[uint64][]State{}}
	for _, start := range n.Starts {
		d.Starts = append(d.Starts, sets.stateFor([]State{start}))
	}

	// The DFA is its own work list: the states before s have their rows filled
	// in, and those from s on have been found but not yet followed. For s,
	// targets[class] gathers where its NFA states go on that class of symbols.
	targets := make([][]State, len(d.Classes))
	for s := State(0); int(s) < d.Len(); s++ {
		for _, member := range d.Of[s] {
			for _, m := range moves[member] {
				for _, class := range m.on {
					targets[class] = append(targets[class], m.to)
				}
				b.visits -= int64(len(m.on))
				sets.pending += int64(len(m.on))
			}
			if err := sets.check(); err != nil {
				return nil, err
			}
		}
		for class, reached := range targets {
			if len(reached) == 0 {
				continue
			}
			to := sets.stateFor(reached)
			d.Row(s)[class] = to
			targets[class] = reached[:0]
			if err := sets.check(); err != nil {
				return nil, err
			}
		}
		sets.pending = 0
	}
	return d, nil
}

// subsets finds the DFA state that stands for a set of NFA states.
type subsets struct {
	dfa     *DFA
	walker  *Walker
	budget  *budget
	byHash  map[uint64][]State
	closure []State
	pending int64 // targets gathered for the state in hand
}

// stateFor returns the state for the ε-closure of states, adding it if it is new.
func (s *subsets) stateFor(states []State) State {
	s.closure = s.walker.Closure(s.closure, states)
	s.budget.visits -= s.walker.followed
	hash := hashOf(s.closure)
	for _, known := range s.byHash[hash] {
		if s.isClosure(s.dfa.Of[known]) {
			return known
		}
	}
	of := slices.Clone(s.closure)
	slices.Sort(of)
	state := s.dfa.addState(s.walker.nfa.Winner(of), of)
	s.byHash[hash] = append(s.byHash[hash], state)
	s.budget.cells -= int64(len(of) + len(s.dfa.Classes))
	return state
}

// isClosure reports whether set is the closure just taken.
func (s *subsets) isClosure(set []State) bool {
	for _, member := range set {
		if !s.walker.inLastClosure(member) {
			return false
		}
	}
	return len(set) == len(s.closure)
}

func (s *subsets) check() error {
	b := *s.budget
	b.cells -= s.pending
	return b.check(s.dfa.Len())
}

// hashOf does not depend on the order of set, so only new sets need sorting.
func hashOf(set []State) uint64 {
	var sum uint64
	for _, s := range set {
		h := uint64(s+1) * 0x9E3779B97F4A7C15
		sum += (h ^ h>>29) * h
	}
	return sum
}

// A SubsetStep is the step for one entry of a DFA's table.
type SubsetStep struct {
	From    State
	On      Class
	Targets []State // the NFA states reached, before their closure is taken
	To      State   // Dead if there are no targets
	New     bool    // To was found by this step
}

// SubsetSteps returns the steps by which Subset made d from n.
func SubsetSteps(n *NFA, d *DFA) []SubsetStep {
	var steps []SubsetStep
	seen := map[State]bool{Dead: true}
	for _, start := range d.Starts {
		seen[start] = true
	}
	for from := range State(d.Len()) {
		for class, to := range d.Row(from) {
			targets := n.Targets(d.Of[from], d.Classes[class][0].Lo)
			steps = append(steps, SubsetStep{from, Class(class), targets, to, !seen[to]})
			seen[to] = true
		}
	}
	return steps
}
