package scanner_test

import (
	"testing"

	"jmm/scanner"
	"jmm/token"
)

func TestZeros(t *testing.T) {
	check(t, token.Zeros, []example{
		{"007 0 09 00x", "INT(007) INT(0) INT(09) INT(00) IDENTIFIER(x)", ""},
		{"000000000002147483647 02147483648", "INT(000000000002147483647) INT(02147483648)", "1:23 out-of-range"},
	})
	check(t, token.Zeros|token.Literals, []example{{"010L 09.5 007", "LONG(010L) DOUBLE(09.5) INT(007)", ""}})
	check(t, token.Zeros|token.Radix, []example{{"010 09", "INT(010) INT(09)", "1:5 bad-number"}})

	for _, c := range []struct {
		dialect token.Dialect
		text    string
		want    int64
	}{
		{token.Zeros, "010", 10}, {token.Zeros, "09", 9}, {token.Zeros, "000", 0},
		{token.Zeros | token.Literals, "00L", 0}, {token.Zeros | token.Java, "010", 8},
	} {
		tok := scanner.New(c.text, scanner.Options{Dialect: c.dialect}).Next()
		if got, err := scanner.IntValueIn(tok, c.dialect); got != c.want || err != nil {
			t.Errorf("%s in %s: got %d and %v, want %d", c.text, c.dialect, got, err, c.want)
		}
	}
}

func TestOnlyTheFirstLineOfAScriptIsSkipped(t *testing.T) {
	s := scanner.New("#!/bin/java 'x\na\n#!", scanner.Options{Dialect: token.Java, Script: true})
	if tok := s.Next(); tok.Text != "a" || tok.Line != 2 || s.Diagnostics() != nil {
		t.Errorf("got %v and %v", tok, s.Diagnostics())
	}
	if s.Next(); len(s.Diagnostics()) != 1 {
		t.Errorf("a later #! gives %v", s.Diagnostics())
	}
}

func TestLocatorAgreesAfterByteOrderMarks(t *testing.T) {
	for _, src := range []string{"\uFEFFa b\nc", "\uFEFF\uFEFFa b\nc"} {
		s, locator := scanner.New(src, scanner.Options{}), token.NewLocator(src)
		for tok := range s.All() {
			if got, want := locator.Start(tok), s.Position(tok.Offset); got != want || want.Line != int(tok.Line) {
				t.Errorf("%q: %s is at %v, and for the scanner at %v", src, tok.Text, got, want)
			}
		}
	}
}
