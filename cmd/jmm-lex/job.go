package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
	"jmm/cmd/jmm-lex/internal/operand"
	"jmm/cmd/jmm-lex/internal/problem"
)

// A job is one run of a command on expressions and automata.
type job struct {
	cmd      *cobra.Command
	args     []string
	operands []operand.Operand // the arguments named X and Y

	definitions []string
	maxStates   int
	steps       bool
	format      automatonFormat
	output      string
}

const operandHelp = `X is a regular expression, @FILE for a stored automaton (@- for the standard
input), or @G:TOKEN for one token of a grammar. "jmm-lex help notation" says how
to write expressions and automata.`

// An arity says which arguments a command takes.
type arity struct {
	operands int // how many of them come first, and are expressions or automata
	others   int // how many follow, which the command reads itself
}

var (
	oneOperand  = arity{operands: 1}
	twoOperands = arity{operands: 2}
)

// command completes cmd as a command that reads its operands into j and then calls run.
func (j *job) command(cmd *cobra.Command, takes arity, run func() error) *cobra.Command {
	cmd.Long += "\n\n" + operandHelp
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringArrayVarP(&j.definitions, "define", "D", nil,
		"a definition, `name=expression`, to use as {name}; may be repeated")
	flags.IntVar(&j.maxStates, "max-states", automaton.DefaultMaxStates, "give up on a DFA of more than `N` states")
	cmd.SetFlagErrorFunc(explainUnknownFlag)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) != takes.operands+takes.others {
			return fmt.Errorf("usage: jmm-lex %s; put each expression in quotes, so that the shell leaves it alone", cmd.Use)
		}
		if j.maxStates < 1 {
			return errors.New("--max-states must be at least 1")
		}
		j.cmd, j.args = cmd, args
		err := j.readOperands(args[:takes.operands])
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

// explainUnknownFlag helps with two common mistakes: -o, which other commands
// have, and an expression such as -?[0-9]+ that looks like a flag.
func explainUnknownFlag(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	if name := unknown.GetSpecifiedName(); (name == "o" || name == "output") && cmd.Flags().Lookup("format") != nil {
		return fmt.Errorf("%s has no -o; add > FILE, or for a picture --format svg > FILE", cmd.Name())
	}
	return fmt.Errorf("%w; if that is not a flag, put -- before the arguments", err)
}

func (j *job) readOperands(args []string) error {
	reader := &operand.Reader{
		Stdin: j.cmd.InOrStdin(),
		Warn:  func(src problem.Source, found []problem.Problem) { warn(j.cmd, plainStyle(j.cmd), src, found) },
		Note:  func(message string) { j.cmd.PrintErrln("jmm-lex: warning:", message) },
	}
	for _, text := range j.definitions {
		if err := reader.Define(text); err != nil {
			return err
		}
	}
	for _, arg := range args {
		x, err := reader.Read(arg)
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

func (j *job) minimal(nfa *automaton.NFA) (*automaton.DFA, error) {
	d, err := automaton.Subset(nfa, j.maxStates)
	if err != nil {
		return nil, err
	}
	return automaton.Minimize(d), nil
}

func (j *job) bothMinimal() (first, second *automaton.DFA, err error) {
	if first, err = j.minimal(j.operands[0].NFA); err == nil {
		second, err = j.minimal(j.operands[1].NFA)
	}
	return first, second, err
}

func (j *job) withFormat(cmd *cobra.Command) *cobra.Command {
	j.format = textForm
	cmd.Flags().Var(&j.format, "format", "text, json, dot, mermaid, or svg (which needs Graphviz)")
	return cmd
}

// print prints an automaton in the format that was asked for.
func (j *job) print(title string, v automaton.View) error {
	return j.format.write(j.cmd.Context(), j.cmd.OutOrStdout(), title, v)
}
