package fastlane_test

import (
	"os"
	"strings"
	"syscall"
	"testing"
	"unsafe"

	"jmm/scanner/internal/fastlane"
)

// A source is put against pages that cannot be read, so reading one byte too many crashes the test.
func TestNothingIsReadOutsideTheSource(t *testing.T) {
	page := os.Getpagesize()
	room := (3*fastlane.WindowSize/page + 1) * page
	memory, err := syscall.Mmap(-1, 0, page+room+page, syscall.PROT_NONE, syscall.MAP_ANON|syscall.MAP_PRIVATE)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = syscall.Munmap(memory) }()
	open := memory[page : page+room]
	if err := syscall.Mprotect(open, syscall.PROT_READ|syscall.PROT_WRITE); err != nil {
		t.Fatal(err)
	}

	endings := []string{"abc", "1", `"\u`, `'\`, "/*", "/* *", "//\xE2", "\r", `""`}
	for windows := range 3 {
		for extra := 4; extra < 140; extra++ {
			size := max(0, windows*fastlane.WindowSize-10) + extra
			ending := endings[extra%len(endings)]
			src := strings.Repeat("a_name_of_some_length + \"and a string\";\n", size/40+1)[:size-len(ending)] + ending
			for _, place := range [][]byte{open[:size], open[room-size:]} {
				copy(place, src)
				agree(t, unsafe.String(&place[0], size), 0)
			}
		}
	}
}
