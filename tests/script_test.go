package tests

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"jmm/tests/internal/script"
)

func TestScripts(t *testing.T) {
	command(t, "jmm-scan")
	self, err := os.Executable()
	must(t, err)
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", bin+string(os.PathListSeparator)+env.Getenv("PATH"))
			env.Setenv("FAKE", strconv.Quote(strings.ReplaceAll(self, `\`, "/")))
			return nil
		},
		Cmds: script.Commands(),
	})
}

// fakeScannerMode, in the environment, makes this test program a student's scanner.
const fakeScannerMode = "FAKE_SCANNER"

// fakeScanner prints Name.out for Name.java, unless the name asks for a fault.
func fakeScanner(mode string, args []string) int {
	path := args[len(args)-1]
	out, _ := os.ReadFile(strings.TrimSuffix(path, ".java") + ".out")
	switch {
	case mode == "faulty" && strings.Contains(path, "Hang"):
		time.Sleep(time.Hour)
	case mode == "faulty" && strings.Contains(path, "Flood"):
		for {
			fmt.Print(strings.Repeat("1\t : <IDENTIFIER> = x\n", 1000))
		}
	case mode == "faulty" && strings.Contains(path, "Crash"):
		fmt.Fprintln(os.Stderr, "Exception in thread \"main\" \x1b[2J")
		return 3
	case strings.Contains(path, "Complain"):
		fmt.Fprintln(os.Stderr, path+":2: Unidentified input token: '#'")
	}
	fmt.Print(string(out))
	return 0
}
