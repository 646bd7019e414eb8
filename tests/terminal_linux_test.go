package tests

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/sys/unix"
)

// atTerminal runs jmm-scan on a source with a new pseudo-terminal as its output, and returns what that shows.
func atTerminal(t *testing.T, src string, args ...string) string {
	t.Helper()
	screen, err := os.OpenFile("/dev/ptmx", os.O_RDWR|unix.O_NOCTTY, 0)
	must(t, err)
	defer func() { _ = screen.Close() }()
	must(t, unix.IoctlSetPointerInt(int(screen.Fd()), unix.TIOCSPTLCK, 0))
	number, err := unix.IoctlGetInt(int(screen.Fd()), unix.TIOCGPTN)
	must(t, err)
	terminal, err := os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_WRONLY|unix.O_NOCTTY, 0)
	must(t, err)

	cmd := exec.Command(command(t, "jmm-scan"), args...)
	cmd.Env = append(os.Environ(), "NO_COLOR=", "TERM=xterm")
	cmd.Stdin, cmd.Stdout = strings.NewReader(src), terminal
	must(t, cmd.Run())
	must(t, terminal.Close())
	shown, _ := io.ReadAll(screen) // Linux ends it with an error once the other side is closed
	return string(shown)
}

func TestTokensAreColouredAtATerminal(t *testing.T) {
	const src = `int x = 1; "s"`
	want := regexp.MustCompile(`(?s)^1:1 +\x1b\[1;35mINT +int\x1b\[0m` +
		`.*\x1b\[33mASSIGN.*\x1b\[36mINT_LITERAL.*\x1b\[1mSEMI.*\x1b\[32mSTRING_LITERAL`)
	if got := atTerminal(t, src); !want.MatchString(got) {
		t.Errorf("the terminal shows %q", got)
	}
	for _, flag := range []string{"--color=never", "-t", "--format=json"} {
		if got := atTerminal(t, src, flag); !strings.Contains(got, "int") || strings.Contains(got, "\x1b") {
			t.Errorf("with %s, the terminal shows %q", flag, got)
		}
	}
}
