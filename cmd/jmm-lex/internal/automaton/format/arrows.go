package format

import (
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

// An arrow is all the moves from one state to another.
type arrow struct {
	to    automaton.State
	label string
}

// arrows merges parallel moves.
func arrows(moves []automaton.Move) []arrow {
	var targets []automaton.State
	parallel := map[automaton.State][]automaton.Move{}
	for _, m := range moves {
		if parallel[m.To] == nil {
			targets = append(targets, m.To)
		}
		parallel[m.To] = append(parallel[m.To], m)
	}
	merged := make([]arrow, len(targets))
	for i, to := range targets {
		merged[i] = arrow{to, label(parallel[to])}
	}
	return merged
}

// label lists a few symbols as a,b and gives more as a class.
func label(moves []automaton.Move) string {
	const mostListed = 3
	var ranges []regex.Range
	epsilon := false
	for _, m := range moves {
		ranges, epsilon = append(ranges, m.On...), epsilon || m.IsEpsilon()
	}
	var items []string
	if set := regex.NewSet(ranges...); set.Len() > mostListed || set.Contains(',') {
		items = append(items, shorten(set.Label()))
	} else {
		for _, r := range set {
			for symbol := r.Lo; symbol <= r.Hi; symbol++ {
				items = append(items, regex.SetOf(symbol).Label())
			}
		}
	}
	if epsilon {
		items = append(items, "ε")
	}
	return strings.Join(items, ",")
}

// shorten cuts a class, such as that of all letters, that would swamp a picture.
func shorten(class string) string {
	const longest = 60
	if symbols := []rune(class); len(symbols) > longest {
		return string(symbols[:longest-2]) + "…]"
	}
	return class
}
