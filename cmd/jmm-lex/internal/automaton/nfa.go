// Package automaton builds finite automata and transforms them: Thompson's
// construction, the subset construction, minimisation, and the operations on
// regular languages. It prints nothing; an algorithm's steps come back as data.
//
// One automaton can serve a whole lexer. An accepting state carries the number
// of its rule, and each lexical state has a start state of its own.
package automaton

import "jmm/cmd/jmm-lex/internal/regex"

// A State is the number of a state of an NFA or a DFA, counted from 0.
type State int32

// Dead is where a DFA goes when it has no move. It is not stored as a state.
const Dead State = -1

// A Rule is what a state accepts. Where rules compete, the lowest wins. The
// automaton of a single expression has only rule 0.
type Rule int32

// NoRule is the Rule of a state that does not accept.
const NoRule Rule = -1

// A Move is a transition. It leads to a state on any one symbol of a set, or on ε
// if the set is empty.
type Move struct {
	On regex.Set
	To State
}

// IsEpsilon reports whether m reads no symbol.
func (m Move) IsEpsilon() bool { return len(m.On) == 0 }

// Label returns what m reads, as the user sees it.
func (m Move) Label() string {
	if m.IsEpsilon() {
		return "ε"
	}
	return m.On.Label()
}

// An NFA is a nondeterministic finite automaton. The zero value has no states.
type NFA struct {
	// Starts are separate ways in, of which a run takes one. Functions that
	// treat the automaton as one language use the first.
	Starts []State
	Accept []Rule   // by state
	Moves  [][]Move // by the state that they leave
	Names  Names
}

// Len returns the number of states.
func (n *NFA) Len() int { return len(n.Accept) }

// AddState adds a state that has no moves and does not accept.
func (n *NFA) AddState() State {
	n.Accept = append(n.Accept, NoRule)
	n.Moves = append(n.Moves, nil)
	return State(n.Len() - 1)
}

// AddMove adds a move on the symbols of a set, unless the set is empty.
func (n *NFA) AddMove(from State, on regex.Set, to State) {
	if len(on) > 0 {
		n.Moves[from] = append(n.Moves[from], Move{on, to})
	}
}

// AddEpsilon adds an ε-move.
func (n *NFA) AddEpsilon(from, to State) {
	n.Moves[from] = append(n.Moves[from], Move{To: to})
}

// Winner returns the lowest rule that any of states accepts, or NoRule.
func (n *NFA) Winner(states []State) Rule {
	winner := NoRule
	for _, s := range states {
		if rule := n.Accept[s]; rule != NoRule && (winner == NoRule || rule < winner) {
			winner = rule
		}
	}
	return winner
}

// Symbols returns every symbol that some move reads.
func (n *NFA) Symbols() regex.Set {
	var ranges []regex.Range
	sets, _ := distinctSets(n)
	for _, set := range sets {
		ranges = append(ranges, set...)
	}
	return regex.NewSet(ranges...)
}

// IsDeterministic reports whether n has no ε-move, and no state from which
// one symbol leads to two states.
func (n *NFA) IsDeterministic() bool {
	for _, moves := range n.Moves {
		// A transition that is written twice is no choice. So the symbols are
		// counted once for each target, and then once in all.
		var all []regex.Range
		byTarget := map[State][]regex.Range{}
		for _, m := range moves {
			if m.IsEpsilon() {
				return false
			}
			all, byTarget[m.To] = append(all, m.On...), append(byTarget[m.To], m.On...)
		}
		count := 0
		for _, ranges := range byTarget {
			count += regex.NewSet(ranges...).Len()
		}
		if regex.NewSet(all...).Len() < count {
			return false
		}
	}
	return true
}
