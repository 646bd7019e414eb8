package automaton

import (
	"encoding/binary"
	"slices"

	"jmm/cmd/jmm-lex/internal/regex"
)

// A Class is the number of a set of symbols that an automaton treats alike.
type Class int32

// NoClass is the Class of a symbol that an automaton never mentions.
const NoClass Class = -1

// An Alphabet divides the symbols of an automaton into classes, so that its
// table needs a column per class and not one per code point.
type Alphabet struct {
	// Classes are disjoint, and in the order of their first symbols.
	Classes []regex.Set

	// The code points from cuts[i] up to cuts[i+1] are in class spans[i].
	cuts  []rune
	spans []Class
}

// ClassOf returns the class of symbol r, or NoClass.
func (a *Alphabet) ClassOf(r rune) Class {
	i, found := slices.BinarySearch(a.cuts, r)
	if !found {
		i--
	}
	if i < 0 {
		return NoClass
	}
	return a.spans[i]
}

// newAlphabet returns the fewest classes such that each of sets is a union of
// classes.
func newAlphabet(sets []regex.Set, b *budget) (*Alphabet, error) {
	a := &Alphabet{}
	for _, set := range sets {
		for _, r := range set {
			a.cuts = append(a.cuts, r.Lo, r.Hi+1)
		}
	}
	slices.Sort(a.cuts)
	a.cuts = slices.Compact(a.cuts)

	// The cuts divide the code points into spans. All spans start in group 0. Each
	// set moves the spans that it covers out of their groups and into new ones:
	//
	//	spans         a-h  i  j-z
	//	after [a-z]    1   1   1
	//	after i        1   2   1     so the classes are [a-hj-z] and i
	groups := make([]int, len(a.cuts))
	lastGroup := 0
	for _, set := range sets {
		moved := map[int]int{}
		for _, i := range a.spansOf(set) {
			if moved[groups[i]] == 0 {
				lastGroup++
				moved[groups[i]] = lastGroup
			}
			groups[i] = moved[groups[i]]
			b.cells -= 2 // a place in a list of classes, and the time for a map
		}
		if err := b.check(0); err != nil {
			return nil, err
		}
	}

	classOf := map[int]Class{0: NoClass}
	for i, group := range groups {
		class, ok := classOf[group]
		if !ok {
			class = Class(len(a.Classes))
			classOf[group] = class
			a.Classes = append(a.Classes, nil)
		}
		a.spans = append(a.spans, class)
		if class != NoClass {
			a.Classes[class] = append(a.Classes[class], regex.Range{Lo: a.cuts[i], Hi: a.cuts[i+1] - 1})
		}
	}
	return a, nil
}

// spansOf returns the spans that make up a set from which a was made.
func (a *Alphabet) spansOf(set regex.Set) []int {
	var spans []int
	for _, r := range set {
		for i, _ := slices.BinarySearch(a.cuts, r.Lo); a.cuts[i] <= r.Hi; i++ {
			spans = append(spans, i)
		}
	}
	return spans
}

// Columns returns the fewest classes such that every transition of n reads whole classes.
// The only error is a *LimitError.
func (n *NFA) Columns() ([]regex.Set, error) {
	sets, _ := distinctSets(n)
	a, err := newAlphabet(sets, newBudget(DefaultMaxStates))
	if err != nil {
		return nil, err
	}
	return a.Classes, nil
}

// classesOf returns the classes that make up a set from which a was made.
func (a *Alphabet) classesOf(set regex.Set) []Class {
	var classes []Class
	for _, i := range a.spansOf(set) {
		classes = append(classes, a.spans[i])
	}
	slices.Sort(classes)
	return slices.Compact(classes)
}

// A classMove is a move of an NFA, with its set given as classes.
type classMove struct {
	on []Class
	to State
}

// classify returns the alphabet of n and, by state, the moves that read a symbol.
func classify(n *NFA, b *budget) (*Alphabet, [][]classMove, error) {
	sets, index := distinctSets(n)
	alphabet, err := newAlphabet(sets, b)
	if err != nil {
		return nil, nil, err
	}
	classes := make([][]Class, len(sets))
	for i, set := range sets {
		classes[i] = alphabet.classesOf(set)
	}
	classMoves := make([][]classMove, n.Len())
	for s, moves := range n.Moves {
		for _, m := range moves {
			if !m.IsEpsilon() {
				classMoves[s] = append(classMoves[s], classMove{classes[index[addressOf(m.On)]], m.To})
			}
		}
	}
	return alphabet, classMoves, nil
}

// An address tells a set without reading it. The copies of a repetition share
// one set, which may have hundreds of ranges.
type address struct {
	first *regex.Range
	len   int
}

func addressOf(set regex.Set) address { return address{&set[0], len(set)} }

// distinctSets returns the different sets that n moves on, and which of them
// each move's set is.
func distinctSets(n *NFA) (sets []regex.Set, index map[address]int) {
	index = map[address]int{}
	byContents := map[string]int{}
	for _, moves := range n.Moves {
		for _, m := range moves {
			if m.IsEpsilon() {
				continue
			}
			if _, ok := index[addressOf(m.On)]; ok {
				continue
			}
			key := setKey(m.On)
			if _, ok := byContents[key]; !ok {
				byContents[key] = len(sets)
				sets = append(sets, m.On)
			}
			index[addressOf(m.On)] = byContents[key]
		}
	}
	return sets, index
}

func setKey(set regex.Set) string {
	var key []byte
	for _, r := range set {
		key = binary.AppendVarint(binary.AppendVarint(key, int64(r.Lo)), int64(r.Hi))
	}
	return string(key)
}
