// Package homework checks students' automata and expressions against the
// language that was asked for.
package homework

import (
	"errors"
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/operand"
	"jmm/cmd/jmm-lex/internal/regex"
)

// A Property is something that an exercise can demand of an automaton.
type Property string

// The properties.
const (
	Deterministic Property = "deterministic" // no ε-transition, and no choice of transitions
	Complete      Property = "complete"      // a transition from every state on every symbol
	Minimal       Property = "minimal"       // a DFA with no state too many, with or without a dead state
)

var allProperties = []Property{Deterministic, Complete, Minimal}

// Properties is a list of them. It can be the value of a flag.
type Properties []Property

// Set adds the properties of a list such as "deterministic,minimal".
func (p *Properties) Set(list string) error {
	for name := range strings.SplitSeq(list, ",") {
		property := Property(strings.ToLower(strings.TrimSpace(name)))
		if !slices.Contains(allProperties, property) {
			return errors.New("the properties are deterministic, complete and minimal")
		}
		if !slices.Contains(*p, property) {
			*p = append(*p, property)
		}
	}
	return nil
}

func (p *Properties) String() string { return p.join(",") }

// Type names the flag's value in help.
func (*Properties) Type() string { return "list" }

func (p *Properties) join(separator string) string {
	var names []string
	for _, property := range *p {
		names = append(names, string(property))
	}
	return strings.Join(names, separator)
}

// An Exercise is a language, and what is required of an automaton for it.
type Exercise struct {
	language  *automaton.DFA
	alphabet  regex.Set
	required  Properties
	maxStates int
}

// New returns the exercise whose right answer is x. The only error is a *automaton.LimitError.
func New(x operand.Operand, required Properties, maxStates int) (*Exercise, error) {
	d, err := automaton.Subset(x.NFA, maxStates)
	if err != nil {
		return nil, err
	}
	return &Exercise{automaton.Minimize(d), x.Alphabet, required, maxStates}, nil
}

// A Verdict is what was found out about one answer.
type Verdict struct {
	Name string
	Err  error // why it could not be read, or be compared

	Wrong   *automaton.Difference // the exercise's language is the first; nil if the answer's is the same
	States  int                   // 0 unless the answer is an automaton
	Has     Properties
	Lacking Properties // that are required
}

// Passed reports whether the answer is right, and has all that is required.
func (v Verdict) Passed() bool { return v.Err == nil && v.Wrong == nil && v.Lacking == nil }

// Check reads and checks one answer.
func (e *Exercise) Check(r *operand.Reader, a Answer) Verdict {
	v := Verdict{Name: a.Name, Err: a.Err}
	if v.Err == nil {
		var x operand.Operand
		if x, v.Err = r.Read(a.Arg); v.Err == nil {
			v.Err = e.judge(x, &v)
		}
	}
	return v
}

func (e *Exercise) judge(x operand.Operand, v *Verdict) error {
	d, err := automaton.Subset(x.NFA, e.maxStates)
	if err != nil {
		return err
	}
	minimal := automaton.Minimize(d)
	if v.Wrong, err = automaton.Distinguish(e.language, minimal, e.maxStates); err != nil {
		return err
	}
	if x.IsStored() {
		v.States = x.NFA.Len()
		has := map[Property]bool{
			Deterministic: x.IsStoredDFA(),
			Complete:      x.NFA.IsComplete(e.alphabet.Union(x.Alphabet)),
			Minimal:       x.IsStoredDFA() && isMinimal(x.NFA, d, minimal),
		}
		v.Has = slices.DeleteFunc(slices.Clone(allProperties), func(p Property) bool { return !has[p] })
	}
	for _, property := range e.required {
		if !slices.Contains(v.Has, property) {
			v.Lacking = append(v.Lacking, property)
		}
	}
	return nil
}

// isMinimal reports whether every state of the deterministic n is reached, and
// no two accept the same strings. Courses differ on whether to draw the dead
// state, so there may be one or none. d is the part of n that is reached.
func isMinimal(n *automaton.NFA, d, minimal *automaton.DFA) bool {
	dead := len(automaton.Hopeless(d))
	if dead == d.Len() { // the language is empty, and the start is the dead state
		return n.Len() == 1
	}
	return d.Len() == n.Len() && dead <= 1 && d.Len()-dead == minimal.Len()
}
