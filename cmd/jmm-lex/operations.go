package main

import (
	"strings"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
)

// The commands of this file make one language from others.

func notCommand() *cobra.Command {
	j := &job{}
	var alphabet string
	cmd := j.command(&cobra.Command{
		Use:     "not X",
		Short:   "Build the complement",
		Long:    "Build the minimal DFA of the strings over an alphabet that X rejects.",
		Example: "  jmm-lex not '(a|b)*aa(a|b)*'\n  jmm-lex not 'a*' --alphabet a-z",
	}, oneOperand, func() error { return j.complement(alphabet) })
	cmd.Flags().StringVar(&alphabet, "alphabet", "", "the `symbols`, such as abc, a-z or [^] for all (default: those that X uses)")
	return j.withSteps(j.withFormat(cmd), "the DFA with its dead state added, and acceptance swapped")
}

func (j *job) complement(alphabet string) error {
	x := j.operands[0]
	symbols := x.NFA.Symbols()
	if j.cmd.Flags().Changed("alphabet") {
		var err error
		if symbols, err = regex.ParseAlphabet(alphabet); err != nil {
			return problem.Source{Name: "<alphabet>", Text: alphabet}.Locate(err)
		}
	}
	d, err := j.minimal(x.NFA)
	if err != nil {
		return err
	}
	rest, err := automaton.Complement(d, symbols, j.maxStates)
	if err != nil {
		return err
	}
	steps := func() string {
		return "Start from the minimal DFA.\n" + steps.Table(d, nil) +
			"\nAdd the dead state, and swap the states that accept with those that do not.\n" + steps.Product(rest)
	}
	if err := j.showSteps(steps, d.View(), rest.View()); err != nil {
		return err
	}
	return j.printResult(automaton.Minimize(rest))
}

func andCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:     "and X Y",
		Short:   "Build the intersection",
		Long:    "Build the minimal DFA of the strings that both X and Y accept.",
		Example: "  jmm-lex and '(aa)*' '(aaa)*'",
	}, twoOperands, j.intersect)
	return j.withSteps(j.withFormat(cmd), "the DFA of pairs of states")
}

func (j *job) intersect() error {
	first, second, err := j.bothMinimal()
	if err != nil {
		return err
	}
	both, err := automaton.Intersect(first, second, j.maxStates)
	if err != nil {
		return err
	}
	steps := func() string {
		return "Start from the two minimal DFAs.\n" + steps.Table(first, nil) + "\n" + steps.Table(second, nil) +
			"\nRun them side by side. A pair of states accepts if both do.\n" + steps.Product(both)
	}
	if err := j.showSteps(steps, first.View(), second.View(), both.View()); err != nil {
		return err
	}
	return j.printResult(automaton.Minimize(both))
}

func reverseCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:     "reverse X",
		Short:   "Build the reversal",
		Long:    "Build the minimal DFA of the strings of X written backwards.",
		Example: "  jmm-lex reverse '(a|b)*baa'",
	}, oneOperand, j.reverse)
	return j.withSteps(j.withFormat(cmd), "the NFA with its moves turned round")
}

func (j *job) reverse() error {
	reversed := automaton.Reverse(j.operands[0].NFA)
	d, err := j.minimal(reversed)
	if err != nil {
		return err
	}
	steps := func() string {
		var text strings.Builder
		text.WriteString("Turn every move round. The old start accepts, and a new start leads to the states that did.\n")
		_ = format.WriteText(&text, "NFA", reversed.View()) // a strings.Builder cannot fail
		return text.String()
	}
	if err := j.showSteps(steps, reversed.View()); err != nil {
		return err
	}
	return j.printResult(d)
}

// printResult prints a minimal DFA whose previous stage the user has no command to see.
func (j *job) printResult(d *automaton.DFA) error {
	v := d.View()
	v.Of = nil
	return j.print("minimal DFA", v)
}
