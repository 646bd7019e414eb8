package main

import (
	"cmp"
	"fmt"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
	"jmm/cmd/jmm-lex/internal/operand"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
	"jmm/diag"
)

// The commands of this file answer a question about a language.

func matchCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:     "match X TEXT",
		Short:   "Run the automaton on a whole text",
		Long:    `Run the automaton on the whole of TEXT, and print "match", or "no match" with status 1.`,
		Example: "  jmm-lex match '(a|b)a*b' baab --steps\n  jmm-lex match -- '-?[0-9]+' -42",
	}, arity{operands: 1, others: 1}, j.match)
	return j.withSteps(cmd, "each state visited")
}

func (j *job) match() error {
	if err := regex.CheckEncoding(j.args[1], diag.BadEncoding); err != nil {
		return problem.Source{Name: "<text>", Text: j.args[1]}.Locate(err)
	}
	text := []rune(j.args[1])
	m := j.machine(j.operands[0])
	if err := j.showRun(m, text); err != nil {
		return err
	}
	if !m.Run(text, nil) {
		return j.answerNo("no match")
	}
	return j.println("match")
}

// machine chooses how to run x. Steps go by the user's own states, if there are
// any. Otherwise it is the DFA, unless that is too large to be worth building.
func (j *job) machine(x operand.Operand) steps.Machine {
	const worthBuilding = 10_000
	switch {
	case j.steps && x.IsStoredDFA():
		return steps.Machine{Runner: x.NFA, Title: "the DFA"}
	case !j.steps || x.Expr != nil:
		if d, err := automaton.Subset(x.NFA, min(j.maxStates, worthBuilding)); err == nil {
			return steps.Machine{Runner: d, Title: "the DFA"}
		}
	}
	return steps.Machine{Runner: x.NFA, Title: "the NFA", Sets: true}
}

func (j *job) showRun(m steps.Machine, text []rune) error {
	if !j.steps {
		return nil
	}
	steps, err := steps.Run(m, text)
	if err != nil {
		return err
	}
	return j.println(steps)
}

func equalCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:   "equal X Y",
		Short: "Compare two languages",
		Long: `Print "equal" if X and Y accept the same strings. If not, print a shortest string
that tells them apart and which one accepts it, with status 1.`,
		Example: "  jmm-lex equal '(a|b)*' 'a*|b*'\n  jmm-lex equal '(ab)*ab' @mine.txt --steps",
	}, twoOperands, j.equal)
	return j.withSteps(cmd, "how each runs on the string that tells them apart")
}

func (j *job) equal() error {
	first, second, err := j.bothMinimal()
	if err != nil {
		return err
	}
	diff, err := automaton.Distinguish(first, second, j.maxStates)
	switch {
	case err != nil:
		return err
	case diff == nil:
		return j.println("equal")
	}
	if j.steps {
		for i, which := range []string{"first", "second"} {
			m := j.machine(j.operands[i])
			m.Title += " of the " + which
			if err := j.showRun(m, diff.Text); err != nil {
				return err
			}
		}
	}
	which := "second"
	if diff.ByFirst {
		which = "first"
	}
	return j.answerNo(fmt.Sprintf("%s is accepted by the %s only", regex.Quote(diff.Text), which))
}

func regexCommand() *cobra.Command {
	j := &job{}
	cmd := j.command(&cobra.Command{
		Use:   "regex X",
		Short: "Find a regular expression for an automaton",
		Long: `Find a regular expression by eliminating the states of a stored automaton, or of
the minimal DFA if that has fewer states and gives a shorter one.`,
		Example: "  jmm-lex regex @mine.txt --steps\n  jmm-lex not '(a|b)*aa(a|b)*' | jmm-lex regex @-",
	}, oneOperand, j.regex)
	return j.withSteps(cmd, "each state eliminated")
}

func (j *job) regex() error {
	x := j.operands[0]
	var best *automaton.Elimination
	var errOwn error
	if x.Expr == nil {
		best, errOwn = automaton.Eliminate(x.NFA)
	}
	about, preface := x.NFA.View(), func() string { return "" }

	minimal, err := j.minimal(x.NFA)
	if err == nil && (best == nil || minimal.Len() < x.NFA.Len()) {
		var other *automaton.Elimination
		other, err = automaton.Eliminate(minimal.NFA())
		if err == nil && (best == nil || len(other.Result.String()) < len(best.Result.String())) {
			best, about = other, minimal.View()
			preface = func() string { return "Start from the minimal DFA.\n" + steps.Table(minimal, nil) + "\n" }
		}
	}
	if best == nil {
		return cmp.Or(errOwn, err)
	}
	if err := j.showSteps(func() string { return preface() + steps.Elimination(best) }, about); err != nil {
		return err
	}
	return j.println(best.Result.String())
}
