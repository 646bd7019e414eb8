package main

import (
	"errors"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/regex"
	"jmm/diag"
	"jmm/token"
)

// The codes of malformed input to the commands on automata.
const (
	badExpression diag.Code = "bad-expression"
	badAutomaton  diag.Code = "bad-automaton"
)

// pointAt reports a *regex.Error in text, which came from place, with a caret.
// It returns any other error as it is.
func pointAt(cmd *cobra.Command, place, text string, code diag.Code, err error) error {
	malformed, ok := errors.AsType[*regex.Error](err)
	if !ok {
		return err
	}
	pos := token.NewLocator(text).Position(malformed.Offset)
	cmd.PrintErr(plainStyle(cmd).Diagnostic(place, text, diag.Diagnostic{Code: code, Pos: pos, End: pos.Offset, Message: malformed.Reason}))
	return errReported
}

// warnAt shows warnings about text, which came from place.
func warnAt(cmd *cobra.Command, place, text string, warnings ...format.Warning) {
	locator := token.NewLocator(text)
	for _, w := range warnings {
		cmd.PrintErr(plainStyle(cmd).Diagnostic(place, text, diag.Diagnostic{
			Severity: diag.Warning, Code: w.Code, Pos: locator.Position(w.Start), End: w.End, Message: w.Message, Hint: w.Hint,
		}))
	}
}
