//go:build unix

package golden

import (
	"os/exec"
	"syscall"
)

// runWithChildren runs cmd, and leaves none of the processes that it started:
// a scanner is often a script around the program that hangs.
func runWithChildren(cmd *exec.Cmd) error {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	if err := cmd.Start(); err != nil {
		return err
	}
	defer func() { _ = cmd.Cancel() }()
	return cmd.Wait()
}
