//go:build unix && !linux

package program

import "syscall"

// endWithParent does nothing, since not every system offers it.
func endWithParent(*syscall.SysProcAttr) {}
