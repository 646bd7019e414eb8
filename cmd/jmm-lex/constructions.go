package main

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
)

// The commands of this file lead from an expression to its minimal DFA.

func nfaCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:   "nfa X",
		Short: "Build an NFA by Thompson's construction",
		Long: `Build an NFA by Thompson's construction, numbered as in the book. A stored
automaton is printed as it is, which is how to draw one.`,
		Example: "  jmm-lex nfa '(a|b)a*b' --format svg > nfa.svg",
	}, oneOperand, j.printNFA)
	return j.withSteps(j.withFormat(cmd), "the states and moves that each construct adds")
}

func (j *job) printNFA() error {
	x := j.operands[0]
	if x.IsStoredDFA() {
		return j.print("DFA", x.NFA.View())
	}
	if x.Expr != nil {
		steps := func() string { return steps.Thompson(x.NFA, automaton.Fragments(x.Expr)) }
		if err := j.showSteps(steps, x.NFA.View()); err != nil {
			return err
		}
	}
	return j.print("NFA", x.NFA.View())
}

func dfaCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:     "dfa X",
		Short:   "Build a DFA by the subset construction",
		Long:    "Build a DFA by the subset construction. The dead state is left out.",
		Example: "  jmm-lex dfa '(a|b)a*b' --steps",
	}, oneOperand, j.printDFA)
	return j.withSteps(j.withFormat(cmd), "each move and closure")
}

func (j *job) printDFA() error {
	nfa := j.operands[0].NFA
	d, err := automaton.Subset(nfa, j.maxStates)
	if err != nil {
		return err
	}
	v := d.View()
	v.OfNames = nfa.Names
	if err := j.showSteps(func() string { return j.operands[0].Unreached(d) + steps.Subset(nfa, d) }, nfa.View(), v); err != nil {
		return err
	}
	return j.print("DFA", v)
}

func minCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:     "min X",
		Short:   "Build the minimal DFA",
		Long:    "Build the minimal DFA. The dead state is left out.",
		Example: "  jmm-lex min '(a|b)a*b' --steps\n  jmm-lex min @j--:IDENTIFIER --format mermaid",
	}, oneOperand, j.printMinimal)
	return j.withSteps(j.withFormat(cmd), "each partition, and the symbol that split it")
}

func (j *job) printMinimal() error {
	d, names, err := j.operands[0].DFA(j.maxStates)
	if err != nil {
		return err
	}
	steps := func() string {
		return j.operands[0].Unreached(d) + steps.Table(d, names) + "\n" + steps.Rounds(d, names)
	}
	if err := j.showSteps(steps, d.View()); err != nil {
		return err
	}
	v := automaton.Minimize(d).View()
	v.OfNames = names
	if names != nil {
		// They stand for the user's states, not for those of d.
		for _, of := range v.Of {
			for i, s := range of {
				of[i] = d.Of[s][0]
			}
			slices.Sort(of)
		}
		v.OfNames = j.operands[0].NFA.Names
	}
	return j.print("minimal DFA", v)
}

func explainCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:   "explain X",
		Short: "Write the whole derivation as one web page",
		Long: `Write one self-contained web page with the syntax tree, the NFA, the subset
table, the DFA, the partitions and the minimal DFA. Its pictures need Graphviz.`,
		Example: "  jmm-lex explain '(a|b)*baa' -o page.html",
	}, oneOperand, j.explain)
	cmd.Flags().StringVarP(&j.output, "output", "o", "", "write the page to `FILE`, not to the standard output")
	return cmd
}

func (j *job) explain() error {
	x := j.operands[0]
	d, err := automaton.Subset(x.NFA, j.maxStates)
	if err != nil {
		return err
	}
	if err := steps.Check(x.NFA.View(), d.View()); err != nil {
		return err
	}
	var html bytes.Buffer
	missing, err := steps.WritePage(j.cmd.Context(), &html, steps.Derivation{Title: j.args[0], Expr: x.Expr, NFA: x.NFA, DFA: d})
	if err != nil {
		return err
	}
	for _, why := range missing {
		fmt.Fprintf(j.cmd.ErrOrStderr(), "jmm-lex: warning: the page has tables in place of pictures: %v\n", why)
	}
	return save(j.cmd, j.output, html.Bytes(), x.Path)
}
