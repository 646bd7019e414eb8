package source

import (
	"errors"
	"fmt"
	"strings"
)

// This file names what a file is when it is not text in the expected encoding.

func knownBinary(data string) string {
	switch {
	case strings.HasPrefix(data, "\xCA\xFE\xBA\xBE"):
		return "a binary file (a compiled Java class)"
	case strings.HasPrefix(data, "PK\x03\x04"), strings.HasPrefix(data, "PK\x05\x06"):
		return "a binary file (a jar, zip or office document)"
	case strings.HasPrefix(data, "%PDF-"):
		return "a binary file (a PDF document)"
	case strings.HasPrefix(data, "\x1F\x8B"):
		return "a binary file (a gzip archive)"
	case strings.HasPrefix(data, "\x89PNG"), strings.HasPrefix(data, "\xFF\xD8\xFF"):
		return "a binary file (an image)"
	}
	return ""
}

// sampleSize is how much of a file's start is looked at.
const sampleSize = 4096

// checkIsText looks at the start of a text, which is data decoded from e.
func checkIsText(data, text string, e Encoding, named bool) error {
	const fewest = 4 // control characters in a binary file
	sample := text[:min(len(text), sampleSize)]
	if strings.HasPrefix(sample, "ï»¿") {
		return errors.New("starts with ï»¿, which is a byte-order mark that was saved in the wrong encoding; " +
			"delete those three characters")
	}
	if !hasNULInCode(sample, len(text) > sampleSize) {
		return nil
	}
	if e.wide == "" {
		text = data // decoding é into two bytes has shifted the places of the zero bytes
	}
	if seen := unmarkedWide(text); seen != "" && named {
		return wrongEncoding(seen, e)
	} else if seen != "" {
		return UnmarkedError{seen}
	}
	if n := countControls(sample) + strings.Count(sample, "\x00"); n >= fewest && n*12 > len(sample) {
		return errors.New("a binary file, not source text")
	}
	return nil
}

// hasNULInCode reports whether a NUL stands outside literals and comments, where
// Java allows any number of them. If the sample was cut, its last may be open.
func hasNULInCode(sample string, cut bool) bool {
	if !strings.Contains(sample, "\x00") {
		return false
	}
	for rest := sample; rest != ""; rest = rest[literalLength(rest, cut):] {
		if rest[0] == 0 {
			return true
		}
	}
	return false
}

// literalLength returns the length of the literal or comment that starts code,
// and 1 if none does.
func literalLength(code string, cut bool) int {
	for _, form := range [...]struct{ open, close string }{
		{`"""`, `"""`}, {`"`, `"`}, {"'", "'"}, {"/*", "*/"}, {"//", "\n"},
	} {
		if !strings.HasPrefix(code, form.open) {
			continue
		}
		for i := len(form.open); i < len(code); i++ {
			switch {
			case strings.HasPrefix(code[i:], form.close):
				return i + len(form.close)
			case code[i] == '\n' && len(form.open) == 1:
				return 1
			case code[i] == '\\' && code[0] != '/':
				i++
			}
		}
		if cut || form.open == "//" {
			return len(code)
		}
	}
	return 1
}

// countControls counts the control characters that text seldom has, NUL apart.
func countControls(sample string) (n int) {
	for i := range len(sample) {
		if b := sample[i]; b != 0 && b < ' ' && !strings.ContainsRune("\t\n\f\r", rune(b)) {
			n++
		}
	}
	return n
}

// unmarkedWide names the form of UTF-16 or UTF-32 that data seems to be in, or
// returns "". The letter a is 61 00 in UTF-16LE and 00 61 in UTF-16BE, so the
// places of the zero bytes tell them apart.
func unmarkedWide(data string) string {
	sample := data[:min(len(data), sampleSize)]
	if name := byZeroBytes(countNULs(sample), len(sample)); name != "" && countControls(sample)*10 < len(sample) {
		return name
	}
	return unmarkedUTF16(data)
}

// isRatherLittleEndian chooses an order for UTF-16 that has too little ASCII for unmarkedWide.
func isRatherLittleEndian(data string) bool {
	nuls := countNULs(data)
	return nuls[1]+nuls[3] > nuls[0]+nuls[2]
}

// countNULs counts the zero bytes by their offset, modulo 4.
func countNULs(data string) (nuls [4]int) {
	for i := range len(data) {
		if data[i] == 0 {
			nuls[i%4]++
		}
	}
	return nuls
}

// byZeroBytes names the encoding in which mostly ASCII text has these NULs.
func byZeroBytes(nuls [4]int, size int) string {
	many := func(i int) bool { return nuls[i] > 0 && nuls[i]*12 >= size }
	few := func(i int) bool { return nuls[i]*40 <= size }
	switch {
	case few(0) && many(1) && many(2) && many(3):
		return "UTF-32LE"
	case many(0) && many(1) && many(2) && few(3):
		return "UTF-32BE"
	case few(0) && many(1) && few(2) && many(3):
		return "UTF-16LE"
	case many(0) && few(1) && many(2) && few(3):
		return "UTF-16BE"
	}
	return ""
}

// unmarkedUTF16 names the byte order in which text, mostly in another script,
// reads as UTF-16: with some ASCII and a line end, and no other control character.
func unmarkedUTF16(text string) string {
	const sampleSize, fewest = 64 << 10, 8
	sample := text[:min(len(text), sampleSize)]
orders:
	for low, name := range []string{"UTF-16LE", "UTF-16BE"} {
		ascii, lines := 0, 0
		for i := 0; i+1 < len(sample); i += 2 {
			switch b := sample[i+low]; {
			case sample[i+1-low] != 0:
			case b == '\n' || b == '\r':
				lines++
			case b < ' ' && b != '\t' && b != '\f':
				continue orders
			default:
				ascii++
			}
		}
		if ascii >= fewest && lines > 0 {
			return name
		}
	}
	return ""
}

// An UnmarkedError says that a file seems to be UTF-16 or UTF-32, but has no
// byte-order mark to say so.
type UnmarkedError struct{ Encoding string }

func (e UnmarkedError) Error() string {
	return fmt.Sprintf("looks like %s without a byte-order mark; read it with --encoding %[1]s", e.Encoding)
}
