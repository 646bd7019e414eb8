package harness

import (
	"fmt"
	"os"
)

// WithCommands serves a TestMain. It builds commands into a scratch folder,
// sets *bin to that folder, and returns the status of run.
func WithCommands(bin *string, run func() int, commands ...string) int {
	var err error
	if *bin, err = os.MkdirTemp("", "jmm-tests"); err == nil {
		defer func() { _ = os.RemoveAll(*bin) }()
		err = Build(*bin, commands...)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 1
	}
	return run()
}
