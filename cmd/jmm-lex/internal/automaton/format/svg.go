package format

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// Past these a picture cannot be read, and Graphviz may take minutes over it.
const (
	maxNodes  = 300
	maxArrows = 600
	maxTime   = 20 * time.Second
)

var (
	// ErrNoGraphviz says that the dot program is not installed.
	ErrNoGraphviz = errors.New("pictures need Graphviz's dot, which is not on the PATH; install the package graphviz with apt, brew or winget")
	// ErrTooLarge says that a picture was not drawn because of its size.
	ErrTooLarge = errors.New("the picture is too large to lay out")
)

// SVG returns v as a picture, laid out by Graphviz.
func SVG(ctx context.Context, v automaton.View) ([]byte, error) {
	count := 0
	for s := range automaton.State(min(v.Len(), maxNodes)) {
		count += len(arrows(v.Moves(s)))
	}
	if v.Len() > maxNodes || count > maxArrows {
		return nil, fmt.Errorf("%w: the limit is %d states and %d arrows", ErrTooLarge, maxNodes, maxArrows)
	}
	var dot strings.Builder
	if err := DOT(&dot, v); err != nil {
		return nil, err
	}
	return layOut(ctx, dot.String())
}

// TreeSVG returns the syntax tree of an expression as a picture.
func TreeSVG(ctx context.Context, root automaton.Fragment) ([]byte, error) {
	dot, nodes := treeDOT(root)
	if nodes > maxNodes {
		return nil, fmt.Errorf("%w: the limit is %d nodes", ErrTooLarge, maxNodes)
	}
	return layOut(ctx, dot)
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
	return svg.Bytes()[start:], nil
}
