package main

import (
	"errors"
	"fmt"
	"io/fs"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar/builtin"
	"jmm/cmd/jmm-lex/internal/grammar/read"
)

// grammarCommands returns the commands that read a grammar and run it.
func grammarCommands() []*cobra.Command {
	return []*cobra.Command{scanCommand(), lintCommand(), testsCommand(), builtinCommand()}
}

const grammarHelp = `

G is a grammar for JavaCC, flex or JLex, or in EBNF. It is a file, or the name
of a built-in grammar; "jmm-lex grammar" lists those.`

// syntaxFlag gives a command the flag --syntax.
func syntaxFlag(cmd *cobra.Command) *read.Syntax {
	syntax := new(read.Syntax)
	cmd.Flags().Var(syntax, "syntax", "the grammar is for "+read.Choices+" (default: found from the file)")
	return syntax
}

// dfaLimitFlag gives a command the flag --max-states.
func dfaLimitFlag(cmd *cobra.Command) *int {
	return cmd.Flags().Int("max-states", automaton.DefaultMaxStates, "give up on a DFA with more states than this")
}

// grammarArgs checks that there is a grammar, and more only if files may follow.
func grammarArgs(filesFollow bool) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 || len(args) > 1 && !filesFollow {
			return fmt.Errorf("%s takes one grammar, a file or the name of a built-in one\nusage: %s", cmd.Name(), cmd.UseLine())
		}
		return nil
	}
}

// plainStyle is how a command without --color shows diagnostics.
func plainStyle(cmd *cobra.Command) report.Style {
	return report.Style{Color: report.ColorAuto.Enabled(cmd.ErrOrStderr())}
}

func builtinCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "grammar [NAME]",
		Short:   "List the built-in grammars, or print one",
		Example: "  jmm-lex grammar j-- > mine.jj",
		GroupID: grammarGroup,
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

// maxGrammarSize is ten times the largest grammars that people write.
const maxGrammarSize = 8 << 20

// findGrammar returns the text of G, and a name for its file.
func findGrammar(arg string) (path, text string, err error) {
	if g, ok := builtin.Find(arg); ok {
		return g.File, g.Source, nil
	}
	decoded, err := source.ReadFile(arg, source.Encoding{})
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return "", "", fmt.Errorf("there is no grammar %q: no such file, and the built-in ones are %s", arg, builtin.Names())
	case err != nil:
		return "", "", fmt.Errorf("%s: %w", visible.String(arg), err)
	case len(decoded.UTF8) > maxGrammarSize:
		return "", "", fmt.Errorf("%s: larger than %d MB, which is the limit for a grammar", visible.String(arg), maxGrammarSize>>20)
	}
	return source.File{Path: arg}.Name(), decoded.UTF8, nil
}
