package lint

import (
	"fmt"
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/engine/search"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/regex"
)

// checkRules checks each rule as the user wrote it, which may be several here.
func (l *linter) checkRules() {
	rules := l.Grammar.Rules
	for first, end := 0, 0; first < len(rules); first = end {
		r, empty := &rules[first], false
		for ; end < len(rules) && rules[end].Span == r.Span; end++ {
			empty = empty || grammar.MatchesEmpty(rules[end].Pattern)
		}
		if empty {
			l.warn(r.Span, MatchesEmpty, r.Name+" matches the empty string", l.emptyHint(r))
		}
		if !r.Span.IsEmpty() && !slices.Contains(l.wins[first:end], true) {
			l.explainLoser(r, empty)
		}
	}
}

func (l *linter) emptyHint(r *grammar.Rule) string {
	const advice = "a * where + was meant is the usual cause"
	for _, state := range r.States {
		entry, ok := l.entries[state]
		for c := '!'; ok && c <= '~' && r.Changes == nil; c++ {
			example := entry + string(c)
			if _, errors := l.scan(example); slices.Contains(errors, engine.EndlessMatch) && l.DFA.Accept[l.Start(state, false)] != automaton.NoRule {
				return fmt.Sprintf("on %s the scanner makes no progress; %s", quote(example), advice)
			}
		}
	}
	return advice
}

// explainLoser says what beats a rule that never wins.
func (l *linter) explainLoser(r *grammar.Rule, matchesEmpty bool) {
	whole := engine.WholePattern(&grammar.Rule{Pattern: r.Pattern, Trailing: r.Trailing})
	example, ok := shortest(grammar.StartingWith(whole, regex.All()))
	if !ok {
		if !matchesEmpty {
			l.warn(r.Span, NeverWins, r.Name+" can never win: it matches nothing that a text file can hold", "")
		}
		return
	}
	state := r.States[0]
	c := l.NewMatcher(example, engine.Context{State: state, MidLine: !r.AtLineStart})
	if c.Advance(); c.Rule == automaton.NoRule {
		l.warn(r.Span, NeverWins, r.Name+" can never win", "")
		return
	}
	winner := &l.Grammar.Rules[c.Rule]
	hint := "of two matches of one length the first rule wins, so put the narrower rule first"
	if entry := l.entries[state]; entry != "" {
		hint = "try " + quote(entry+example) + "; " + hint
	}
	l.warn(r.Span, NeverWins, fmt.Sprintf("%s can never win: %s, on line %d, comes first and also matches %s",
		r.Name, winner.Name, l.lines.At(winner.Span.Start), quote(example)), hint)
}

// shortest returns a shortest text that a pattern, which may be nil, matches.
func shortest(pattern *regex.Node) (string, bool) {
	if pattern == nil {
		return "", false
	}
	n, err := automaton.Thompson(pattern)
	if err != nil {
		return "", false
	}
	d, err := automaton.Subset(n, automaton.DefaultMaxStates)
	if err != nil {
		return "", false
	}
	paths := search.NewGraph(d).From(d.Starts...)
	for _, s := range paths.Order {
		if d.Accept[s] != automaton.NoRule {
			text, _ := paths.To(s)
			return text, true
		}
	}
	return "", false
}
