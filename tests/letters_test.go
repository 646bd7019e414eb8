//go:build peers

package tests

import (
	"fmt"
	"path/filepath"
	"testing"
	"unicode"
	"unicode/utf16"

	"jmm/diag"
	"jmm/scanner"
	"jmm/tests/internal/harness"
	"jmm/token"
)

// roleInNames says what the scanner lets c be, in the letters of peers/Letters.java:
// S if it can start a name, P if it can only be a later part, and - if neither.
func roleInNames(c rune) byte {
	written := string(c)
	if utf16.IsSurrogate(c) {
		written = fmt.Sprintf(`\u%04x`, c) // UTF-8 cannot hold it
	}
	isName := func(text string) bool {
		sound := true
		s := scanner.New(text, scanner.Options{Dialect: token.Java, Plain: true, Report: func(d diag.Diagnostic) {
			sound = sound && d.Severity != diag.Error
		}})
		t := s.Next()
		return sound && t.Kind == token.IDENTIFIER && t.Text == text
	}
	switch {
	case !isName("x" + written + "x"):
		return '-'
	case isName(written + "x"):
		return 'S'
	}
	return 'P'
}

func TestLettersAgreeWithJava(t *testing.T) {
	jdk, err := harness.FindJDK()
	must(t, err)
	roles, err := harness.Output(root, jdk.Tool("java"), filepath.Join("tests", "peers", "Letters.java"))
	must(t, err)
	if len(roles) != unicode.MaxRune+1 {
		t.Fatalf("Java answered for %d code points", len(roles))
	}
	differs := func(c rune) bool {
		ours, java := roleInNames(c), roles[c]
		if java == '?' { // not assigned in this JDK, though it may be in JDK 25
			return ours != '-' && jdk.Version >= 25
		}
		return ours != java
	}
	for c := rune(0); c <= unicode.MaxRune; c++ {
		if first := c; differs(c) {
			for c < unicode.MaxRune && roles[c+1] == roles[first] && differs(c+1) {
				c++
			}
			t.Errorf("%U to %U: JDK %d says %c, and we say %c", first, c, jdk.Version, roles[c], roleInNames(c))
		}
	}
}
