package harness

import (
	"os/exec"
	"strings"
	"testing"
)

// Ran is how a program ended.
type Ran struct {
	Stdout, Stderr string
	Status         int
}

// Run runs a program in a folder. The test fails if it cannot be started.
func Run(t testing.TB, dir, program string, args ...string) Ran {
	t.Helper()
	cmd := exec.Command(program, args...)
	cmd.Dir = dir
	return RunCommand(t, cmd)
}

// RunCommand is Run for a command that needs more settings, such as an environment.
func RunCommand(t testing.TB, cmd *exec.Cmd) Ran {
	t.Helper()
	var stdout, stderr strings.Builder
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return Ran{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// MustRun is Run for a program that must succeed. It returns the standard output.
func MustRun(t testing.TB, dir, program string, args ...string) string {
	t.Helper()
	ran := Run(t, dir, program, args...)
	if ran.Status != 0 {
		t.Fatalf("%s %q ended with status %d:\n%.20000s%.20000s", program, args, ran.Status, ran.Stdout, ran.Stderr)
	}
	return ran.Stdout
}
