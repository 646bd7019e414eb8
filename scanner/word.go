package scanner

import (
	"unicode"
	"unicode/utf8"

	"jmm/reserved"
	"jmm/token"
)

// word scans the rest of an identifier or reserved word. The diagram is the
// same for both: the reserved-word map tells them apart.
func (s *Scanner) word() token.Kind {
	for s.continuesWord(s.peek()) {
		s.advance()
	}
	if !isAllPlain(s.text()) {
		return s.unicodeWord()
	}
	return reserved.Lookup(s.text(), s.dialect)
}

// unicodeWord returns the kind of a word that is not all plain ASCII.
func (s *Scanner) unicodeWord() token.Kind {
	if !s.has(token.Unicode) {
		s.unsupported(s.start, "a name with "+s.describe(firstNonASCII(s.text())), token.Unicode)
	}
	// Even \u0069f is reserved. No reserved word is as long as this buffer.
	name := make([]byte, 0, 32)
	for c := newCursor(s.text(), token.Java); c.pos < len(c.src); {
		if len(name)+utf8.UTFMax > cap(name) {
			return token.IDENTIFIER
		}
		if r := c.step(); !isDroppedFromName(r) {
			name = utf8.AppendRune(name, r)
		}
	}
	return reserved.Lookup(string(name), s.dialect)
}

// continuesWord reports whether c can stand in a word after its first character.
func (s *Scanner) continuesWord(c rune) bool {
	return isLetter(c) || isDigit(c) ||
		c >= utf8.RuneSelf && unicode.In(c, unicode.Nd, unicode.Mn, unicode.Mc, newDigitsAndMarks) ||
		s.has(token.Unicode) && isIgnorable(c)
}

// isLetter reports whether c can start a word. It is generous, so that a name
// with a letter that the dialect lacks, or in the wrong encoding, stays one token.
func isLetter(c rune) bool { return c == badByte || isJavaLetter(c) }

// isJavaLetter is Java's Character.isJavaIdentifierStart.
func isJavaLetter(c rune) bool {
	if c < utf8.RuneSelf {
		lower := c | 0x20 // in ASCII, only this bit tells a from A
		return 'a' <= lower && lower <= 'z' || c == '_' || c == '$'
	}
	return unicode.In(c, unicode.L, unicode.Nl, unicode.Sc, unicode.Pc, newLetters)
}

// isIgnorable is Java's Character.isIdentifierIgnorable.
func isIgnorable(c rune) bool {
	return 0 <= c && c <= 0x08 || 0x0E <= c && c <= 0x1B || 0x7F <= c && c <= 0x9F ||
		c > 0x9F && unicode.Is(unicode.Cf, c)
}

// isDroppedFromName follows javac, which keeps ignorable characters past U+FFFF.
func isDroppedFromName(c rune) bool { return c <= 0xFFFF && isIgnorable(c) }

func isAllPlain(text string) bool {
	for i := range len(text) {
		if !isPlain[text[i]] {
			return false
		}
	}
	return true
}

func firstNonASCII(text string) rune {
	for _, c := range text {
		if c >= utf8.RuneSelf {
			return c
		}
	}
	return utf8.RuneError
}
