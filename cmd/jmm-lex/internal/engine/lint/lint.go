// Package lint finds what is wrong with a grammar that can be read.
package lint

import (
	"cmp"
	"fmt"
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/engine/search"
	"jmm/cmd/jmm-lex/internal/grammar"
)

// The problems that Check finds.
const (
	NeverWins      grammar.Code = "never-wins"
	MatchesEmpty   grammar.Code = "matches-empty"
	NeverEntered   grammar.Code = "never-entered"
	NeverLeft      grammar.Code = "never-left"
	SilentUnclosed grammar.Code = "silent-unclosed"
)

// Check returns the warnings about a machine that has a DFA, with those of its
// grammar's reader, in the order of the file.
func Check(m *engine.Machine) []grammar.Problem {
	l := &linter{
		Explorer: search.New(m),
		problems: slices.Concat(m.Grammar.Warnings, m.Grammar.Refusals),
		lines:    grammar.Lines{Text: m.Grammar.Source},
		entries:  map[grammar.StateID]string{},
		wins:     make([]bool, len(m.Grammar.Rules)),
	}
	for text, place := range l.Search(search.Place{}) {
		if _, ok := l.entries[place.State]; !ok {
			l.entries[place.State] = text
		}
	}
	for _, rule := range m.DFA.Accept {
		if rule != automaton.NoRule {
			l.wins[rule] = true
		}
	}
	l.checkRules()
	l.checkStates()
	l.checkUnclosedRules()
	slices.SortStableFunc(l.problems, func(a, b grammar.Problem) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return l.problems
}

type linter struct {
	*search.Explorer
	problems []grammar.Problem
	lines    grammar.Lines
	entries  map[grammar.StateID]string // an input that leads to each state, if one was found
	wins     []bool                     // by rule: whether it can
}

func (l *linter) warn(at grammar.Span, code grammar.Code, message, hint string) {
	l.problems = append(l.problems, grammar.Problem{Span: at, Code: code, Message: message, Hint: hint})
}

// quote returns an example input, whole unless it is very long.
func quote(example string) string {
	const longest = 200 // bytes
	if len(example) > longest {
		return engine.Excerpt(example)
	}
	return fmt.Sprintf("%q", example)
}
