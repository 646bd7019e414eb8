// Package golden checks a scanner against pairs of Name.java and Name.tokens,
// and brings such pairs up to date.
package golden

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"time"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/parallel"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
)

const (
	sourceSuffix = ".java"
	tokensSuffix = ".tokens"
	errorsSuffix = ".errors"
)

// Setup is how the cases of one folder are scanned.
type Setup struct {
	Language batch.Language
	Options  batch.Options

	flagsFile string // where it comes from; "" for the command line
}

// Run is one golden run.
type Run struct {
	Setup   Setup                               // for folders without a flags file
	Parse   func(flags []string) (Setup, error) // for the words of a flags file
	Scanner Command                             // someone else's scanner; nil for our own
	Timeout time.Duration                       // for one case
	JUnit   string                              // where to write a report; "" for none
	Streams batch.Streams
}

// testCase is a source file, and the goldens that may stand beside it.
type testCase struct {
	source.File
	Setup
}

func (c testCase) sibling(suffix string) string {
	return strings.TrimSuffix(c.Path, sourceSuffix) + suffix
}

type verdict uint8

const (
	passed  verdict = iota
	failed          // the scanner and the golden disagree
	skipped         // there is no golden
	broken          // the case could not be run
)

type result struct {
	path    string
	verdict verdict
	reason  string   // one line
	details string   // lines that are fit for a terminal
	changes []string // what an update did
	took    time.Duration
}

func brokenBy(err error) result { return result{verdict: broken, reason: source.Cause(err).Error()} }

// find returns the cases at the paths. Naming a golden names its case.
func (r Run) find(paths []string) []testCase {
	var cases []testCase
	for _, path := range paths {
		for _, suffix := range []string{tokensSuffix, errorsSuffix} {
			if stem, ok := strings.CutSuffix(path, suffix); ok && !isFolder(path) {
				path = stem + sourceSuffix
			}
		}
		setups := newSetups(r, path)
		for _, file := range source.Find([]string{path}, sourceSuffix) {
			if _, empty := errors.AsType[source.NoFilesError](file.Err); empty {
				fmt.Fprint(r.Streams.Err, report.Style{}.Note(file.Path, file.Err.Error()))
				continue
			}
			c := testCase{File: file}
			if c.Err == nil {
				_, c.Err = os.Stat(c.Path)
			}
			if c.Err == nil && !strings.HasSuffix(c.Path, sourceSuffix) {
				c.Err = errors.New("a case's name must end with " + sourceSuffix)
			}
			if c.Err == nil {
				c.Setup, c.Err = setups.of(c.Path)
			}
			cases = append(cases, c)
		}
		r.noteOrphans(path)
	}
	return cases
}

// noteOrphans names the goldens that test nothing, as after a source was renamed.
func (r Run) noteOrphans(path string) {
	if !isFolder(path) {
		return
	}
	for _, file := range source.Find([]string{path}, tokensSuffix) {
		if file.Err == nil && !exists(strings.TrimSuffix(file.Path, tokensSuffix)+sourceSuffix) {
			fmt.Fprint(r.Streams.Err, report.Style{}.Note(file.Path, "this golden has no "+sourceSuffix+" file beside it"))
		}
	}
}

// each runs the cases in parallel, and shows their results in order.
func (r Run) each(ctx context.Context, cases []testCase, run func(testCase) result, show func(result)) []result {
	return parallel.Map(cases, r.Setup.Options.Workers(len(cases)), func(c testCase) (res result) {
		start := time.Now()
		if err := errors.Join(source.Cause(c.Err), ctx.Err()); err != nil {
			res = brokenBy(err)
		} else {
			res = run(c)
		}
		res.path, res.took = c.Path, time.Since(start)
		return res
	}, func(res result) {
		if ctx.Err() == nil {
			show(res)
		}
	})
}

func (r Run) unable(err error) batch.Status {
	fmt.Fprint(r.Streams.Err, report.Style{}.Failure("", err))
	return batch.Unable
}

func tally(results []result) (counts [broken + 1]int) {
	for _, res := range results {
		counts[res.verdict]++
	}
	return counts
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
