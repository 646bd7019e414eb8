package main

import (
	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/engine/lint"
)

func lintCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lint G",
		Short: "Find what is wrong with a grammar",
		Long: `Check a grammar for common mistakes, and show an input that goes wrong. Among
them are a rule that can never win, a state that is never entered or left, a
comment that runs past its end, and things that the real tool would refuse.

A grammar with no mistakes prints nothing. The exit status is 0 even if there
are warnings.` + grammarHelp,
		Example: "  jmm-lex lint mine.jj",
		Args:    grammarArgs(false),
	}
	syntax, maxStates := syntaxFlag(cmd), dfaLimitFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		g, m, err := loadDFA(args[0], *syntax, *maxStates)
		if err != nil {
			return err
		}
		warn(cmd, plainStyle(cmd), g.Source, lint.Check(m))
		return nil
	}
	return cmd
}
