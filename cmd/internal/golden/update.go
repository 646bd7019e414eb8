package golden

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/visible"
)

// Update creates the goldens that are missing at the paths, and rewrites those
// that differ from what the scanner gives.
func (r Run) Update(ctx context.Context, paths []string) batch.Status {
	out, changed := bufio.NewWriter(r.Streams.Out), 0
	results := r.each(ctx, r.find(paths), func(c testCase) result {
		changes, err := r.update(ctx, c)
		if err != nil {
			return result{verdict: broken, reason: err.Error(), changes: changes}
		}
		return result{changes: changes}
	}, func(res result) {
		for _, change := range res.changes {
			fmt.Fprintln(out, visible.String(change))
			changed++
		}
		_ = out.Flush() // the last Flush returns the error again
		if res.verdict == broken {
			fmt.Fprint(r.Streams.Err, report.Style{}.Failure(res.path, errors.New(res.reason)))
		}
	})
	switch {
	case ctx.Err() != nil:
		return r.unable(errInterrupted)
	case len(results) == 0:
		return batch.Unable
	}
	fmt.Fprintf(out, "%s, %s changed\n", report.Plural(len(results), "case"), report.Plural(changed, "file"))
	if err := out.Flush(); err != nil {
		return batch.WriteFailed(err, report.Style{}, r.Streams.Err)
	}
	if tally(results)[broken] > 0 {
		return batch.Unable
	}
	return batch.OK
}

func (r Run) update(ctx context.Context, c testCase) (changes []string, err error) {
	g, err := c.load()
	if err != nil {
		return nil, err
	}
	if g.unreadable() {
		return nil, fmt.Errorf("%s is in no format that is known, so it was left alone; delete it to have it made anew", filepath.Base(g.tokens.path))
	}
	o := r.scanOwn(ctx, c, g)
	if o.stopped != nil {
		return nil, o.stopped
	}
	save := func(file stored, text, remark string) {
		verb := "created "
		if file.exists {
			verb = "updated "
		}
		if err = file.save(text); err == nil {
			changes = append(changes, verb+file.path+remark)
		}
	}

	if tokenDifference(c, g, g.listing, o.listing) != "" {
		if len(g.listing.rows) > 0 && o.lacksFeature(g) {
			return nil, fmt.Errorf("its golden was left alone, since %s; to record the errors instead, delete the golden", c.Language.UnsupportedNote)
		}
		save(g.tokens, o.listing.String(), "")
	}
	switch reports := o.diagnostics.comparableTo(g.diagnostics); {
	case err != nil || diagnosticDifference(c, g, o) == "":
	case len(reports) > 0:
		save(g.errors, reports.String(), " ("+report.Plural(len(reports.errorsOnly()), "error")+")")
	default:
		if err = os.Remove(g.errors.path); err == nil {
			changes = append(changes, "removed "+g.errors.path+" (no errors now)")
		}
	}
	return changes, err
}
