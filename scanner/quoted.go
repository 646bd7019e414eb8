package scanner

import (
	"strings"

	"jmm/diag"
	"jmm/token"
)

// stringLiteral scans from after the opening quote to the closing one.
func (s *Scanner) stringLiteral() token.Kind {
	// Exercise 2.14: text blocks.
	if s.atQuote('"') && s.opensTextBlock() {
		return s.textBlock()
	}
	// End of exercise 2.14.
	curly := s.failed() // the only error so far can be a look-alike quote
	for {
		switch c := s.peek(); {
		case c == '"', curly && meant(c) == '"':
			s.advance()
			return token.STRING_LITERAL
		case meant(c) == '"' && s.stringEndsHere():
			s.read() // which reports the curly quote
			return token.STRING_LITERAL
		case s.atLineEnd():
			if !curly {
				s.unclosedString()
			}
			return token.STRING_LITERAL
		}
		s.literalChar()
	}
}

// atQuote reports whether the quote that opened the token comes again at once.
// A curly one counts only after a curly one: "“" is a sound string.
func (s *Scanner) atQuote(quote rune) bool {
	return s.peek() == quote || s.failed() && meant(s.peek()) == quote
}

// charLiteral scans from after the opening quote to the closing one.
func (s *Scanner) charLiteral() token.Kind {
	if s.atQuote('\'') {
		return s.emptyChar()
	}
	if !s.atLineEnd() {
		c := s.literalChar()
		if s.accept('\'') {
			if c > 0xFFFF {
				s.fail(diag.BadChar, s.describe(c)+" does not fit in a char",
					"it needs two chars, so put it in a string")
			}
			return token.CHAR_LITERAL
		}
	}
	return s.overlongChar()
}

// literalChar reads one character or escape of a literal that stays on its line.
func (s *Scanner) literalChar() rune {
	if s.skipBrokenUnicodeEscape() {
		return badEscape
	}
	from := s.pos
	c := s.advance()
	switch {
	case c == '\\' && !s.atLineEnd():
		s.escape(from)
	case isLineEnd(c):
		s.errorAt(from, diag.BadUnicodeEscape, "this escape ends the line inside a literal",
			`Java replaces a \u escape before it reads the literal; write \n or \r instead`)
	}
	return c
}

// escape scans what follows the backslash at an offset.
func (s *Scanner) escape(backslash int) {
	switch c := s.advance(); {
	case strings.ContainsRune(`ntbrf\'"`, c):
	// Exercise 2.14: new cases, for octal escapes and for \s.
	case s.has(token.Literals) && c == 's':
	case s.has(token.Literals) && digitValue(c) < 8:
		s.octalDigits(c)
	// End of exercise 2.14.
	case c == badByte || c == badEscape: // advance has reported it
	default:
		s.unknownEscape(backslash, c)
	}
}

// Exercise 2.14: any helpers for escapes.

// octalDigits reads the rest of an octal escape, which is \377 at most, and
// returns its value.
func (c *cursor) octalDigits(first rune) rune {
	value := digitValue(first)
	for n := 1; n < 3 && value <= 037; n++ {
		if next, _ := c.decode(); digitValue(next) >= 8 {
			break
		}
		value = value*8 + digitValue(c.step())
	}
	return value
}

// End of exercise 2.14.
