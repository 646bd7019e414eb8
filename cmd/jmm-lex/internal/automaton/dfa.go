package automaton

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/regex"
)

// A DFA is a deterministic finite automaton, as a table with a row per state
// and a column per class of symbols.
type DFA struct {
	*Alphabet
	Starts []State // one for each start of the NFA; never Dead
	Accept []Rule  // by state
	// Of lists, for each state and in order, the states of the previous stage
	// that it stands for.
	Of    [][]State
	table []State
}

// Len returns the number of states.
func (d *DFA) Len() int { return len(d.Accept) }

// Row returns where state s leads on each class. It is part of d, not a copy.
func (d *DFA) Row(s State) []State {
	width := len(d.Classes)
	return d.table[int(s)*width:][:width]
}

// Next returns where state s, which may be Dead, leads on symbol r.
func (d *DFA) Next(s State, r rune) State { return d.step(s, d.ClassOf(r)) }

func (d *DFA) step(s State, class Class) State {
	if s == Dead || class == NoClass {
		return Dead
	}
	return d.Row(s)[class]
}

func (d *DFA) accepts(s State) bool { return s != Dead && d.Accept[s] != NoRule }

// Moves returns the moves that leave s, one for each state that it leads to,
// in the order of their first symbols.
func (d *DFA) Moves(s State) []Move {
	var moves []Move
	index := map[State]int{}
	for class, to := range d.Row(s) {
		if to == Dead {
			continue
		}
		if i, ok := index[to]; ok {
			moves[i].On = append(moves[i].On, d.Classes[class]...)
			continue
		}
		index[to] = len(moves)
		on := d.Classes[class]
		moves = append(moves, Move{on[:len(on):len(on)], to}) // so that append copies
	}
	for i, m := range moves {
		if len(m.On) > 1 {
			moves[i].On = regex.NewSet(m.On...)
		}
	}
	return moves
}

// NFA returns d as an NFA with the same states.
func (d *DFA) NFA() *NFA {
	n := &NFA{Starts: d.Starts, Accept: d.Accept, Moves: make([][]Move, d.Len())}
	for s := range n.Moves {
		n.Moves[s] = d.Moves(State(s))
	}
	return n
}

// addState adds a state that has no moves.
func (d *DFA) addState(accept Rule, of []State) State {
	d.Accept = append(d.Accept, accept)
	d.Of = append(d.Of, of)
	for range d.Classes {
		d.table = append(d.table, Dead)
	}
	return State(d.Len() - 1)
}

// Sorted returns d with its states in the order of what they stand for. The DFA
// of a deterministic automaton then has that automaton's own order.
func (d *DFA) Sorted() *DFA {
	order := make([]State, d.Len())
	for s := range order {
		order[s] = State(s)
	}
	slices.SortFunc(order, func(s, t State) int { return slices.Compare(d.Of[s], d.Of[t]) })
	sorted := &DFA{Alphabet: d.Alphabet}
	renumbered := make([]State, d.Len())
	for _, old := range order {
		renumbered[old] = sorted.addState(d.Accept[old], d.Of[old])
	}
	for old, s := range renumbered {
		for class, to := range d.Row(State(old)) {
			if to != Dead {
				sorted.Row(s)[class] = renumbered[to]
			}
		}
	}
	for _, start := range d.Starts {
		sorted.Starts = append(sorted.Starts, renumbered[start])
	}
	return sorted
}
