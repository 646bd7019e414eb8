package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
)

// A job is one run of a command on expressions and automata.
type job struct {
	cmd      *cobra.Command
	args     []string
	operands []operand // the arguments named X and Y

	definitions []string
	maxStates   int
	steps       bool
	format      automatonFormat
	output      string
}

const operandHelp = `X is a regular expression, @FILE for a stored automaton (@- for the standard
input), or @G:TOKEN for one token of a grammar. "jmm-lex help notation" says how
to write expressions and automata.`

// command completes cmd, whose Use names its arguments, as a command that reads
// its operands into j and then calls run.
func (j *job) command(cmd *cobra.Command, run func() error) *cobra.Command {
	names := strings.Fields(cmd.Use)[1:]
	cmd.GroupID = automataGroup
	cmd.Long += "\n\n" + operandHelp
	cmd.Flags().SortFlags = false
	cmd.Flags().StringArrayVarP(&j.definitions, "define", "D", nil, "a definition, `name=expression`, to use as {name}; may be repeated")
	cmd.Flags().IntVar(&j.maxStates, "max-states", automaton.DefaultMaxStates, "give up on a DFA of more than `N` states")
	cmd.SetFlagErrorFunc(func(_ *cobra.Command, err error) error {
		asksForFile := strings.Contains(err.Error(), "flag: 'o' in") || strings.HasSuffix(err.Error(), "flag: --output")
		if asksForFile && cmd.Flags().Lookup("format") != nil {
			return fmt.Errorf("%s has no -o; add > FILE, or for a picture --format svg > FILE", cmd.Name())
		}
		if strings.HasPrefix(err.Error(), "unknown") {
			return fmt.Errorf("%w; if that is not a flag, put -- before the arguments", err)
		}
		return err
	})
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) != len(names) {
			return fmt.Errorf("usage: jmm-lex %s; put each expression in quotes, so that the shell leaves it alone", cmd.Use)
		}
		if j.maxStates < 1 {
			return errors.New("--max-states must be at least 1")
		}
		j.cmd, j.args = cmd, args
		err := j.readOperands(names)
		if err == nil {
			err = run()
		}
		if limit, ok := errors.AsType[*automaton.LimitError](err); ok && limit.Raisable {
			return fmt.Errorf("%w; --max-states raises the limit", err)
		}
		return err
	}
	return cmd
}

func (j *job) readOperands(names []string) error {
	reader, err := newOperandReader(j.cmd, j.definitions)
	if err != nil {
		return err
	}
	for i, name := range names {
		if name == "TEXT" {
			continue
		}
		x, err := reader.read(j.args[i])
		if err != nil {
			return err
		}
		j.operands = append(j.operands, x)
	}
	return nil
}

func (j *job) withSteps(cmd *cobra.Command, what string) *cobra.Command {
	cmd.Flags().BoolVar(&j.steps, "steps", false, "first show "+what)
	return cmd
}

// showSteps prints the working if it was asked for. The views are the automata
// that it is about.
func (j *job) showSteps(text func() string, about ...automaton.View) error {
	if !j.steps {
		return nil
	}
	if err := steps.Check(about...); err != nil {
		return err
	}
	out := j.cmd.OutOrStdout()
	if j.format != "" && j.format != textForm {
		out = j.cmd.ErrOrStderr() // so that the output is still JSON, or a picture
	}
	_, err := io.WriteString(out, text()+"\n")
	return err
}

func (j *job) println(line string) error {
	_, err := fmt.Fprintln(j.cmd.OutOrStdout(), line)
	return err
}

// answerNo prints line, and ends the command with the status for no.
func (j *job) answerNo(line string) error {
	if err := j.println(line); err != nil {
		return err
	}
	return errNo
}

// dfa returns the DFA of x. If x is a DFA already, its states keep their names.
func (j *job) dfa(x operand) (*automaton.DFA, automaton.Names, error) {
	d, err := automaton.Subset(x.nfa, j.maxStates)
	if err != nil || !x.isStoredDFA() {
		return d, nil, err
	}
	names := make(automaton.Names, d.Len())
	for s, of := range d.Of {
		names[s] = x.nfa.Names.Name(of[0])
	}
	return d, names, nil
}

func (j *job) minimal(nfa *automaton.NFA) (*automaton.DFA, error) {
	d, err := automaton.Subset(nfa, j.maxStates)
	if err != nil {
		return nil, err
	}
	return automaton.Minimize(d), nil
}
