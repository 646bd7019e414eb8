package scanner

import (
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"jmm/diag"
	"jmm/token"
)

// This file is the cursor's slow path. Since \uXXXX is decoded here, the rest
// of the scanner never sees one: to it, +\u003d is += like any other.

// decode returns the next character and its width in bytes.
func (c *cursor) decode() (rune, int) {
	rest := c.src[c.pos:]
	if rest == "" {
		return eof, 0
	}
	if rest[0] < utf8.RuneSelf && rest[0] != '\\' {
		return rune(rest[0]), 1
	}
	if c.atUnicodeEscape() {
		r, width := unicodeEscape(rest)
		if !c.dialect.Has(token.Unicode) && !isJavaLetter(r) {
			return badEscape, width // so that a refused \u0022 closes no string
		}
		return r, width
	}
	r, width := utf8.DecodeRuneInString(rest)
	if r == utf8.RuneError && width == 1 {
		return badByte, 1
	}
	return r, width
}

// atUnicodeEscape reports whether \u is next. It is no escape if its backslash
// completes a pair with one written just before it, as in "\\u0041" (JLS 3.3).
func (c *cursor) atUnicodeEscape() bool {
	return strings.HasPrefix(c.src[c.pos:], `\u`) &&
		(c.pos != c.afterOddBackslash || c.src[c.pos-1] != '\\')
}

// unicodeEscape decodes the escape that starts text, or two that are a surrogate pair.
func unicodeEscape(text string) (rune, int) {
	r, width := escapedUnit(text)
	if utf16.IsSurrogate(r) && strings.HasPrefix(text[width:], `\u`) {
		low, lowWidth := escapedUnit(text[width:])
		if pair := utf16.DecodeRune(r, low); pair != utf8.RuneError {
			return pair, width + lowWidth
		}
	}
	return r, width
}

// escapedUnit decodes a backslash, one u or more, and four hexadecimal digits.
func escapedUnit(text string) (unit rune, width int) {
	width = len(text) - len(strings.TrimLeft(text[1:], "u"))
	for range 4 {
		if width == len(text) || digitValue(rune(text[width])) == 16 {
			return badEscape, width
		}
		unit = unit*16 + digitValue(rune(text[width]))
		width++
	}
	return unit, width
}

// step moves over the next character and returns it. It reports nothing, so
// stepping a copy of the cursor is the way to look far ahead.
func (c *cursor) step() rune {
	r, width := c.decode()
	end := c.pos + width
	switch {
	case r == '\\' && c.pos != c.afterOddBackslash:
		c.afterOddBackslash = end
	case width != 1: // an escaped line end is no new line in positions
	case r == '\n', r == '\r' && !strings.HasPrefix(c.src[end:], "\n"):
		c.line++
	}
	c.pos = end
	return r
}

// peekSlowly is the slow path of peek.
func (s *Scanner) peekSlowly() rune {
	c, width := s.decode()
	if s.trace != nil {
		s.trace(s.pos, s.src[s.pos:s.pos+width], false)
	}
	return c
}

// advanceQuietly is advance, but reports nothing.
func (s *Scanner) advanceQuietly() rune {
	from := s.pos
	c := s.step()
	if s.trace != nil {
		s.trace(from, s.src[from:s.pos], true)
	}
	return c
}

// advanceSlowly is the slow path of advance. It reports a character that is wrong wherever it stands.
func (s *Scanner) advanceSlowly() rune {
	from, escaped := s.pos, s.atUnicodeEscape()
	c := s.advanceQuietly()
	switch {
	case escaped && !s.has(token.Unicode):
		s.unsupported(from, `a \u escape`, token.Unicode)
	case c == badEscape:
		s.errorAt(from, diag.BadUnicodeEscape, `\u needs four hexadecimal digits`,
			`Java reads \u as an escape everywhere, even in comments; for a backslash and a u, write \\u`)
	case c == badByte && !s.failed():
		s.errorAt(from, diag.BadEncoding, fmt.Sprintf("byte 0x%02X is not UTF-8", s.src[from]), "")
	case isBidiControl(c) && !escaped && s.lastBidi != s.start:
		s.lastBidi = s.start
		s.warnAt(from, s.pos, diag.BidiControl, s.describe(c)+" changes the order in which this line is shown",
			"the code may not be what it looks like; remove the character, or write it as an escape")
	}
	return c
}

// advanceSlowlyInComment is the slow path of advanceInComment. It lets pass
// bytes that are not UTF-8, and a \u where the dialect has no such escapes.
func (s *Scanner) advanceSlowlyInComment() rune {
	if c, _ := s.decode(); c == badByte || !s.has(token.Unicode) && s.atUnicodeEscape() {
		return s.advanceQuietly()
	}
	return s.advanceSlowly()
}

// readSlowly is the slow path of read.
func (s *Scanner) readSlowly() rune {
	from := s.pos
	c, _ := s.decode()
	if isBidiControl(c) {
		return s.advanceQuietly() // illegal here, which needs no warning besides
	}
	s.advanceSlowly()
	if meant(c) != c {
		return s.lookAlike(from, c)
	}
	return c
}

// isBidiControl reports whether c starts or ends an embedding, override or isolate.
func isBidiControl(c rune) bool {
	return '\u202A' <= c && c <= '\u202E' || '\u2066' <= c && c <= '\u2069'
}
