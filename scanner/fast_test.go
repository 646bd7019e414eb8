package scanner

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"jmm/token"
)

// TestRunsAtEveryLength ends a run of each length with every byte there is.
func TestRunsAtEveryLength(t *testing.T) {
	for n := range reach {
		for b := range 256 {
			tail := string([]byte{byte(b)}) + "\xff#a  zzzzzzzzzzzzzzzz"
			letters, spaces := strings.Repeat("aZzA", 4)[:n]+tail, strings.Repeat(" ", n)+tail
			wantLetters := min(16, len(letters)-len(strings.TrimLeftFunc(letters, func(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' })))
			wantSpaces := min(16, len(spaces)-len(strings.TrimLeft(spaces, " ")))
			if got := join(leadingLetters(load(letters)), leadingLetters(load(letters[8:]))); got != wantLetters {
				t.Errorf("%q starts with %d letters, not %d", letters, wantLetters, got)
			}
			if got := join(leadingSpaces(load(spaces)), leadingSpaces(load(spaces[8:]))); got != wantSpaces {
				t.Errorf("%q starts with %d spaces, not %d", spaces, wantSpaces, got)
			}
			if isASCIILetter(byte(b)) != (wantLetters > n) && n < 16 {
				t.Errorf("isASCIILetter(%q) is wrong", byte(b))
			}
		}
	}
}

// eachText calls f with random texts of the pieces, cut at every length so
// that each piece stands at every alignment and near the end.
func eachText(pieces []string, f func(text string)) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		text := ""
		for len(text) < 40 {
			text += "abcdefghi"[:random.IntN(10)] + pieces[random.IntN(len(pieces))]
		}
		for n := range len(text) {
			f(text[:n])
		}
	}
}

func TestOrdinaryLength(t *testing.T) {
	eachText([]string{"\r\n", "\r\n", "\r\n\v", "\r\n\f", "\n", "\r", "\r\f", "米", "\u202E", `\`}, func(text string) {
		want := 0
		for want < len(text) && text[want] != '\\' && text[want] != 0xE2 && (text[want] != '\r' || strings.HasPrefix(text[want:], "\r\n")) {
			want++
		}
		if got := ordinaryLength(text); got != want {
			t.Fatalf("%q: got %d, want %d", text, got, want)
		}
	})
}

func TestIdentifierEnd(t *testing.T) {
	eachText([]string{"_", "$", "09", "Z", "é", " ", "@", `\`}, func(text string) {
		want := len(text) - len(strings.TrimLeft(text, "abcdefghiZ09_$"))
		if got := identifierEnd(text, 0); got != want {
			t.Fatalf("%q: got %d, want %d", text, got, want)
		}
	})
}

// checkSkip checks that a helper lands where reading a character at a time
// would be, and passes nothing at which that loop would stop or report.
func checkSkip(t *testing.T, skip func(*Scanner), read func(*Scanner) rune, stops func(c rune, s *Scanner) bool, pieces ...string) {
	t.Helper()
	skipped := 0
	eachText(pieces, func(text string) {
		for _, d := range []token.Dialect{token.JMM, token.Java} {
			fast, slow := New(text, Options{Dialect: d}), New(text, Options{Dialect: d})
			skip(fast)
			for fast.pos < len(text) && !utf8.RuneStart(text[fast.pos]) {
				fast.pos++ // a comment's loop steps over the rest of a character
			}
			for slow.pos < fast.pos {
				if c := read(slow); stops(c, slow) {
					t.Fatalf("%q: passed %q", text, c)
				}
			}
			if slow.pos != fast.pos || slow.line != fast.line || slow.Diagnostics() != nil {
				t.Fatalf("%q: at %d on line %d, want %d on line %d; %v", text, fast.pos, fast.line, slow.pos, slow.line, slow.Diagnostics())
			}
			skipped += fast.pos
		}
	})
	if skipped == 0 {
		t.Error("nothing was ever skipped")
	}
}

func TestSkipStringText(t *testing.T) {
	checkSkip(t, (*Scanner).skipStringText, (*Scanner).advance, func(c rune, _ *Scanner) bool { return c == '"' || c == '\\' || isLineEnd(c) },
		`\u00e9`, `\u0041`, `\u2022`, `\u0022`, `\u005C`, `\u000a`, `\u000D`, `\u12g4`, `\n`, `"`, "#]", "\n", "\r", "\x7f", "\xe9", "\u202E")
}

func TestSkipLineCommentText(t *testing.T) {
	checkSkip(t, (*Scanner).skipLineCommentText, (*Scanner).advanceInComment, func(c rune, _ *Scanner) bool { return isLineEnd(c) },
		"米", "\t", "\n", "\r", "\r\n", `\u000a`, `\u`, "\u2066")
}

func TestSkipBlockCommentText(t *testing.T) {
	checkSkip(t, (*Scanner).skipBlockCommentText, (*Scanner).advanceInComment, func(c rune, s *Scanner) bool { return c == '*' && s.peek() == '/' || c == '/' && s.peek() == '*' },
		"米", "*", "/", "\n", "\n *", "\r", "\r\n", "*/", "/*", `*\u002f`, `\u002a/`, `\u`, "\u2066")
}

func TestSkipSmallInteger(t *testing.T) {
	for _, number := range []string{"0", "00", "7", "70", "999999999", "9999999999"} {
		for b := range 256 {
			text := number + string([]byte{byte(b)})
			fast := New(text, Options{Dialect: token.Java})
			if !fast.skipSmallInteger(fast.advance()) {
				continue
			}
			// Before the same character as an escape, the number takes no shortcut.
			slow := New(text[:fast.pos]+fmt.Sprintf(`\u%04x`, b), Options{Dialect: token.Java})
			if want := slow.Next(); want.Kind != token.INT_LITERAL || want.Text != text[:fast.pos] || slow.Diagnostics() != nil {
				t.Errorf("%q: took %q, but it is %+v", text, text[:fast.pos], want)
			}
		}
	}
}
