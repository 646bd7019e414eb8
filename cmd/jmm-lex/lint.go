package main

import (
	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/engine/lint"
)

func lintCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lint G",
		Short: "Find what is wrong with a grammar",
		Long: `Warn of rules that can never win or that match the empty string, of states that
are never entered or left, and of unclosed comments that would pass silently.
Warnings leave the exit status at 0. A sound grammar prints nothing.` + grammarHelp,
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
