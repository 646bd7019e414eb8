//go:build unix

package program

import (
	"os/exec"
	"syscall"
)

// runWithChildren runs cmd, and leaves none of the processes that it started:
// a scanner is often a script around the program that hangs. They all join one
// process group, which a signal to the negative process number reaches as a whole.
func runWithChildren(cmd *exec.Cmd) error {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	endWithParent(cmd.SysProcAttr)
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	if err := cmd.Start(); err != nil {
		return err
	}
	defer func() { _ = cmd.Cancel() }()
	return cmd.Wait()
}
