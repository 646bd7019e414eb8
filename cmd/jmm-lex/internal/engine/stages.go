package engine

import "jmm/cmd/jmm-lex/internal/automaton"

// Stages returns the automata that come before m.DFA: an NFA, and the DFA that
// the subset construction makes of it. To minimise that gives m.DFA, state for
// state. The only error is a *automaton.LimitError.
func (m *Machine) Stages(maxStates int) (*automaton.NFA, *automaton.DFA, error) {
	d, err := m.determinize(maxStates)
	if err != nil || !m.Grammar.AnchoredFirst {
		return m.nfa, d, err
	}
	// This DFA was not made straight from m.nfa, so it stands for both stages.
	n := d.NFA()
	d, err = automaton.Subset(n, maxStates)
	return n, d, err
}
