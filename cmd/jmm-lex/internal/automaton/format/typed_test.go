package format

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/regex"
)

// asTyped returns automata as students type them. Each is for (a|b)*ab.
func asTyped(t testing.TB) []string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", "typed.txt"))
	if err != nil {
		t.Fatal(err)
	}
	return regexp.MustCompile(`(?m)^====\r?\n`).Split(string(data), -1)
}

func TestAsTyped(t *testing.T) {
	for _, text := range asTyped(t) {
		checkLanguage(t, text, "(a|b)*ab")
		checkLanguage(t, strings.ReplaceAll(text, "\n", " \r\n"), "(a|b)*ab")
	}
}

// With states and symbols of one character, a row looks like a transition.
func TestTableOrTransitions(t *testing.T) {
	for text, want := range map[string]string{
		"start 0\naccept 1\n0 1 1\n1 0 0":                 "1(01)*",
		"start 0\naccept 1\nstates: 0 1\n0 1 1\n1 0 0":    "1(01)*",
		"start 0\naccept 1\nstate 0 1\n>0 1 1\n1 0 0":     "[01]([01][01])*",
		"start A\naccept B\nstates 0 1\n>A B B\nB A A":    "[01]([01][01])*",
		"start A\naccept B\nstates: A B\nA 0 B\nB 1 A":    "0(10)*",
		"start A\naccept B\nstates A B\nA 0 B\nB 1 A":     "0(10)*",
		"start state\naccept b\nstate a b\nb b b":         "ab*",
		"a b c\n->*0 0 - 0":                               "[ac]*",
		"state\n0  start, accepts":                        "()",
		"state [ ] [|] , [0-9]\n0 0 0 0 0 start, accepts": "[ |,0-9]*",
	} {
		checkLanguage(t, text, want)
	}
}

// The first release had no limit on a line, and wrote a large class on one.
func TestLongPlainLine(t *testing.T) {
	class := "[ab" + strings.Repeat(`\u{00061}`, maxLine/8) + "]"
	checkLanguage(t, "start 0\naccept 1\n0 "+class+" 1", "a|b")
	checkLanguage(t, "Start: 0\nFinal: 1\n0 "+class+" 1", "a|b")
}

// Only transitions count towards the limit.
func TestManyPlainLines(t *testing.T) {
	checkLanguage(t, "start 0\n0 a 1\naccept 1"+strings.Repeat("\naccept", maxTransitions+2000), "a")
}

func TestDeclaredSymbolsAreKept(t *testing.T) {
	for text, want := range map[string]string{
		"alphabet: {a, b, 0-9, #}\nstart 0\naccept": "[#0-9ab]",
		"a b\n->*0 0 -": "[ab]",
	} {
		if stored, err := Read(text, regex.Default); err != nil || stored.Alphabet.Class() != want {
			t.Errorf("%q declares %v, %v; want %s", text, stored.Alphabet, err, want)
		}
	}
}

func TestTooManyLinesAreRefusedUnread(t *testing.T) {
	// The lines are not transitions, so this message shows that none was read.
	_, err := Read(strings.Repeat("?\n", 2*maxTransitions), regex.Default)
	if err == nil || !strings.Contains(err.Error(), "at most 1000000 transitions") {
		t.Errorf("got %v", err)
	}
}

func BenchmarkReadPlain(b *testing.B) {
	const states = 100_000
	var text strings.Builder
	text.WriteString("start 0\naccept 5\n")
	for s := range states {
		fmt.Fprintf(&text, "%d a %d\n%[1]d [b-f] %[3]d\n%[1]d ε 0\n", s, (s+1)%states, s*31%states)
	}
	for b.Loop() {
		if _, err := Read(text.String(), regex.Default); err != nil {
			b.Fatal(err)
		}
	}
}
