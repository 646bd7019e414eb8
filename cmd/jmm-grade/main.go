// Command jmm-grade grades a class of scanners against golden files, and
// writes the marks as a table, as CSV, as feedback and for Gradescope.
package main

import (
	"errors"
	"fmt"
	"os"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/program"
	"jmm/cmd/internal/progress"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
	"jmm/cmd/internal/version"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-grade/internal/gradebook"
	"jmm/cmd/jmm-grade/internal/marks"
	"jmm/cmd/jmm-grade/internal/suite"
)

func main() {
	f, err := parseCommandLine(os.Args[1:])
	switch {
	case err != nil:
		fmt.Fprintf(os.Stderr, "jmm-grade: %s\nTry jmm-grade --help.\n", visible.String(err.Error()))
		os.Exit(int(batch.Unable))
	case f.help:
		err = show(synopsis + f.set.FlagUsagesWrapped(100))
	case f.version:
		err = show("jmm-grade " + version.String() + "\n")
	default:
		err = f.grade()
	}
	if lost, ok := errors.AsType[lostOutput](err); ok {
		os.Exit(int(batch.WriteFailed(lost.error, report.Style{}, os.Stderr)))
	} else if err != nil {
		fmt.Fprintln(os.Stderr, "jmm-grade:", visible.String(err.Error()))
		os.Exit(int(batch.Unable))
	}
}

// lostOutput is a failed write to standard output.
type lostOutput struct{ error }

func show(text string) error {
	if _, err := fmt.Print(text); err != nil {
		return lostOutput{err}
	}
	return nil
}

func note(path, message string) { fmt.Fprint(os.Stderr, report.Style{}.Note(path, message)) }

func (f *flags) grade() (err error) {
	g := f.grader
	if g.Suite, err = suite.Load(f.set.Arg(0), note); err != nil {
		return err
	}
	class, err := marks.Submissions(source.Expand(f.set.Args()[1:]))
	if err != nil {
		return err
	}
	if err := f.prepareFiles(len(class)); err != nil {
		return err
	}

	ctx, stop := program.UntilStopped()
	defer stop()
	table := gradebook.NewTable(g.Suite, class)
	if err := show(table.Head()); err != nil {
		return err
	}
	g.Progress = progress.New(os.Stderr, len(class)*len(g.Suite.Cases))
	var lost error
	sheets, err := g.GradeAll(ctx, class, func(sheet marks.Sheet) error {
		g.Progress.Clear(func() { lost = show(table.Row(sheet)) })
		g.Progress.Add(0)
		return lost
	})
	switch g.Progress.Clear(); {
	case lost != nil:
		return lost
	case ctx.Err() != nil:
		return errors.New("interrupted; no file was written")
	case err != nil:
		return err
	}
	if err := errors.Join(show(table.Foot()), f.writeFiles(g.Suite, sheets)); err != nil {
		return err
	}
	for _, text := range gradebook.Notes(sheets) {
		note("", text)
	}
	return nil
}
