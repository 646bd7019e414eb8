package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"jmm/cmd/internal/safefile"
	"jmm/cmd/internal/source"
	"jmm/cmd/jmm-grade/internal/gradebook"
	"jmm/cmd/jmm-grade/internal/marks"
	"jmm/cmd/jmm-grade/internal/suite"
)

// prepareFiles makes the folders for the output, so that a wrong path shows before a long run and not after it.
func (f *flags) prepareFiles(submissions int) error {
	if f.gradescope != "" && submissions > 1 {
		return fmt.Errorf("--gradescope is for one submission, and there are %d", submissions)
	}
	if f.reports != "" {
		if err := os.MkdirAll(f.reports, 0o777); err != nil {
			return cannotWrite(f.reports, err)
		}
	}
	for _, path := range []string{f.csv, f.gradescope} {
		if path == "" {
			continue
		}
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return cannotWrite(path, errors.New("it is a folder"))
		}
		if err := cmp.Or(os.MkdirAll(filepath.Dir(path), 0o777), safefile.Writable(path)); err != nil {
			return cannotWrite(path, err)
		}
	}
	return nil
}

// writeFiles writes all that it can, and returns the first error.
func (f *flags) writeFiles(s *suite.Suite, sheets []marks.Sheet) (first error) {
	write := func(path string, data []byte) {
		if err := safefile.Write(path, data); err != nil && first == nil {
			first = cannotWrite(path, err)
		}
	}
	if f.csv != "" {
		write(f.csv, gradebook.CSV(s, sheets))
	}
	if f.gradescope != "" {
		write(f.gradescope, gradebook.Gradescope(sheets[0]))
	}
	if f.reports != "" {
		for i, name := range gradebook.FeedbackNames(sheets) {
			write(filepath.Join(f.reports, name), gradebook.Feedback(sheets[i]))
		}
	}
	return first
}

func cannotWrite(path string, err error) error {
	return fmt.Errorf("cannot write %s: %w", path, source.Cause(err))
}
