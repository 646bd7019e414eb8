package format

import (
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

// This file reads an automaton that someone typed. It sorts the lines into
// declarations (declarations.go) and a body, which is either a list of
// transitions (transitions.go) or a table (table.go). The states are made last,
// because only the whole file shows whether {q0,q1} is one state or two.

// A typedReader collects what the lines say, with the states still as written.
type typedReader struct {
	*draft
	lines []phrase // all but blank lines and comments

	starts, accepts []phrase
	declared        []phrase // on a states line, or at the head of a table's rows
	saysAccept      bool
	isTable         bool
	found           []transition
	columns         []regex.Range // the symbols at the head of a table

	later map[string]bool // for isUsedAsState
	named map[string]bool // the sets that are names of states
}

// A transition is one as it was written: several symbols may lead to several states.
type transition struct {
	from phrase
	on   []label
	to   []phrase
}

func readTyped(d *draft, text string) error {
	r := &typedReader{draft: d}
	if err := r.splitLines(text); err != nil {
		return err
	}
	body, declarations := r.sortLines()
	body, declarations, err := r.readAnyTable(body, declarations)
	if err != nil {
		return err
	}
	// The rest is read in the order of the file, so that the first mistake is the one reported.
	for len(body)+len(declarations) > 0 && err == nil {
		if len(body) == 0 || len(declarations) > 0 && declarations[0].line.offset < body[0].offset {
			err, declarations = r.readDeclaration(declarations[0]), declarations[1:]
		} else {
			err, body = r.readTransitions(body[0]), body[1:]
		}
	}
	if err != nil {
		return err
	}
	return r.build()
}

// maxLine is twenty times the class of all Unicode's letters.
const maxLine = 256 << 10

func listsStates(line phrase) bool {
	d, ok := asDeclaration(line)
	return ok && (d.role == acceptRole || d.role == statesRole)
}

func (r *typedReader) splitLines(text string) error {
	const mostDeclarations = 1000
	offset := 0
	for offset < len(text) {
		length := strings.IndexAny(text[offset:], "\r\n")
		if length < 0 {
			length = len(text) - offset
		}
		if line := (phrase{text[offset : offset+length], offset}).trimmed(); !isComment(line.text) {
			if len(r.lines) == maxTransitions+mostDeclarations {
				return tooManyTransitions(offset)
			}
			if len(line.text) > maxLine && !listsStates(line) {
				return errorAt(offset, "a line may have at most %d KB, unless it lists states", maxLine>>10)
			}
			r.lines = append(r.lines, line)
		}
		offset += length + 1
	}
	return nil
}

// isComment reports whether text, which starts with no blank, is empty or only a comment.
func isComment(text string) bool {
	return text == "" || text[0] == '#' || strings.HasPrefix(text, "//")
}

// withoutComment cuts off a comment from a text in which # is no symbol.
func withoutComment(p phrase) phrase {
	for _, sign := range []string{"#", "//"} {
		if i := strings.Index(p.text, sign); i >= 0 {
			p = p.slice(0, i)
		}
	}
	return p
}

// build makes the states and transitions.
func (r *typedReader) build() error {
	if err := r.findNamedSets(); err != nil {
		return err
	}
	if _, err := r.resolveAll(r.declared); err != nil {
		return err
	}
	declared := r.Len()
	if err := r.buildStartAndAccept(); err != nil {
		return err
	}
	for _, t := range r.found {
		if err := r.buildTransition(t); err != nil {
			return err
		}
	}
	switch {
	case r.Starts == nil && r.isTable:
		return errorAt(0, "the automaton has no start; put -> before the row of the start state")
	case r.Starts == nil:
		return errorAt(0, "the automaton has no start; add a line such as: start 0")
	case !r.saysAccept && r.isTable:
		return errorAt(0, "the automaton does not say which states accept; put * before their rows")
	case !r.saysAccept:
		return errorAt(0, "the automaton does not say which states accept; add a line such as: accept 1 2")
	}
	if declared > 0 {
		r.warnOfUndeclared(declared)
	}
	r.warnOfLabels()
	r.alphabet = r.alphabet.Union(regex.NewSet(r.columns...))
	return nil
}

func (r *typedReader) buildStartAndAccept() error {
	for _, p := range r.starts {
		states, err := r.resolve(p)
		if err != nil {
			return err
		}
		if r.Starts = slices.Compact(append(r.Starts, states...)); len(r.Starts) > 1 {
			return errorAt(p.offset, "an automaton has one start; for more, add a state with ε-transitions to them")
		}
	}
	accepting, err := r.resolveAll(r.accepts)
	for _, s := range accepting {
		r.Accept[s] = 0
	}
	return err
}

func (r *typedReader) buildTransition(t transition) error {
	from, err := r.resolve(t.from)
	if err != nil {
		return err
	}
	targets, err := r.resolveAll(t.to)
	if err != nil {
		return err
	}
	for _, on := range t.on {
		for _, to := range targets {
			if err := r.add(from[0], on.symbols, to, on.offset); err != nil {
				return err
			}
		}
	}
	return nil
}

// findNamedSets decides which sets are names. In an NFA, "q0 a {q0,q1}" has two
// targets. In the DFA made from it, {q0,q1} is one state, and that shows because
// transitions leave sets too.
func (r *typedReader) findNamedSets() error {
	r.named = map[string]bool{}
	add := func(p phrase) error {
		name, err := nameOf(p)
		if err == nil && isSet(name) {
			r.named[name] = true
		}
		return err
	}
	for _, t := range r.found {
		if err := add(t.from); err != nil {
			return err
		}
	}
	setsAreStates := len(r.named) > 0 && !r.isTable
	for _, p := range r.declared {
		if err := add(p); err != nil {
			return err
		}
	}
	if !setsAreStates {
		return nil
	}
	// A state that no transition leaves is known only as a target. Many write
	// q0 and {q0} for the same state, so a set of one needs more proof than that.
	sources := map[string]bool{}
	for _, t := range r.found {
		sources[t.from.text] = true
	}
	for _, t := range r.found {
		for _, to := range t.to {
			members, _ := to.members()
			if len(members) > 1 || len(members) == 1 && !sources[members[0].text] {
				if err := add(to); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// resolve returns the state that p names, or the states of the set that it lists.
func (r *typedReader) resolve(p phrase) ([]automaton.State, error) {
	name, err := nameOf(p)
	if err != nil {
		return nil, err
	}
	if isSet(name) && !r.named[name] {
		members, _ := p.members()
		return r.resolveAll(members)
	}
	s, err := r.state(name, p.span())
	return []automaton.State{s}, err
}

func (r *typedReader) resolveAll(list []phrase) ([]automaton.State, error) {
	var all []automaton.State
	for _, p := range list {
		states, err := r.resolve(p)
		if err != nil {
			return nil, err
		}
		all = append(all, states...)
	}
	return all, nil
}
