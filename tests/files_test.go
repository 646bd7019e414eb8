package tests

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "class Größe { // é\n\t/* one\n\n */ String s = \"🐢\"; int n;\n}\n"
	encode := func(e encoding.Encoding) string {
		text, err := e.NewEncoder().String(clean)
		must(t, err)
		return text
	}
	scan := func(text string) ran {
		path := filepath.Join(t.TempDir(), "à b.java")
		writeFile(t, path, text)
		return run(t, root, command(t, "jmm-scan"), "--lang", "java", path)
	}
	want := scan(clean)
	if !strings.Contains(want.Stdout, "4:21     INT ") {
		t.Fatalf("the clean file gives\n%s", want.Stdout)
	}
	for name, text := range map[string]string{
		"UTF-8 with a mark": "\uFEFF" + clean,
		"UTF-16LE":          encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":          encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-32LE":          encode(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"UTF-32BE":          encode(utf32.UTF32(utf32.BigEndian, utf32.UseBOM)),
		"CRLF":              strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                strings.ReplaceAll(clean, "\n", "\r"),
		"mixed line ends":   strings.Replace(strings.Replace(clean, "\n", "\r", 1), "\n", "\r\n", 1),
		"Ctrl-Z":            clean + "\x1A",
	} {
		if diff := cmp.Diff(want, scan(text)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
	want.Stdout = strings.Replace(want.Stdout, "6:1 ", "5:2 ", 1)
	if diff := cmp.Diff(want, scan(strings.TrimSuffix(clean, "\n"))); diff != "" {
		t.Errorf("no final newline (-want +got):\n%s", diff)
	}
}

func TestJobsKeepTheOrder(t *testing.T) {
	dir := t.TempDir()
	for i := range 60 {
		writeFile(t, filepath.Join(dir, fmt.Sprintf("%02d.java", i)), "# "+strings.Repeat("a ", 1+i%7/6*40000))
	}
	one := run(t, dir, command(t, "jmm-scan"), "--jobs", "1", ".")
	if strings.Count(one.Stderr, "error:") != 60 || one != run(t, dir, command(t, "jmm-scan"), "--jobs", "8", ".") {
		t.Error("eight jobs do not print what one job prints")
	}
}

func TestHugeTokensAndPipes(t *testing.T) {
	text := `"` + strings.Repeat("é\t米", 100000) + `"`
	cmd := exec.Command(command(t, "jmm-scan"), "--format", "json")
	cmd.Stdin = strings.NewReader(text)
	out, err := cmd.Output()
	must(t, err)
	if rows := jsonRows(t, string(out)); rows[0].Text != text || rows[1].Col != 300003 {
		t.Errorf("got %d bytes, and EOF in column %d", len(rows[0].Text), rows[1].Col)
	}
}

func TestHugeValueAndManyErrors(t *testing.T) {
	dir, text := t.TempDir(), strings.Repeat("é米", 30000)
	writeFile(t, filepath.Join(dir, "A.java"), `"`+text+`"`+strings.Repeat("\n#", 10000))
	got := run(t, dir, command(t, "jmm-scan"), "--values", "--max-errors=0", "A.java")
	if !strings.Contains(got.Stdout, `"`+text+`" = "`+text+"\"\n") || strings.Count(got.Stderr, "error:") != 10000 {
		t.Errorf("got %d bytes of tokens, and %d errors", len(got.Stdout), strings.Count(got.Stderr, "error:"))
	}
}

func TestOutputThatCannotBeWritten(t *testing.T) {
	path := filepath.Join(t.TempDir(), "A.java")
	writeFile(t, path, strings.Repeat("a ", 1<<20))
	var stderr strings.Builder

	cmd := exec.Command(command(t, "jmm-scan"), path)
	cmd.Stderr = &stderr
	pipe, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	_, err = bufio.NewReader(pipe).ReadString('\n')
	must(t, err)
	must(t, pipe.Close())
	if _ = cmd.Wait(); stderr.Len() > 0 {
		t.Errorf("a closed pipe is not quiet: %s", &stderr)
	}

	if runtime.GOOS != "linux" {
		return
	}
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	must(t, err)
	for _, format := range []string{"text", "count"} {
		stderr.Reset()
		cmd = exec.Command(command(t, "jmm-scan"), "--format", format, path)
		cmd.Stdout, cmd.Stderr = full, &stderr
		if _ = cmd.Run(); cmd.ProcessState.ExitCode() != 2 || !strings.Contains(stderr.String(), "no space left") {
			t.Errorf("%s on a full disk gives %v and %q", format, cmd.ProcessState, &stderr)
		}
	}
	must(t, full.Close())
}

func TestFileOverTheLimit(t *testing.T) {
	path := filepath.Join(t.TempDir(), "Huge.java")
	writeFile(t, path, "")
	must(t, os.Truncate(path, 1<<30+1))
	if got := run(t, root, command(t, "jmm-scan"), path); got.Status != 2 || !strings.Contains(got.Stderr, "1 GiB") {
		t.Errorf("got %+v", got)
	}
}

func TestFileNameStaysText(t *testing.T) {
	got := run(t, root, command(t, "jmm-scan"), "a\x1b[2J\nb.java")
	if !strings.HasPrefix(got.Stderr, `a\u001B[2J\nb.java: error: `) {
		t.Errorf("got %q", got.Stderr)
	}
}
