package tests

import (
	"os/exec"
	"strings"
	"testing"

	"jmm/tests/internal/harness"
)

// Go's cache of compiled packages goes by folder, so each copy of the project is
// compiled anew. That is most of the time that these tests take.

// quickBuild leaves out optimization and debugging data, which a program that
// runs for a moment does not need. Packages of other modules stay as they are cached.
const quickBuild = ` '-gcflags=jmm/...=-N -l -dwarf=false' '-ldflags=-s -w' -vet=off`

// goInCopy runs the go command in a copy of the project.
func goInCopy(t *testing.T, dir string, args ...string) ran {
	t.Helper()
	usual := strings.TrimSpace(harness.MustRun(t, root, "go", "env", "GOFLAGS")) // such as -race
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	// The compiler is faster if it seldom collects its garbage.
	cmd.Env = append(cmd.Environ(), "GOGC=off", "GOMEMLIMIT=500MiB", "GOFLAGS="+usual+quickBuild)
	return harness.RunCommand(t, cmd)
}
