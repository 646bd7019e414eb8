package main

import "github.com/spf13/cobra"

// grammarCommands returns the commands that read a grammar and run it.
func grammarCommands() []*cobra.Command { return nil }
