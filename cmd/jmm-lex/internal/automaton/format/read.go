// Package format writes automata in the text form and as JSON, and reads both
// back. docs/jmm-lex.md describes the two forms.
package format

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
	"jmm/diag"
)

// Malformed is the code of every error in a stored automaton.
const Malformed diag.Code = "bad-automaton"

// maxMoves keeps a stored automaton within a few hundred MB.
const maxMoves = 1_000_000

// Read reads an automaton in either form, and says where one that was typed may
// not be what was meant. Any error is a *problem.Problem, whose offset is into text.
func Read(text string) (*automaton.NFA, []problem.Problem, error) {
	if err := regex.CheckEncoding(text, Malformed); err != nil {
		return nil, nil, err
	}
	if strings.HasPrefix(strings.TrimSpace(text), "{") {
		n, err := readJSON(text)
		return n, nil, err
	}
	return readText(text)
}

func errorAt(offset int, format string, args ...any) error {
	return problem.At(offset, Malformed, format, args...)
}

// A draft is an automaton being read. Its states are numbered as they come up.
type draft struct {
	automaton.NFA
	states map[string]automaton.State
	moves  int
}

// state returns the state of a name, adding it if it is new.
func (d *draft) state(name string, offset int) (automaton.State, error) {
	if s, ok := d.states[name]; ok {
		return s, nil
	}
	switch {
	case name == "start" || name == "accept":
		return 0, errorAt(offset, "a state cannot be named %s", name)
	case !isName(name):
		return 0, errorAt(offset, "a state's name is made of letters, digits, _ and ', such as 0 or q1")
	case d.Len() == automaton.MaxNFAStates:
		return 0, errorAt(offset, "an automaton may have at most %d states", automaton.MaxNFAStates)
	}
	if d.states == nil {
		d.states = map[string]automaton.State{}
	}
	d.states[name], d.Names = d.AddState(), append(d.Names, name)
	return d.states[name], nil
}

func isName(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '_' && r != '\''
	})
}

// addMove adds a move; on no symbols it is an ε-move.
func (d *draft) addMove(from automaton.State, on regex.Set, to automaton.State) {
	d.Moves[from] = append(d.Moves[from], automaton.Move{On: on, To: to})
}

// countMove counts the move at offset against the limit.
func (d *draft) countMove(offset int) error {
	if d.moves++; d.moves > maxMoves {
		return errorAt(offset, "an automaton may have at most %d moves", maxMoves)
	}
	return nil
}

// finish numbers the states in the order of their names, with q2 before q10.
func (d *draft) finish() *automaton.NFA {
	names := slices.Clone(d.Names)
	slices.SortFunc(names, func(a, b string) int {
		const digits = "0123456789"
		stemA, stemB := strings.TrimRight(a, digits), strings.TrimRight(b, digits)
		return cmp.Or(cmp.Compare(stemA, stemB), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	})
	n := &automaton.NFA{Names: names}
	renumbered := make([]automaton.State, d.Len())
	for _, name := range names {
		renumbered[d.states[name]] = n.AddState()
	}
	for old, s := range renumbered {
		n.Accept[s], n.Moves[s] = d.Accept[old], d.Moves[old]
		for i, m := range n.Moves[s] {
			n.Moves[s][i].To = renumbered[m.To]
		}
	}
	n.Starts = []automaton.State{renumbered[d.Starts[0]]}
	return n
}

// readSymbols reads the class, escape or character at offset, which text starts with.
func readSymbols(text string, offset int) (set regex.Set, length int, err error) {
	set, length, err = regex.ParseSymbols(text)
	if malformed, ok := errors.AsType[*problem.Problem](err); ok {
		return nil, 0, errorAt(offset+malformed.Span.Start, "%s", malformed.Message)
	}
	if len(set) == 0 {
		return nil, 0, errorAt(offset, "this class holds no symbol")
	}
	return set, length, nil
}

// onlyRune returns the character that text consists of.
func onlyRune(text string) (rune, bool) {
	r, width := utf8.DecodeRuneInString(text)
	return r, width > 0 && width == len(text)
}
