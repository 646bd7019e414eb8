package program

import "syscall"

// endWithParent covers "kill -9", after which we cannot stop the program ourselves.
func endWithParent(attr *syscall.SysProcAttr) { attr.Pdeathsig = syscall.SIGKILL }
