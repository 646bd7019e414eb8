// Jmm-lex works with regular expressions, finite automata and lexical grammars,
// and shows its working. Run "jmm-lex help" for its commands.
package main

import (
	_ "embed"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/version"
)

// The groups in which the help lists commands.
const (
	automataGroup = "automata"
	grammarGroup  = "grammars"
)

//go:embed notation.txt
var notationHelp string

// errNo ends a command whose answer is no, and which has already said so.
var errNo = errors.New("the answer is no")

// errReported ends a command that could not do its job, and has already said why.
var errReported = errors.New("the error has been reported")

func main() { os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// run runs one command line and returns its exit status.
func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRoot()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	switch err := root.Execute(); {
	case err == nil:
		return 0
	case errors.Is(err, errNo):
		return 1
	case !errors.Is(err, errReported):
		fmt.Fprintf(stderr, "jmm-lex: %v\n", err)
	}
	return 2
}

func newRoot() *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:               "jmm-lex",
		Short:             "Regular expressions, automata and lexical grammars, with the working shown",
		Version:           version.String(),
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
		Example: `  jmm-lex dfa '(a|b)a*b' --steps
  jmm-lex equal '(ab)*ab' @mine.txt
  jmm-lex scan j-- Factorial.java`,
		RunE: func(cmd *cobra.Command, _ []string) error {
			cmd.PrintErr(cmd.UsageString())
			return errReported
		},
	}
	root.SetVersionTemplate("jmm-lex {{.Version}}\n")
	root.Flags().Bool("version", false, "print the version")
	root.AddGroup(
		&cobra.Group{ID: automataGroup, Title: "Expressions and automata:"},
		&cobra.Group{ID: grammarGroup, Title: "Lexical grammars:"},
	)
	root.AddCommand(
		nfaCommand(), dfaCommand(), minCommand(), explainCommand(),
		matchCommand(), equalCommand(), regexCommand(),
		notCommand(), andCommand(), reverseCommand(),
	)
	root.AddCommand(grammarCommands()...)
	root.AddCommand(genCommand())
	root.AddCommand(&cobra.Command{Use: "notation", Short: "How to write expressions and automata", Long: notationHelp})
	return root
}
