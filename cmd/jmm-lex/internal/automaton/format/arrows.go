package format

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

// An arrow is all the transitions from one state to another.
type arrow struct {
	from, to automaton.State
	symbols  regex.Set
	epsilon  bool
}

// arrows returns the arrows that leave a state.
func arrows(v automaton.View, from automaton.State) []arrow {
	var merged []arrow
	index := map[automaton.State]int{}
	for _, m := range v.Moves(from) {
		i, ok := index[m.To]
		if !ok {
			i = len(merged)
			index[m.To], merged = i, append(merged, arrow{from: from, to: m.To})
		}
		merged[i].symbols = append(merged[i].symbols, m.On...)
		merged[i].epsilon = merged[i].epsilon || m.IsEpsilon()
	}
	for i := range merged {
		merged[i].symbols = regex.NewSet(merged[i].symbols...)
	}
	return merged
}

// Past these a picture cannot be read, and Graphviz may take minutes over it.
const (
	maxNodes  = 300
	maxArrows = 600
)

// ErrTooLarge says that a picture was not drawn because of its size.
var ErrTooLarge = errors.New("the picture is too large to lay out")

// allArrows returns every arrow of v, if there are few enough for a picture.
func allArrows(v automaton.View) ([]arrow, error) {
	var all []arrow
	for s := range automaton.State(min(v.Len(), maxNodes)) {
		all = append(all, arrows(v, s)...)
	}
	if v.Len() > maxNodes || len(all) > maxArrows {
		return nil, fmt.Errorf("%w: the limit is %d states and %d arrows", ErrTooLarge, maxNodes, maxArrows)
	}
	return all, nil
}

// items lists a few symbols one by one, and gives more as a class. It leaves out ε.
func (a arrow) items() []string {
	const mostListed = 3
	if a.symbols.Len() > mostListed || a.symbols.Contains(',') {
		return []string{shorten(a.symbols.Class())}
	}
	var items []string
	for symbol := range a.symbols.Runes() {
		items = append(items, visibly(regex.SetOf(symbol).Label()))
	}
	return items
}

// label returns what a picture shows on the arrow.
func (a arrow) label() string {
	items := a.items()
	if a.epsilon {
		items = append(items, "ε")
	}
	return strings.Join(items, ",")
}

// visibly puts brackets round a mark that would be lost beside a line.
func visibly(label string) string {
	if mark, single := onlyRune(label); single && strings.ContainsRune("._-,'`·", mark) {
		return "[" + label + "]"
	}
	return label
}

// shorten cuts a class, such as that of all letters, that would swamp a picture.
func shorten(class string) string {
	const longest = 60
	if symbols := []rune(class); len(symbols) > longest {
		return string(symbols[:longest-2]) + "…]"
	}
	return class
}

// entries returns the states that a picture points at from outside: the start,
// and in a grammar the start of each lexical state.
func entries(v automaton.View) []automaton.State {
	all := []automaton.State{v.Start}
	for _, s := range slices.Sorted(maps.Keys(v.Notes)) {
		if s != v.Start && v.Notes[s].Starts != nil {
			all = append(all, s)
		}
	}
	return all
}

// entryLabel returns the words at the tail of the arrow that points at an entry.
func entryLabel(v automaton.View, s automaton.State) string {
	return visible.String(strings.Join(v.Notes[s].Starts, ", "))
}

// caption returns the words that go with a state's name, or "".
func caption(v automaton.View, s automaton.State) string { return visible.String(v.Notes[s].Caption()) }
