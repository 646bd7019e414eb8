package format

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strconv"
	"strings"
	"time"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// maxTime is how long Graphviz may take over one picture.
const maxTime = 20 * time.Second

// ErrNoGraphviz says that the dot program is not installed.
var ErrNoGraphviz = errors.New("pictures need Graphviz's dot, which is not on the PATH; " +
	"install the package graphviz with apt, brew or winget")

// An Orientation says which way a picture runs.
type Orientation bool

// The orientations.
const (
	Usual  Orientation = false // an automaton runs to the right, and a tree grows down
	Turned Orientation = true  // the other way round, which suits a narrow screen
)

var arrowLabel = lazy(`(?m)^(  [0-9]+ -> [0-9]+ \[label=")`)

// SVG returns v as a picture, laid out by Graphviz.
func SVG(ctx context.Context, v automaton.View, o Orientation) ([]byte, error) {
	if _, err := allArrows(v); err != nil {
		return nil, err
	}
	var b strings.Builder
	if err := DOT(&b, v); err != nil {
		return nil, err
	}
	dot := b.String()
	if o == Turned {
		dot = strings.Replace(dot, "rankdir=LR", "rankdir=TB", 1)
		dot = arrowLabel().ReplaceAllString(dot, "$1 ") // or else the label touches an upright line
	}
	return layOut(ctx, dot)
}

// TreeSVG returns the syntax tree of an expression as a picture.
func TreeSVG(ctx context.Context, root automaton.Fragment, o Orientation) ([]byte, error) {
	dot, nodes := treeDOT(root)
	if nodes > maxNodes {
		return nil, fmt.Errorf("%w: the limit is %d nodes", ErrTooLarge, maxNodes)
	}
	if o == Turned {
		dot = strings.Replace(dot, "rankdir=TB", "rankdir=LR", 1)
	}
	return layOut(ctx, dot)
}

var svgWidth = lazy(`^<svg[^>]* width="([0-9]+)pt"`)

// Width returns how many points wide a picture from SVG or TreeSVG is.
func Width(svg []byte) (points int) {
	if m := svgWidth().FindSubmatch(svg); m != nil {
		points, _ = strconv.Atoi(string(m[1])) // it is all digits
	}
	return points
}

func layOut(ctx context.Context, dot string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, maxTime)
	defer cancel()
	var svg, complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "dot", "-Tsvg")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(dot), &svg, &complaints
	cmd.WaitDelay = time.Second
	switch err := cmd.Run(); {
	case errors.Is(err, exec.ErrNotFound):
		return nil, ErrNoGraphviz
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return nil, fmt.Errorf("%w: dot had not finished after %v", ErrTooLarge, maxTime)
	case err != nil:
		return nil, fmt.Errorf("running Graphviz's dot: %w: %s", err, bytes.TrimSpace(complaints.Bytes()))
	}
	// Without the prologue it can also stand inside a web page.
	start := bytes.Index(svg.Bytes(), []byte("<svg"))
	if start < 0 {
		return nil, errors.New("the dot on the PATH wrote no SVG; is it Graphviz's?")
	}
	// A browser then shrinks the picture to fit, instead of cutting it off.
	return append([]byte(`<svg style="max-width:100%;height:auto"`), svg.Bytes()[start+len("<svg"):]...), nil
}
