// Jmm-lex works with regular expressions, finite automata and lexical grammars,
// and shows its working. Run "jmm-lex help" for its commands.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
)

// The groups in which the help lists commands.
const (
	automataGroup = "automata"
	grammarGroup  = "grammars"
)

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
		SilenceErrors:     true,
		SilenceUsage:      true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
	}
	root.AddGroup(
		&cobra.Group{ID: automataGroup, Title: "Expressions and automata:"},
		&cobra.Group{ID: grammarGroup, Title: "Lexical grammars:"},
	)
	root.AddCommand(grammarCommands()...)
	return root
}
