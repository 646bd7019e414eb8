package harness

import (
	"errors"
	"fmt"
	"os"
)

// WithCommands serves a TestMain. It builds commands into a scratch folder,
// sets *bin to that folder, puts it first on the PATH, and returns the status of run.
func WithCommands(bin *string, run func() int, commands ...string) int {
	var err error
	if *bin, err = os.MkdirTemp("", "jmm-tests"); err == nil {
		defer func() { _ = os.RemoveAll(*bin) }()
		err = errors.Join(Build(*bin, commands...), PutOnPath(*bin))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return run()
}

// PutOnPath puts a folder first on the PATH of the programs that the tests run.
func PutOnPath(bin string) error {
	return os.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))
}
