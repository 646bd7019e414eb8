package golden

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
	"jmm/cmd/internal/visible"
)

var errInterrupted = errors.New("interrupted")

// Check compares the scanner with the goldens at the paths.
func (r Run) Check(ctx context.Context, paths []string) batch.Status {
	if r.Scanner != nil {
		if _, err := exec.LookPath(r.Scanner[0]); err != nil {
			return r.unable(fmt.Errorf("--scanner: %w", err))
		}
	}
	out, style := bufio.NewWriter(r.Streams.Out), report.Style{Color: r.Setup.Options.Color.Enabled(r.Streams.Out)}
	results := r.each(ctx, r.find(paths), func(c testCase) result { return r.check(ctx, c) }, func(res result) {
		switch res.verdict {
		case failed:
			fmt.Fprintf(out, "FAIL %s: %s\n%s\n", visible.String(res.path), visible.String(res.reason), style.Diff(res.details))
			_ = out.Flush() // the last Flush returns the error again
		case broken:
			fmt.Fprint(r.Streams.Err, report.Style{}.Failure(res.path, errors.New(res.reason)))
		}
	})
	if ctx.Err() != nil {
		return r.unable(errInterrupted)
	}

	n := tally(results)
	fmt.Fprintf(out, "%d passed, %d failed, %d skipped\n", n[passed], n[failed]+n[broken], n[skipped])
	if err := out.Flush(); err != nil {
		return batch.WriteFailed(err, report.Style{}, r.Streams.Err)
	}
	if r.JUnit != "" {
		if err := writeJUnit(r.JUnit, results); err != nil {
			return r.unable(fmt.Errorf("cannot write %s: %w", r.JUnit, source.Cause(err)))
		}
	}
	switch {
	case n[broken] > 0:
		return batch.Unable
	case n[failed] > 0:
		return batch.No
	case n[passed] == 0:
		return r.unable(errors.New("found no pair of Name.java and Name.tokens; --update creates goldens"))
	}
	return batch.OK
}

func (r Run) check(ctx context.Context, c testCase) result {
	if !exists(c.sibling(tokensSuffix)) {
		return result{verdict: skipped, reason: "no golden"}
	}
	g, err := c.load()
	if err != nil {
		return brokenBy(err)
	}
	scan, judge := r.scanOwn, judgeOwn
	if r.Scanner != nil {
		scan, judge = r.scanForeign, judgeForeign
	}
	o := scan(ctx, c, g)
	var reason, details string
	if o.stopped != nil {
		reason = o.stopped.Error()
	} else if reason, details = judge(c, g, o); reason == "" {
		return result{verdict: passed}
	}
	if g.unreadable() {
		reason = "the golden is in no format that is known"
	}
	if c.flagsFile != "" {
		reason += " (with the flags in " + c.flagsFile + ")"
	} else if o.lacksFeature(g) {
		details += report.Style{}.Note("", c.Language.UnsupportedNote)
	}
	return result{verdict: failed, reason: reason, details: details + stderrSample(o.stderr)}
}

// judgeOwn returns why a case fails, or "" if it passes.
func judgeOwn(c testCase, g goldens, o outcome) (reason, details string) {
	tokens, reports := tokenDifference(c, g, g.listing, o.listing), diagnosticDifference(c, g, o)
	switch {
	case tokens != "":
		reason = "tokens differ"
	case reports != "" && g.errors.exists:
		reason = "diagnostics differ"
	case reports != "":
		reason = "the scanner reported an error, and there is no " + errorsSuffix + " file to expect it"
	}
	return reason, tokens + reports
}

// judgeForeign asks less where errors are expected, since each scanner has its
// own messages and its own way to recover: it must complain, and be right on
// the lines before the first error.
func judgeForeign(c testCase, g goldens, o outcome) (reason, details string) {
	want, got, expected := g.listing, o.listing, g.diagnostics.errorsOnly()
	if len(expected) > 0 {
		want, got = want.before(expected[0].line), got.before(expected[0].line)
	}
	details = tokenDifference(c, g, want, got)
	switch {
	case len(expected) == 0 && o.exitCode != 0, o.crashed():
		reason = fmt.Sprintf("the scanner ended with exit status %d", o.exitCode)
	case details != "":
		reason = "tokens differ"
	case len(expected) == 0 && o.complained():
		reason = "the scanner reported an error"
	case len(expected) > 0 && !o.complained():
		reason, details = "the scanner reported no error", "expected:\n"+forTerminal(expected.String())
	}
	return reason, details
}

// before returns the rows up to the first that is EOF, or on a line or after it.
func (l listing) before(line int) listing {
	if i := slices.IndexFunc(l.rows, func(r row) bool { return r.isEOF || r.line >= line }); i >= 0 {
		l.rows = l.rows[:i]
	}
	return l
}

func tokenDifference(c testCase, g goldens, want, got listing) string {
	return difference(c.Path, g.source.UTF8,
		side{g.tokens.path, want.rows, want.keys(got.format, c.Language.Kinds)},
		side{"scanned", got.rows, got.keys(want.format, c.Language.Kinds)})
}

func diagnosticDifference(c testCase, g goldens, o outcome) string {
	got := o.diagnostics.comparableTo(g.diagnostics)
	return difference(c.Path, g.source.UTF8,
		side{g.errors.path, g.diagnostics, g.diagnostics.keys()}, side{"reported", got, got.keys()})
}

// stderrSample returns the first lines of what a scanner said.
func stderrSample(stderr string) string {
	const mostLines, mostBytes = 20, 8000
	lines := splitLines(visible.Head(stderr, mostBytes))
	if len(lines) == 0 {
		return ""
	}
	return forTerminal("standard error:\n  " + strings.Join(lines[:min(len(lines), mostLines)], "\n  "))
}
