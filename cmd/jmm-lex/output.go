package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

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

func (f automatonFormat) write(ctx context.Context, out io.Writer, title string, v automaton.View) error {
	switch f {
	case jsonForm:
		return format.WriteJSON(out, v)
	case dotForm:
		return format.DOT(out, v)
	case mermaidForm:
		return format.Mermaid(out, v)
	case svgForm:
		svg, err := format.SVG(ctx, v)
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
