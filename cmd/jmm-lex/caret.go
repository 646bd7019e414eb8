package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/regex"
)

func pointAt(cmd *cobra.Command, place, text string, err error) error {
	malformed, ok := errors.AsType[*regex.Error](err)
	if !ok {
		return err
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "%s: %s\n%s\n%s^\n", place, err, text, strings.Repeat(" ", malformed.Offset))
	return errReported
}

func tokenExpression(g, t string) (*regex.Node, error) { return nil, errors.New("no grammar is known") }
