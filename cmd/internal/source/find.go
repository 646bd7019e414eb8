// Package source finds, reads and decodes the files that a command is given.
package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Stdin is the argument that stands for standard input.
const Stdin = "-"

// File is a file to read, or a path and the reason why it gives none.
type File struct {
	Path string
	Err  error
}

// Name returns what to call the file in output.
func (f File) Name() string {
	if f.Path == Stdin {
		return "<stdin>"
	}
	return f.Path
}

// Find expands arguments: a folder means the files below it whose names end
// with suffix, sorted by path.
func Find(args []string, suffix string) []File {
	var files []File
	for _, arg := range args {
		if info, err := os.Stat(arg); arg == Stdin || err != nil || !info.IsDir() {
			files = append(files, File{Path: arg}) // reading it will say what is wrong
			continue
		}
		w := walker{suffix: suffix, seen: map[string]bool{}}
		w.walkAll(arg)
		if len(w.files) == 0 {
			w.fail(arg, NoFilesError{suffix})
		}
		slices.SortFunc(w.files, func(a, b File) int {
			return strings.Compare(filepath.ToSlash(a.Path), filepath.ToSlash(b.Path))
		})
		files = append(files, w.files...)
	}
	return files
}

// NoFilesError is the Err of a folder that has nothing to scan.
type NoFilesError struct{ Suffix string }

func (e NoFilesError) Error() string {
	return strings.ReplaceAll(fmt.Sprintf("no %s file in this folder or below it", e.Suffix), "  ", " ")
}

type walker struct {
	suffix string
	files  []File
	seen   map[string]bool // folders by real path, so that a cycle of links ends
	links  []string        // links to folders, which wait so that real names come first
}

func (w *walker) walkAll(root string) {
	for w.links = []string{root}; len(w.links) > 0; {
		dir := w.links[0]
		w.links = w.links[1:]
		if real, err := realPath(dir); err != nil {
			w.fail(dir, err)
		} else {
			w.walk(dir, real)
		}
	}
}

func (w *walker) walk(dir, real string) {
	if w.seen[real] {
		return
	}
	w.seen[real] = true
	entries, err := os.ReadDir(dir)
	if err != nil {
		w.fail(dir, err)
	}
	prefix := strings.TrimSuffix(dir, string(filepath.Separator)) + string(filepath.Separator)
	if dir == "." {
		prefix = ""
	}
	for _, entry := range entries {
		path, mode := prefix+entry.Name(), entry.Type()
		if mode&fs.ModeSymlink != 0 {
			mode = 0 // a broken link is reported when it is read
			if info, err := os.Stat(path); err == nil {
				mode = info.Mode()
			}
		}
		switch {
		case entry.IsDir():
			w.walk(path, filepath.Join(real, entry.Name()))
		case mode.IsDir():
			w.links = append(w.links, path)
		case !strings.HasSuffix(path, w.suffix):
		case mode.IsRegular():
			w.files = append(w.files, File{Path: path})
		default:
			w.fail(path, errors.New("not a regular file")) // reading a pipe could wait for ever
		}
	}
}

func (w *walker) fail(path string, err error) {
	w.files = append(w.files, File{Path: path, Err: Cause(err)})
}

func realPath(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(path)
}

// Cause strips an error of the system call and path, which the caller names better.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}
