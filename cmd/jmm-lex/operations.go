package main

import (
	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/operand"
)

// The commands of this file make one language from others.

func notCommand() *cobra.Command {
	j := newJob(&cobra.Command{
		Use:   "not X",
		Short: "Build the complement",
		Long: `Build the minimal DFA of the strings that X rejects. These strings use only the
symbols of X, unless you give --alphabet.`,
		Example: "  jmm-lex not '(a|b)*aa(a|b)*'\n  jmm-lex not 'a*' --alphabet a-z",
	}).withFormat().withComplete().withSteps("the DFA with its dead state added, and its accepting states swapped")
	return j.onOne(func(x operand.Operand) error { return j.print(j.Not(x)) })
}

func andCommand() *cobra.Command {
	j := newJob(&cobra.Command{
		Use:     "and X Y",
		Short:   "Build the intersection",
		Long:    "Build the minimal DFA of the strings that both X and Y accept.",
		Example: "  jmm-lex and '(aa)*' '(aaa)*'",
	}).withFormat().withComplete().withSteps("the DFA whose states are pairs")
	return j.onTwo(func(x, y operand.Operand) error { return j.print(j.And(x, y)) })
}

func orCommand() *cobra.Command {
	j := newJob(&cobra.Command{
		Use:     "or X Y",
		Short:   "Build the union",
		Long:    "Build the minimal DFA of the strings that X or Y accepts.",
		Example: "  jmm-lex or @even.jff @ends-in-b.txt",
	}).withFormat().withComplete().withSteps("the DFA whose states are pairs")
	return j.onTwo(func(x, y operand.Operand) error { return j.print(j.Or(x, y)) })
}

func reverseCommand() *cobra.Command {
	j := newJob(&cobra.Command{
		Use:     "reverse X",
		Short:   "Build the reversal",
		Long:    "Build the minimal DFA of the strings of X written backwards.",
		Example: "  jmm-lex reverse '(a|b)*baa'",
	}).withFormat().withComplete().withSteps("the NFA with its transitions reversed")
	return j.onOne(func(x operand.Operand) error { return j.print(j.Reverse(x)) })
}
