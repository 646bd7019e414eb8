package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
)

// An automatonFormat is a value of --format for an automaton.
type automatonFormat string

const (
	textForm    automatonFormat = "text"
	jsonForm    automatonFormat = "json"
	dotForm     automatonFormat = "dot"
	mermaidForm automatonFormat = "mermaid"
	svgForm     automatonFormat = "svg"
)

func (f *automatonFormat) String() string { return string(*f) }

func (f *automatonFormat) Type() string { return "format" }

func (f *automatonFormat) Set(name string) error {
	*f = automatonFormat(name)
	if !slices.Contains([]automatonFormat{textForm, jsonForm, dotForm, mermaidForm, svgForm}, *f) {
		return errors.New("the formats are text, json, dot, mermaid and svg")
	}
	return nil
}

func (j *job) withFormat(cmd *cobra.Command) *cobra.Command {
	j.format = textForm
	cmd.Flags().Var(&j.format, "format", "text, json, dot, mermaid, or svg (which needs Graphviz)")
	return cmd
}

// print prints an automaton in the format that was asked for.
func (j *job) print(title string, v automaton.View) error {
	out := j.cmd.OutOrStdout()
	switch j.format {
	case jsonForm:
		return format.WriteJSON(out, v)
	case dotForm:
		return format.DOT(out, v)
	case mermaidForm:
		return format.Mermaid(out, v)
	case svgForm:
		svg, err := format.SVG(j.cmd.Context(), v)
		switch {
		case errors.Is(err, format.ErrNoGraphviz):
			return fmt.Errorf("%w, or use --format mermaid, which needs nothing", err)
		case errors.Is(err, format.ErrTooLarge):
			return fmt.Errorf("%w; --format dot has no limit", err)
		case err == nil:
			_, err = out.Write(svg)
		}
		return err
	default:
		return format.WriteText(out, title, v)
	}
}

// save writes a finished result to the file at path, or without one to the
// standard output. It will not write over the file that the result was made from.
func save(cmd *cobra.Command, path string, data []byte, madeFrom string) error {
	if path == "" || path == "-" {
		_, err := cmd.OutOrStdout().Write(data)
		return err
	}
	target, errTarget := os.Stat(path)
	input, errInput := os.Stat(madeFrom)
	if errTarget == nil && errInput == nil && os.SameFile(target, input) {
		return fmt.Errorf("%q is the input; give -o another file", path)
	}
	return os.WriteFile(path, data, 0o666)
}
