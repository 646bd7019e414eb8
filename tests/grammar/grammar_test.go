// Package grammar tests jmm-lex's commands on grammars from outside.
package grammar

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"jmm/tests/internal/harness"
	"jmm/tests/internal/script"
)

// bin is the folder of the built commands.
var bin string

func TestMain(m *testing.M) { os.Exit(harness.WithCommands(&bin, m.Run, "jmm-lex", "jmm-scan")) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var run = harness.MustRun

func lex(t *testing.T, dir string, args ...string) string {
	t.Helper()
	return run(t, dir, harness.Exe(bin, "jmm-lex"), args...)
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	return string(data)
}

func glob(t *testing.T, pattern ...string) []string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join(pattern...))
	if len(paths) == 0 {
		t.Fatalf("nothing matches %s: %v", filepath.Join(pattern...), err)
	}
	return paths
}

func TestScripts(t *testing.T) {
	check(t, harness.DependOnCheckout())
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin)
			return nil
		},
		Cmds: script.Commands(),
	})
}
