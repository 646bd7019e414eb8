package marks

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"jmm/cmd/internal/source"
)

// Submission is one student's folder.
type Submission struct {
	Name string // no two have the same
	Path string
}

// Submissions checks the folders, and names each by as much of the end of its
// path as tells them apart: ann and bo, but ann/lab1 and bo/lab1.
func Submissions(paths []string) ([]Submission, error) {
	parts := make([][]string, len(paths))
	for i, path := range paths {
		if info, err := os.Stat(path); err != nil {
			return nil, fmt.Errorf("%s: %w", path, source.Cause(err))
		} else if !info.IsDir() {
			return nil, fmt.Errorf("%s: a submission must be a folder; unpack it, or leave it out", path)
		}
		absolute, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		parts[i] = strings.Split(filepath.ToSlash(absolute), "/")
		if slices.ContainsFunc(parts[:i], func(other []string) bool { return slices.Equal(other, parts[i]) }) {
			return nil, fmt.Errorf("%s: this submission is named twice", path)
		}
	}
	for depth := 1; ; depth++ {
		all, taken := make([]Submission, len(paths)), map[string]bool{}
		for i, path := range paths {
			all[i] = Submission{strings.Join(parts[i][max(0, len(parts[i])-depth):], "/"), path}
			taken[all[i].Name] = true
		}
		if len(taken) == len(paths) {
			return all, nil
		}
	}
}
