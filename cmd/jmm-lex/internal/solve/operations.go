package solve

import (
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
	"jmm/cmd/jmm-lex/internal/operand"
	"jmm/cmd/jmm-lex/internal/regex"
)

// The functions of this file make one language from others.

// Not returns the strings over the alphabet of x that x rejects.
func (o Options) Not(x operand.Operand) (Result, error) {
	d, err := o.minimal(x.NFA)
	if err != nil {
		return Result{}, err
	}
	rest, err := automaton.Complement(d, x.Alphabet, o.MaxStates)
	if err != nil {
		return Result{}, err
	}
	write := func() string {
		return "Start from the minimal DFA.\n" + steps.Table(d.View(), d) +
			"\nAdd the dead state, and swap the states that accept with those that do not.\n" + steps.Product(rest)
	}
	return o.result(automaton.Minimize(rest), x.Alphabet, stepsOn(write, d.View(), rest.View()))
}

// And returns the strings that both x and y accept.
func (o Options) And(x, y operand.Operand) (Result, error) {
	return o.product(x, y, automaton.Intersect, "both of its states accept")
}

// Or returns the strings that x or y accepts.
func (o Options) Or(x, y operand.Operand) (Result, error) {
	return o.product(x, y, automaton.Union, "at least one of its states accepts")
}

type joiner func(a, b *automaton.DFA, maxStates int) (*automaton.DFA, error)

func (o Options) product(x, y operand.Operand, join joiner, when string) (Result, error) {
	first, second, err := o.bothMinimal(x, y)
	if err != nil {
		return Result{}, err
	}
	pairs, err := join(first, second, o.MaxStates)
	if err != nil {
		return Result{}, err
	}
	write := func() string {
		return "Start from the two minimal DFAs.\n" +
			steps.Table(first.View(), first) + "\n" + steps.Table(second.View(), second) +
			"\nRun them side by side. A pair accepts if " + when + ".\n" + steps.Product(pairs)
	}
	how := stepsOn(write, first.View(), second.View(), pairs.View())
	return o.result(automaton.Minimize(pairs), x.Alphabet.Union(y.Alphabet), how)
}

// Reverse returns the strings of x written backwards.
func (o Options) Reverse(x operand.Operand) (Result, error) {
	reversed := automaton.Reverse(x.NFA)
	d, err := o.minimal(reversed)
	if err != nil {
		return Result{}, err
	}
	write := func() string {
		var text strings.Builder
		text.WriteString("Reverse every transition. The old start now accepts, " +
			"and a new start leads to the old accepting states.\n")
		_ = format.WriteText(&text, "NFA", reversed.View()) // a strings.Builder cannot fail
		return text.String()
	}
	return o.result(d, x.Alphabet, stepsOn(write, reversed.View()))
}

// result leaves out what the states of d stand for, since the user has no
// command to see the stage before.
func (o Options) result(d *automaton.DFA, alphabet regex.Set, how Steps) (Result, error) {
	d, dead, err := o.complete(d, alphabet)
	if err != nil {
		return Result{}, err
	}
	v := d.View()
	v.Of = nil
	v.MarkDead(dead)
	return Result{"minimal DFA", v, how}, nil
}
