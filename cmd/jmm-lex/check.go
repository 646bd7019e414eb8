package main

import (
	"strings"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/homework"
	"jmm/cmd/jmm-lex/internal/operand"
)

func checkCommand() *cobra.Command {
	j := newJob(&cobra.Command{
		Use:   "check X ANSWER...",
		Short: "Check students' answers against the right language",
		Long: `Print a row for each answer. It says "right", or gives a shortest string that the
answer gets wrong. For an automaton it also gives the number of states, and says
whether it is deterministic, complete and minimal. The exit status is 1 if any
answer fails or cannot be read.

An ANSWER is written like X, but a file needs no @. A folder stands for its files.`,
		Example: "  jmm-lex check '(a|b)*ab' mine.jff\n" +
			"  jmm-lex check @solution.txt class/*.jff --require deterministic,complete",
	})
	var required homework.Properties
	j.cmd.Flags().Var(&required, "require", "fail an answer that is not all of these: deterministic,complete,minimal")
	return j.on(cobra.MinimumNArgs(2), func(x operand.Operand, answers []string) error {
		exercise, err := homework.New(x, required, j.MaxStates)
		if err != nil {
			return err
		}
		var verdicts []homework.Verdict
		allPassed := true
		for _, answer := range homework.Answers(answers) {
			v := exercise.Check(&j.reader, answer)
			verdicts, allPassed = append(verdicts, v), allPassed && v.Passed()
		}
		return j.answer(strings.TrimSuffix(homework.Table(verdicts), "\n"), allPassed)
	})
}
