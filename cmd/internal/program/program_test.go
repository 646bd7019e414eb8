package program

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		system, line string
		want         []string
	}{
		{"linux", `a 'b c' "d e" f\ g ""`, []string{"a", "b c", "d e", "f g", ""}},
		{"linux", `say "a \" b"`, []string{"say", `a " b`}},
		{"linux", `java -cp "C:\My Lab\out\" Main`, []string{"java", "-cp", `C:\My Lab\out\`, "Main"}},
		{"windows", `java -cp "C:\My Lab\out\" Main`, []string{"java", "-cp", `C:\My Lab\out\`, "Main"}},
		{"windows", `copy "C:\a b\" "D:\c\"`, []string{"copy", `C:\a b\`, `D:\c\`}},
		{"windows", `"\\host\x.exe" "say \"hi\""`, []string{`\\host\x.exe`, `say "hi"`}},
		{"windows", `say "a \" b"`, []string{"say", `a " b`}},
	} {
		if got, err := parse(c.line, c.system); err != nil || !slices.Equal(got.Words(), c.want) {
			t.Errorf("on %s, %s gives %q and %v, want %q", c.system, c.line, got.Words(), err, c.want)
		}
	}
}

func TestNeedsShell(t *testing.T) {
	for line, want := range map[string]bool{
		"make && make x": true, "a | b": true, "a 2>log": true, "a < {}": true,
		"cd src; make": true, "LANG=C make": true, "javac $(find src)": true, "java -cp ~/lib Main": true,
		"make CC=gcc": false, "./a=b": false, "java Outer$Inner": false,
		`sh -c "a && b"`: false, `a '>' 12`: false,
	} {
		if c, _ := parse(line, "linux"); (c.NeedsShell() != nil) != want {
			t.Errorf("%s: want %t", line, want)
		}
	}
}

func TestWindowsLooksInTheFolder(t *testing.T) {
	dir := t.TempDir()
	exe := filepath.Join(dir, "my-scanner.exe")
	if err := os.WriteFile(exe, nil, 0o666); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"my-scanner.exe", "my-scanner", "./my-scanner", exe} {
		if got, err := find(name, dir, "windows"); got != exe {
			t.Errorf("%s gives %q and %v", name, got, err)
		}
	}
	// There, a name that is not found may yet be in the next submission's folder.
	if _, err := find("other-scanner", dir, "windows"); err == nil || errors.Is(err, ErrNotOnPath) {
		t.Errorf("a missing program gives %v", err)
	}
	if _, err := find("my-scanner.exe", dir, "linux"); !errors.Is(err, ErrNotOnPath) {
		t.Errorf("on Linux, a bare name gives %v", err)
	}
}
