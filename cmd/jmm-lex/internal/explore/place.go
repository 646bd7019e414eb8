package explore

import (
	"encoding/binary"
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/lexer"
)

// A Place is where a scan stands after a text that has no error: all that
// matters to the text that comes next. The zero Place is the start of a file.
type Place struct {
	lexer.Context
	Pending bool // More has kept text for the next token

	// open holds the states of the runs that were still going when the text
	// ended. If more text took one to an accepting state, it would change a token.
	open           []automaton.State
	afterBackslash bool
}

// Sealed returns p as if no text could change the tokens before it.
func (p Place) Sealed() Place { return Place{Context: p.Context, Pending: p.Pending} }

// Key returns a string that is the same only for equal places.
func (p Place) Key() string {
	key := binary.AppendUvarint(nil, uint64(len(p.Stack)))
	for _, flag := range []bool{p.MidLine, p.Pending, p.afterBackslash} {
		if key = append(key, 0); flag {
			key[len(key)-1] = 1
		}
	}
	key = binary.AppendUvarint(key, uint64(p.State))
	for _, s := range p.Stack {
		key = binary.AppendUvarint(key, uint64(s))
	}
	for _, s := range p.open {
		key = binary.AppendUvarint(key, uint64(s))
	}
	return string(key)
}

// An Explorer searches a machine that has a DFA.
type Explorer struct {
	*lexer.Machine
	Graph Graph

	words map[automaton.State][]Word
	steps map[automaton.State][]string
}

// New returns an Explorer for m.
func New(m *lexer.Machine) *Explorer {
	return &Explorer{m, NewGraph(m.DFA), map[automaton.State][]Word{}, map[automaton.State][]string{}}
}

// StartAt returns the state of the DFA in which the next match starts.
func (e *Explorer) StartAt(p Place) automaton.State { return e.Start(p.State, !p.MidLine) }

// IsGood reports whether a state of the DFA accepts, and not as an error.
func (e *Explorer) IsGood(s automaton.State) bool {
	rule := e.DFA.Accept[s]
	return rule != automaton.NoRule && !e.isError(&e.Grammar.Rules[rule])
}

func (e *Explorer) isError(r *grammar.Rule) bool {
	return r != nil && r.Action == grammar.Emit && e.Grammar.Kinds[r.Kind].IsError()
}

// CanEnd reports whether the input can end at p with no error, and with no
// change to the tokens before.
func (e *Explorer) CanEnd(p Place) bool {
	return !p.Pending && !e.isError(e.Grammar.States[p.State].AtEnd) &&
		!slices.ContainsFunc(p.open, func(s automaton.State) bool { return e.DFA.Next(s, lexer.EndOfInput) != automaton.Dead })
}

// Append returns the place after more text, and how far the first rule matched.
// It reports false if the text has an error, or changes a token before it.
func (e *Explorer) Append(p Place, text string) (next Place, firstMatch int, ok bool) {
	// The text is meant as it stands, so it must not form a Unicode escape.
	if e.Grammar.UnicodeEscapes {
		if strings.Contains(text, `\u`) || p.afterBackslash && strings.HasPrefix(text, "u") {
			return next, 0, false
		}
		next.afterBackslash = strings.HasSuffix(text, `\`)
	}
	for _, s := range p.open {
		s, accepted := e.run(s, text)
		if accepted {
			return next, 0, false
		}
		next.open = append(next.open, s)
	}
	next.Pending, firstMatch = p.Pending, -1
	c := e.NewMatcher(text, p.Context)
	for start := e.StartAt(p); c.Advance(); start = e.Start(c.State, !c.MidLine) {
		if c.Fault != lexer.NoFault || e.isError(&e.Grammar.Rules[c.Rule]) {
			return next, 0, false
		}
		if firstMatch < 0 {
			firstMatch = c.Matched
		}
		next.Pending = e.Grammar.Rules[c.Rule].Action == grammar.More
		s, _ := e.run(start, text[c.Start:])
		next.open = append(next.open, s)
	}
	next.Context = c.Context
	next.open = slices.DeleteFunc(next.open, e.isDeadEnd)
	slices.Sort(next.open)
	next.open = slices.Compact(next.open)
	return next, firstMatch, true
}

// run returns where a text leads from a state, and whether it accepts on the way.
func (e *Explorer) run(s automaton.State, text string) (to automaton.State, accepted bool) {
	for _, r := range text {
		if s = e.DFA.Next(s, r); s == automaton.Dead {
			break
		}
		accepted = accepted || e.DFA.Accept[s] != automaton.NoRule
	}
	return s, accepted
}

func (e *Explorer) isDeadEnd(s automaton.State) bool {
	return s == automaton.Dead || len(e.Graph[s]) == 0 && e.DFA.Next(s, lexer.EndOfInput) == automaton.Dead
}
