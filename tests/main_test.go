// Package tests tries the scanner and its commands from outside.
package tests

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"jmm/tests/internal/harness"
)

// root is the checkout, and bin is where the commands are built.
var root, bin string

func TestMain(m *testing.M) {
	if mode := os.Getenv(fakeScannerMode); mode != "" {
		os.Exit(fakeScanner(mode, os.Args[1:]))
	}
	var err error
	if root, err = harness.Root(); err == nil {
		bin, err = os.MkdirTemp("", "jmm-tests")
	}
	if err == nil {
		err = harness.PutOnPath(bin)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	code := m.Run()
	_ = os.RemoveAll(bin)
	os.Exit(code)
}

var build = sync.OnceValue(func() error {
	return errors.Join(harness.DependOnCheckout(),
		harness.Build(bin, "jmm-scan", "jmm-grade", "jmm-handout", "jmm-lex"))
})

// command returns the path of one of the project's commands, freshly built.
func command(t *testing.T, name string) string {
	t.Helper()
	must(t, build())
	return harness.Exe(bin, name)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	must(t, err)
	return string(data)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(text), 0o666))
}

type ran = harness.Ran

var run = harness.Run
