package engine

import (
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar"
)

// A hint must cost little, since an input may have an error on every line.
const (
	maxPartStates = 2000
	maxPartLength = 256 // bytes
)

// partsDFA returns the automaton whose rules are a grammar's Parts, or nil if
// it has none or they are too large.
func partsDFA(g *grammar.Grammar) *automaton.DFA {
	if g.Parts == nil {
		return nil
	}
	n := &automaton.NFA{}
	n.Starts = []automaton.State{n.AddState()}
	for i, part := range g.Parts {
		start, final, err := n.Add(grammar.Compact(g.Definitions[part.Name]))
		if err != nil {
			return nil
		}
		// One that matches the empty string would not do for a token.
		if !grammar.MatchesEmpty(g.Definitions[part.Name]) {
			n.AddEpsilon(n.Starts[0], start)
			n.Accept[final] = automaton.Rule(i)
		}
	}
	d, err := automaton.Subset(n, maxPartStates)
	if err != nil {
		return nil
	}
	return d
}

// partHint returns the hint of the Part with the longest match at the start of
// text, or "" if none gets as far as the rules did, which read so many bytes.
func (m *Machine) partHint(text string, read int) string {
	d := m.parts()
	if d == nil {
		return ""
	}
	hint, s := "", d.Starts[0]
	for i, r := range text[:min(len(text), maxPartLength)] {
		if s = d.Next(s, r); s == automaton.Dead {
			break
		}
		if d.Accept[s] != automaton.NoRule && i+len(string(r)) >= read {
			hint = m.Grammar.Parts[d.Accept[s]].Hint
		}
	}
	return hint
}
