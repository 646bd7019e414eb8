package codegen

import (
	"slices"
	"strconv"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar"
)

// A start is where matches begin in one lexical state.
type start struct {
	Mode               string // "" if the scanner has no modes
	MidLine, LineStart automaton.State
}

func startsOf(m *engine.Machine, f *frame) []start {
	var starts []start
	for state := range grammar.StateID(len(m.Grammar.States)) {
		s := start{MidLine: m.Start(state, false), LineStart: m.Start(state, true)}
		if f.Modes != nil {
			s.Mode = f.Modes[state]
		}
		starts = append(starts, s)
	}
	return starts
}

// describeStates returns for each state a comment that gives a shortest text
// leading to it.
func describeStates(d *automaton.DFA) []string {
	const longest = 24 // characters, of which the last are kept
	about, texts := make([]string, d.Len()), make([][]rune, d.Len())
	for _, s := range d.Starts {
		about[s] = "the start"
	}
	// States are numbered breadth first, so each is reached from a lower one.
	for from := range automaton.State(d.Len()) {
		for _, move := range d.Moves(from) {
			if about[move.To] != "" {
				continue
			}
			symbol := move.On.Example()
			if symbol == engine.EndOfInput {
				about[move.To] = "at the end of the input"
				continue
			}
			text := append(slices.Clone(texts[from]), symbol)
			if len(text) > longest {
				text = text[1:]
				text[0] = '…'
			}
			texts[move.To], about[move.To] = text, "after "+strconv.Quote(string(text))
		}
	}
	return about
}
