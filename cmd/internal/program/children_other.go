//go:build !unix

package program

import (
	"os/exec"
	"strconv"
)

// runWithChildren runs cmd. To stop it, it asks Windows to end its whole tree.
func runWithChildren(cmd *exec.Cmd) error {
	cmd.Cancel = func() error {
		if exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run() == nil {
			return nil
		}
		return cmd.Process.Kill()
	}
	return cmd.Run()
}
