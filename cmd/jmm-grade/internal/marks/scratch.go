package marks

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"syscall"

	"jmm/cmd/internal/source"
)

// copyTree copies a submission into the new folder to. It returns the names of
// what it left out: devices, pipes, and links that lead out of the submission,
// through which a build could change the instructor's files.
func copyTree(ctx context.Context, from, to string) (leftOut []string, err error) {
	if from, err = source.RealPath(from); err != nil {
		return nil, err
	}
	scratch, err := source.RealPath(filepath.Dir(filepath.Dir(to)))
	if err != nil {
		return nil, err
	}
	err = filepath.WalkDir(from, func(path string, entry fs.DirEntry, err error) error {
		name, _ := filepath.Rel(from, path)
		target := filepath.Join(to, name)
		switch {
		case err != nil || ctx.Err() != nil:
			return errors.Join(err, ctx.Err())
		case entry.IsDir() && name != "." && (entry.Name() == ".git" || path == scratch):
			return filepath.SkipDir
		case entry.IsDir():
			return os.Mkdir(target, 0o777)
		case entry.Type().IsRegular():
			return copyFile(path, target)
		}
		if link, ok := innerLink(from, path); ok {
			return os.Symlink(link, target)
		}
		leftOut = append(leftOut, filepath.ToSlash(name))
		return nil
	})
	return leftOut, err
}

// innerLink returns a relative form of the link at path, if it leads to a place within root.
func innerLink(root, path string) (link string, ok bool) {
	link, err := os.Readlink(path)
	if err != nil {
		return "", false
	}
	place, err := filepath.EvalSymlinks(path)
	if err != nil { // it may lead to a file that the build will make
		if place = filepath.Clean(link); !filepath.IsAbs(link) {
			place = filepath.Join(filepath.Dir(path), link)
		}
	}
	if inside, err := filepath.Rel(root, place); err != nil || !filepath.IsLocal(inside) {
		return "", false
	}
	link, err = filepath.Rel(filepath.Dir(path), place)
	return link, err == nil
}

// copyFile keeps the right to run the file, and its time, by which make tells what to build.
func copyFile(from, to string) error {
	in, err := os.Open(from)
	if err != nil {
		return err
	}
	defer func() { _ = in.Close() }()
	info, err := in.Stat()
	if err != nil {
		return err
	}
	if info.Mode()&0o111 != 0 {
		// A process that another worker starts now would hold the copy open for a
		// moment, and Linux refuses to run a file that is open for writing.
		syscall.ForkLock.RLock()
		defer syscall.ForkLock.RUnlock()
	}
	out, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, info.Mode().Perm()|0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(out, in)
	return errors.Join(err, out.Close(), os.Chtimes(to, info.ModTime(), info.ModTime()))
}

// removeTree removes a scratch folder, even if a build made parts of it read-only.
func removeTree(root string) {
	if os.RemoveAll(root) == nil {
		return
	}
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() {
			_ = os.Chmod(path, 0o700)
		}
		return nil
	})
	_ = os.RemoveAll(root)
}

// onlyFolder returns the name of the one folder in dir, or "" if dir holds anything
// else. That is how an unpacked zip often looks. What macOS adds to a zip does not count.
func onlyFolder(dir string) string {
	entries, _ := os.ReadDir(dir)
	entries = slices.DeleteFunc(entries, func(e fs.DirEntry) bool {
		return e.Name()[0] == '.' || e.Name() == "__MACOSX"
	})
	if len(entries) != 1 || !entries[0].IsDir() {
		return ""
	}
	return entries[0].Name()
}
