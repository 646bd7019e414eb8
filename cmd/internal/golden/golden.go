// Package golden finds, loads and saves test cases. A case is a source file,
// Name.java. Its goldens are files beside it that hold the right answers:
// Name.tokens, and Name.errors if the source has lexical errors.
package golden

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"jmm/cmd/internal/source"
)

// The ends of the names of a case's files.
const (
	SourceSuffix = ".java"
	TokensSuffix = ".tokens"
	ErrorsSuffix = ".errors"
)

// Case is a source file, which may have goldens beside it.
type Case struct {
	Path  string
	Flags Flags
	Err   error // why the case cannot be used, or nil
}

func (c Case) sibling(suffix string) string { return strings.TrimSuffix(c.Path, SourceSuffix) + suffix }

// HasGolden reports whether Name.tokens is there.
func (c Case) HasGolden() bool { return exists(c.sibling(TokensSuffix)) }

// Find returns the cases at the paths, sorted within each path. Naming a golden
// names its case. Cases with no flags file get the defaults. Find calls note
// for what is odd but no error.
func Find(paths []string, defaults Flags, note func(path, message string)) []Case {
	var cases []Case
	for _, path := range paths {
		for _, suffix := range []string{TokensSuffix, ErrorsSuffix} {
			if stem, ok := strings.CutSuffix(path, suffix); ok && !isFolder(path) {
				path = stem + SourceSuffix
			}
		}
		flags := newFlagsFinder(path, defaults)
		for _, file := range source.Find([]string{path}, SourceSuffix) {
			if _, empty := errors.AsType[source.NoFilesError](file.Err); empty {
				note(file.Path, file.Err.Error())
				continue
			}
			c := Case{Path: file.Path, Err: file.Err}
			if c.Err == nil {
				_, c.Err = os.Stat(c.Path)
				c.Err = source.Cause(c.Err)
			}
			if c.Err == nil && !strings.HasSuffix(c.Path, SourceSuffix) {
				c.Err = errors.New("a case's name must end with " + SourceSuffix)
			}
			if c.Err == nil {
				c.Flags, c.Err = flags.of(filepath.Dir(c.Path))
			}
			cases = append(cases, c)
		}
		noteOrphans(path, note)
	}
	return cases
}

// noteOrphans names the goldens that test nothing, as after a source was renamed.
func noteOrphans(path string, note func(path, message string)) {
	if !isFolder(path) {
		return
	}
	for _, file := range source.Find([]string{path}, TokensSuffix) {
		if file.Err == nil && !exists(strings.TrimSuffix(file.Path, TokensSuffix)+SourceSuffix) {
			note(file.Path, "this golden has no "+SourceSuffix+" file beside it")
		}
	}
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
