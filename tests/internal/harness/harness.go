// Package harness builds the project's commands and finds the tools that the
// tests and benchmarks compare them with.
package harness

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// Root returns the folder that holds go.mod, at or above the working folder.
func Root() (string, error) {
	dir, err := os.Getwd()
	for err == nil {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir, nil
		}
		if filepath.Dir(dir) == dir {
			err = errors.New("not inside the jmm checkout")
		}
		dir = filepath.Dir(dir)
	}
	return "", err
}

// Build compiles commands, such as "jmm-scan", into the folder bin.
func Build(bin string, commands ...string) error {
	root, err := Root()
	if err != nil {
		return err
	}
	// Without the tables for a debugger, linking takes half the time.
	args := []string{"build", "-ldflags=-s -w", "-o", bin + string(filepath.Separator)}
	for _, name := range commands {
		args = append(args, "./cmd/"+name)
	}
	_, err = Output(root, "go", args...)
	return err
}

// Exe returns the path of a program in the folder bin.
func Exe(bin, name string) string {
	if runtime.GOOS == "windows" {
		name += ".exe"
	}
	return filepath.Join(bin, name)
}

// DependOnCheckout looks at every file of the checkout. Go's test cache does
// not see what a child process reads, so without this a changed scanner could
// get a cached pass. Call it inside a test: the cache ignores TestMain.
func DependOnCheckout() error {
	root, err := Root()
	if err != nil {
		return err
	}
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && path != root && strings.HasPrefix(entry.Name(), ".") {
			return filepath.SkipDir
		}
		_, err = os.Lstat(path)
		return err
	})
}

// Output runs a program in a folder and returns its standard output. If it
// fails, the error holds all that it printed.
func Output(dir, program string, args ...string) (string, error) {
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	var stderr strings.Builder
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%s: %w\n%.20000s%.20000s", cmd, err, out, stderr.String())
	}
	return string(out), err
}
