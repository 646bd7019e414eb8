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

// checkIsText looks at the start of a file. A stray NUL does not make it
// binary, since Java allows one in a comment or literal.
func checkIsText(text string) error {
	const sampleSize, fewest = 4096, 4
	sample := text[:min(len(text), sampleSize)]
	if strings.HasPrefix(sample, "ï»¿") {
		return errors.New("starts with ï»¿, a byte-order mark that was read in the wrong encoding and saved again; delete those three characters")
	}
	if strings.IndexByte(sample, 0) < 0 {
		return nil
	}
	var nuls [4]int // by offset, modulo 4
	controls := 0
	for i := range len(sample) {
		switch b := sample[i]; {
		case b == 0:
			nuls[i%4]++
		case b < ' ' && !strings.ContainsRune("\t\n\f\r", rune(b)):
			controls++
		}
	}
	name := wideEncoding(nuls, len(sample))
	if name == "" || controls*10 >= len(sample) {
		name = unmarkedUTF16(text)
	}
	if name != "" {
		return fmt.Errorf("looks like %s without a byte-order mark; read it with --encoding %[1]s", name)
	}
	if controls += nuls[0] + nuls[1] + nuls[2] + nuls[3]; controls >= fewest && controls*12 > len(sample) {
		return errors.New("a binary file, not source text")
	}
	return nil
}

// wideEncoding names the encoding in which mostly ASCII text has these NULs.
func wideEncoding(nuls [4]int, size int) string {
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
