package operand

import (
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
	"jmm/cmd/jmm-lex/internal/regex"
)

// An Operand is an X of the command line.
type Operand struct {
	Expr *regex.Node // nil for a stored automaton
	NFA  *automaton.NFA
	Path string // of the file that it came from, if any
}

// IsStoredDFA reports whether x is the user's own DFA.
func (x Operand) IsStoredDFA() bool { return x.Expr == nil && x.NFA.IsDeterministic() }

// Unreached returns a paragraph for the steps about the user's states that are
// in no state of d, the DFA of x. It returns "" if there are none.
func (x Operand) Unreached(d *automaton.DFA) string {
	if x.Expr != nil {
		return ""
	}
	return steps.Unreached(x.NFA, d)
}

// DFA returns the DFA of x. If x is a DFA already, its states keep their names.
func (x Operand) DFA(maxStates int) (*automaton.DFA, automaton.Names, error) {
	d, err := automaton.Subset(x.NFA, maxStates)
	if err != nil || !x.IsStoredDFA() {
		return d, nil, err
	}
	names := make(automaton.Names, d.Len())
	for s, of := range d.Of {
		names[s] = x.NFA.Names.Name(of[0])
	}
	return d, names, nil
}
