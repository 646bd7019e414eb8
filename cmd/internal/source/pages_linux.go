package source

import "syscall"

// preferHugePages asks for a buffer to be backed by large pages. Taking small
// ones from the kernel, one fault at a time, can cost more than scanning them.
func preferHugePages(buf []byte) {
	_ = syscall.Madvise(buf, syscall.MADV_HUGEPAGE) // only advice
}
