// Package source finds, reads and decodes the files that a command is given.
package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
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
// with suffix, sorted by path. On Windows it also expands a pattern, such as *.java.
func Find(args []string, suffix string) []File {
	return find(args, suffix, runtime.GOOS == "windows")
}

func find(args []string, suffix string, wildcards bool) []File {
	var files []File
	hasStdin := false
	for _, arg := range args {
		if arg == Stdin {
			if !hasStdin { // two readers would each get a part of it
				files, hasStdin = append(files, File{Path: arg}), true
			}
			continue
		}
		if wildcards && hasWildcard(arg) {
			paths := expand(arg)
			if paths == nil {
				files = append(files, File{Path: arg, Err: errors.New("no file matches this pattern")})
			}
			files = append(files, find(paths, suffix, false)...)
			continue
		}
		if info, err := os.Stat(arg); err != nil || !info.IsDir() {
			files = append(files, File{Path: arg, Err: withSuggestion(err, arg, suffix)})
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

// withSuggestion adds to the error of a missing file the one that was probably
// meant: Hello.java for Hello or hello.java. Otherwise it returns nil, since
// reading the file will say what is wrong.
func withSuggestion(err error, path, suffix string) error {
	if !errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	dir, name := filepath.Split(path)
	stem := strings.TrimSuffix(name, filepath.Ext(name))
	entries, _ := os.ReadDir(dir + ".")
	// Notepad adds .txt to a name, and Windows then hides it.
	for _, meant := range []string{name + suffix, name, name + ".txt", stem + suffix} {
		for _, entry := range entries {
			if entry.Name() != name && strings.EqualFold(entry.Name(), meant) {
				return fmt.Errorf("%w; did you mean %s?", Cause(err), dir+entry.Name())
			}
		}
	}
	return nil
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
		if real, err := RealPath(dir); err != nil {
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

// RealPath returns a path that is absolute and has no links in it.
func RealPath(path string) (string, error) {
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
