package automaton

import (
	"slices"
	"strconv"
	"strings"
)

// Names are what the user calls the states of an automaton. If nil, states go
// by their numbers.
type Names []string

// Name returns the name of s.
func (n Names) Name(s State) string {
	switch {
	case s == Dead:
		return "dead"
	case n == nil:
		return strconv.Itoa(int(s))
	}
	return n[s]
}

// Set returns the names of states as a set, such as {0,1,3}.
func (n Names) Set(states []State) string {
	names := make([]string, len(states))
	for i, s := range states {
		names[i] = n.Name(s)
	}
	return "{" + strings.Join(names, ",") + "}"
}

// unused returns name, with as many primes as it takes to be new.
func (n Names) unused(name string) string {
	for slices.Contains(n, name) {
		name += "'"
	}
	return name
}

// A View is an NFA or a DFA as it is shown to the user.
type View struct {
	Start  State
	Accept []Rule // by state
	Names  Names
	// Moves makes a state's moves when asked, since a DFA's can far outweigh
	// its table.
	Moves func(State) []Move

	Of      [][]State // as in a DFA, or nil
	OfNames Names     // of the previous stage
}

// Len returns the number of states.
func (v View) Len() int { return len(v.Accept) }

// View returns n for showing.
func (n *NFA) View() View {
	return View{Start: n.Starts[0], Accept: n.Accept, Names: n.Names, Moves: func(s State) []Move { return n.Moves[s] }}
}

// View returns d for showing, with a move for each entry of its table.
func (d *DFA) View() View {
	return View{Start: d.Starts[0], Accept: d.Accept, Of: d.Of, Moves: func(s State) []Move {
		var moves []Move
		for class, to := range d.Row(s) {
			if to != Dead {
				moves = append(moves, Move{d.Classes[class], to})
			}
		}
		return moves
	}}
}
