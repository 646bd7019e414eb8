//go:build unix

package tests

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"
)

// hungScanner starts a child, and both hold a named pipe open for as long as
// they live. So the test's reading of that pipe ends only when both are gone.
// For the case A.java it fails instead, as soon as the test has made a file.
const hungScanner = `case "$1" in
*A.java) until [ -e "$WORK/go" ]; do sleep 0.02; done; exit 1;;
esac
exec 3> "$WORK/alive"
sleep 600 &
echo $$ >&3
wait
`

func TestNoScannerOutlivesUs(t *testing.T) {
	t.Parallel()
	if signal.Ignored(syscall.SIGHUP) { // under nohup, the commands would inherit that, and rightly go on
		signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP)
	}
	for _, program := range []string{"jmm-scan", "jmm-grade"} {
		for _, how := range []syscall.Signal{
			syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGPIPE,
		} {
			t.Run(program+"/"+how.String(), func(t *testing.T) { stopWith(t, program, how) })
		}
	}
}

// stopWith sends a signal while a scanner hangs. For SIGPIPE it closes the output, as "| head -1" does.
func stopWith(t *testing.T, program string, how syscall.Signal) {
	dir, scratch := t.TempDir(), t.TempDir()
	for name, text := range map[string]string{
		"cases/A.java": "", "cases/A.tokens": "1:1 EOF", "cases/more/B.java": "", "cases/more/B.tokens": "1:1 EOF",
		"scan.sh": hungScanner, "first/scan.sh": strings.Replace(hungScanner, "*A.java", "*", 1),
		"second/scan.sh": hungScanner,
	} {
		writeFile(t, filepath.Join(dir, name), text)
	}
	must(t, syscall.Mkfifo(filepath.Join(dir, "alive"), 0o600))
	args := []string{"--check", "cases"}
	if program == "jmm-grade" {
		args = []string{"cases/more", "first", "second"}
	}
	cmd := exec.Command(command(t, program), append(args, "--scanner=sh scan.sh", "--jobs=2", "--timeout=1h")...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "WORK="+dir, "TMPDIR="+scratch)
	out, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	defer func() { _ = cmd.Process.Kill() }()

	alive, err := os.Open(filepath.Join(dir, "alive"))
	must(t, err)
	defer func() { _ = alive.Close() }()
	line, err := bufio.NewReader(alive).ReadString('\n')
	must(t, err)
	if how == syscall.SIGPIPE {
		must(t, out.Close())
		writeFile(t, filepath.Join(dir, "go"), "")
	} else {
		must(t, cmd.Process.Signal(how))
	}

	gone := make(chan error, 1)
	go func() { _, _ = io.Copy(io.Discard, alive); gone <- cmd.Wait() }()
	select {
	case err := <-gone:
		if left, _ := os.ReadDir(scratch); fmt.Sprint(err) != "exit status 2" || len(left) > 0 {
			t.Errorf("it ended with %v, and left %v", err, left)
		}
	case <-time.After(time.Minute):
		if group, _ := strconv.Atoi(strings.TrimSpace(line)); group > 1 {
			_ = syscall.Kill(-group, syscall.SIGKILL)
		}
		t.Error("the scanner or its child is still running")
	}
}
