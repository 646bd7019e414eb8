package golden

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"sync"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/dump"
	"jmm/diag"
)

// outcome is what a scanner made of a case.
type outcome struct {
	listing     listing
	diagnostics diagnostics
	stderr      string // of someone else's scanner
	exitCode    int    // likewise
	stopped     error  // why it did not end properly; nil if it did
}

// lacksFeature reports whether the case is in a larger dialect than it was
// scanned in, as when --lang java is forgotten.
func (o outcome) lacksFeature(g goldens) bool {
	return !g.errors.exists && slices.ContainsFunc(o.diagnostics, func(r row) bool { return r.text == string(diag.Unsupported) })
}

var errEndless = errors.New("the scanner printed without end, and was stopped")

// limitedBuffer collects output, and gives up on a scanner that never stops.
type limitedBuffer struct {
	limit    int
	overflow func()

	mu   sync.Mutex
	text strings.Builder
}

// newLimitedBuffer allows far more than any listing of the case needs.
func newLimitedBuffer(g goldens, overflow func()) *limitedBuffer {
	const base, perSourceByte, most = 4 << 20, 200, 1 << 30
	return &limitedBuffer{limit: int(min(most, base+perSourceByte*int64(len(g.source.UTF8)))), overflow: overflow}
}

func (b *limitedBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.text.Len()+len(p) > b.limit {
		b.overflow()
		return 0, errEndless
	}
	return b.text.Write(p)
}

func (b *limitedBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}

// deadline returns a context that ends, with its reason, when a case must stop.
func (r Run) deadline(ctx context.Context) (context.Context, context.CancelCauseFunc) {
	ctx, stop := context.WithCancelCause(ctx)
	ctx, release := context.WithTimeoutCause(ctx, r.Timeout, fmt.Errorf("the scanner timed out after %s (--timeout), and was stopped", r.Timeout))
	return ctx, func(cause error) { stop(cause); release() }
}

// scanOwn runs the scanner of this program. A student may have changed it, so
// it may hang or panic like any other.
func (r Run) scanOwn(ctx context.Context, c testCase, g goldens) outcome {
	ctx, stop := r.deadline(ctx)
	defer stop(nil)
	overflow := func() { stop(errEndless) }
	tokens, reports := newLimitedBuffer(g, overflow), newLimitedBuffer(g, overflow)
	printing := c.Language.Printing(c.Options)
	if g.listing.format != "" {
		printing.Format = g.listing.format
	}

	ended := make(chan outcome, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				ended <- outcome{stopped: fmt.Errorf("the scanner crashed: %v", cause), stderr: string(debug.Stack())}
			}
		}()
		p := dump.NewPrinter(printing)
		err := p.Print(tokens, filepath.Base(c.Path), g.source.UTF8, c.Language.Open(g.source, batch.Input{Trivia: c.Options.Trivia, Report: func(d diag.Diagnostic) {
			if !c.Options.NoWarn.Hides(d) {
				fmt.Fprintln(reports, d)
			}
		}}))
		if printing.Format == dump.Count {
			err = p.Counts().Print(tokens, printing.Kinds)
		}
		if err != nil || ctx.Err() != nil {
			ended <- outcome{stopped: context.Cause(ctx)}
			return
		}
		ended <- outcome{listing: parseListing(tokens.String()).restyled(g.listing), diagnostics: parseDiagnostics(reports.String())}
	}()
	select {
	case o := <-ended:
		return o
	case <-ctx.Done():
		return outcome{stopped: context.Cause(ctx)}
	}
}
