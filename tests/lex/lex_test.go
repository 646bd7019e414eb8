// Package lex tests jmm-lex's automata and generators from outside.
package lex

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"jmm/tests/internal/harness"
)

// bin is the folder of the built commands.
var bin string

func TestMain(m *testing.M) {
	var err error
	if bin, err = os.MkdirTemp("", "jmm-lex"); err == nil {
		err = harness.Build(bin, "jmm-lex", "jmm-scan")
	}
	status := 1
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	} else {
		status = m.Run()
	}
	_ = os.RemoveAll(bin)
	os.Exit(status)
}

func dependOnCheckout(t *testing.T) {
	t.Helper()
	if err := harness.DependOnCheckout(); err != nil {
		t.Fatal(err)
	}
}

// run runs a program in a folder, and returns its output. It must succeed.
func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	out, err := harness.Output(dir, program, args...)
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func lex(t *testing.T, dir string, args ...string) string {
	t.Helper()
	return run(t, dir, harness.Exe(bin, "jmm-lex"), args...)
}

// The scripts have only the commands on their PATH, and so no Graphviz.
func TestScripts(t *testing.T) {
	dependOnCheckout(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"lex": lexCommand},
	})
}

// lexCommand is "lex STATUS ARG...", which runs jmm-lex and expects that status.
func lexCommand(ts *testscript.TestScript, _ bool, args []string) {
	status := 0
	err := ts.Exec("jmm-lex", args[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if fmt.Sprint(status) != args[0] {
		ts.Fatalf("the status is %d, want %s", status, args[0])
	}
}
