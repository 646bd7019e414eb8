package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar/load"
	"jmm/cmd/jmm-lex/internal/grammar/read"
)

// This file has what the commands that take a grammar share.

const grammarHelp = `

G is a grammar for JavaCC, flex, JLex or JFlex, or in EBNF. It is a file, or the
name of a built-in grammar; "jmm-lex grammar" lists those.`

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
			return fmt.Errorf("%s takes one grammar, a file or the name of a built-in one\nusage: %s", cmd.Name(),
				cmd.UseLine())
		}
		return nil
	}
}

// loadDFA reads a grammar and builds its machine, for a command that needs the DFA.
func loadDFA(name string, syntax read.Syntax, maxStates int) (*load.File, *engine.Machine, error) {
	g, err := load.Grammar(name, syntax)
	if err != nil {
		return nil, nil, err
	}
	m, err := compileDFA(g, maxStates)
	return g, m, err
}

// compileDFA builds a grammar's machine, and fails if the DFA is too large.
func compileDFA(g *load.File, maxStates int) (*engine.Machine, error) {
	if maxStates < 1 {
		return nil, errors.New("--max-states must be 1 or more")
	}
	m, err := engine.Compile(g.Grammar, maxStates)
	if err == nil && m.DFA == nil {
		return nil, fmt.Errorf("%s: %w; --max-states raises the limit, and scan works without a DFA",
			visible.String(g.Name), m.TooLarge)
	}
	return m, g.Locate(err)
}
