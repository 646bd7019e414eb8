package program

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// Find returns the file of a program that is to run in the folder dir, or in
// the working folder if dir is "".
func Find(name, dir string) (string, error) { return find(name, dir, runtime.GOOS) }

// ErrNotOnPath is in the error of [Find] for a program that is not installed,
// as opposed to one that is missing from a folder.
var ErrNotOnPath = errors.New("it is not on the PATH")

func find(name, dir, system string) (string, error) {
	for _, candidate := range candidates(name, system) {
		if !filepath.IsAbs(candidate) {
			candidate = filepath.Join(dir, candidate)
		}
		switch info, err := os.Stat(candidate); {
		case err != nil || info.IsDir():
		case system != "windows" && info.Mode()&0o111 == 0:
			return "", fmt.Errorf("cannot run %s: the file is not executable", name)
		default:
			return filepath.Abs(candidate)
		}
	}
	if namesFolder(name, system) {
		return "", fmt.Errorf("cannot run %s: there is no such file", name)
	}
	path, err := exec.LookPath(name)
	if err != nil && system == "windows" {
		return "", fmt.Errorf("cannot run %s: it is neither in the folder nor on the PATH", name)
	} else if err != nil {
		return "", fmt.Errorf("cannot run %s: %w; for a program in the folder, write ./%[1]s", name, ErrNotOnPath)
	}
	return path, nil
}

// candidates returns the files that a name may mean, before the PATH is searched.
// Windows looks in the working folder first, and adds the extension itself.
func candidates(name, system string) []string {
	switch {
	case system == "windows" && filepath.Ext(name) != "":
		return []string{name, name + ".exe"}
	case system == "windows":
		return []string{name + ".com", name + ".exe", name + ".bat", name + ".cmd"}
	case namesFolder(name, system):
		return []string{name}
	}
	return nil
}

func namesFolder(name, system string) bool {
	return strings.Contains(name, "/") || system == "windows" && strings.ContainsAny(name, `\:`)
}
