package scanner_test

import (
	"fmt"
	"strings"
	"testing"

	"jmm/scanner"
	"jmm/token"
)

func TestPeekLeavesTheTokenAndReportsOnce(t *testing.T) {
	for _, dialect := range []token.Dialect{token.JMM, token.Java} {
		s := scanner.New("a # b", scanner.Options{Dialect: dialect})
		for _, want := range []string{"a", "b", ""} {
			if first, again, next := s.Peek(), s.Peek(), s.Next(); next.Text != want || first != next || again != next {
				t.Errorf("%s: peeked at %v and %v, then got %v; want %q", dialect, first, again, next, want)
			}
		}
		if got := s.Diagnostics(); len(got) != 1 {
			t.Errorf("%s: one illegal character gives %v", dialect, got)
		}
	}
}

func TestResetRefusesAStrangeMark(t *testing.T) {
	for want, mark := range map[string]scanner.Mark{
		"zero Mark":       {},
		"another Scanner": scanner.New("a", scanner.Options{}).Mark(),
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("Reset panics with %q, want a message about %q", got, want)
				}
			}()
			scanner.New("a", scanner.Options{}).Reset(mark)
		}()
	}
}

// JLS 3.10.1 allows 2147483648 only as the operand of a unary minus.
func TestLeastIntegerNeedsAUnaryMinus(t *testing.T) {
	for src, legal := range map[string]bool{
		"-2147483648": true, "- /* least */ 2147483648": true, "x = -\n2147483648": true, "1 - -2147483648": true,
		"return -2147483648": true, "(int) -2147483648": true, "case -2147483648": true,
		"f(-9223372036854775808L)": true,
		"2147483648":               false, "1 - 2147483648": false, "x - 2147483648": false, "a[0]-2147483648": false,
		"i++ - 2147483648": false, "-(2147483648)": false, "--2147483648": false, "// -\n2147483648": false,
		"1.5 - 2147483648": false, "x - 9223372036854775808L": false,
	} {
		for _, opts := range []scanner.Options{{}, {Plain: true}, {Trivia: true}} {
			opts.Dialect = token.Java
			s := scanner.New(src, opts)
			for range s.All() {
			}
			if got := s.Diagnostics(); (got == nil) != legal {
				t.Errorf("%q with %+v gives %v", src, opts, got)
			}
		}
	}
}
