package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/grammar/builtin"
	"jmm/cmd/jmm-lex/internal/grammar/read"
)

func builtinCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "grammar [NAME]",
		Short:   "List the built-in grammars, or print one",
		Example: "  jmm-lex grammar j-- > mine.jj",
		Args:    cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 1 {
				g, ok := builtin.Find(args[0])
				if !ok {
					return fmt.Errorf("there is no built-in grammar %q; there are %s", args[0], builtin.Names())
				}
				_, err := fmt.Fprint(cmd.OutOrStdout(), g.Source)
				return err
			}
			table := tabwriter.NewWriter(cmd.OutOrStdout(), 0, 0, 2, ' ', 0)
			for _, g := range builtin.All() {
				fmt.Fprintf(table, "%s\t%s\t%s\n", g.Name, read.Detect(g.File, g.Source), g.About)
			}
			return table.Flush()
		},
	}
}
