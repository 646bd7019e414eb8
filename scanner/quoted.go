package scanner

import (
	"strings"
	"unicode/utf8"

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

// unclosedString reports a string that reached the end of its line. If it
// holds a curly quote, it was meant to end there.
func (s *Scanner) unclosedString() {
	if i := strings.LastIndexAny(s.text(), "“”"); i > 0 && !s.failed() {
		s.pos = s.start + i
		s.read()
		return
	}
	hint := `end it with "`
	if strings.Contains(s.text(), `\"`) {
		hint += `; \" does not end a string, so for a last backslash write \\"`
	}
	s.errorAt(s.start, diag.UnclosedString, "string is not closed on its line", hint)
}

// charLiteral scans from after the opening quote to the closing one.
func (s *Scanner) charLiteral() token.Kind {
	if s.atQuote('\'') {
		s.advance()
		if s.accept('\'') {
			s.fail(diag.BadChar, "a quote in a character literal needs a backslash", `write '\''`)
		} else {
			s.fail(diag.BadChar, "character literal is empty", `put one character between the quotes; the empty string is ""`)
		}
		return token.CHAR_LITERAL
	}
	if !s.atLineEnd() {
		c := s.literalChar()
		if s.accept('\'') {
			if c > 0xFFFF {
				s.fail(diag.BadChar, s.describe(c)+" does not fit in a char", "it takes two UTF-16 units; use a string")
			}
			return token.CHAR_LITERAL
		}
	}
	s.overlongChar()
	return token.CHAR_LITERAL
}

// overlongChar reads the rest of a character literal that did not close after
// one character. A quote with a letter behind it does not end it, as in 'it's'.
func (s *Scanner) overlongChar() {
	for !s.atLineEnd() {
		if !s.accept('\'') {
			s.literalChar()
		} else if c := s.peek(); !isLetter(c) && !isDigit(c) {
			s.fail(diag.BadChar, "character literal holds more than one character", `a string stands between " and "`)
			return
		}
	}
	hint := "end it with '"
	if strings.HasPrefix(s.text(), `'\'`) {
		hint = `for a backslash, write '\\'`
	}
	s.fail(diag.UnclosedChar, "character literal is not closed on its line", hint)
}

// literalChar reads one character or escape of a literal that stays on its line.
func (s *Scanner) literalChar() rune {
	from := s.pos
	c := s.advance()
	switch {
	case c == '\\' && !s.atLineEnd():
		s.escape(from)
	case isLineEnd(c):
		s.errorAt(from, diag.BadUnicodeEscape, "this escape ends the line inside a literal",
			`\u escapes are translated before all else; write \n or \r`)
	}
	return c
}

// escape scans what follows the backslash at an offset.
func (s *Scanner) escape(backslash int) {
	switch c := s.advance(); {
	case strings.ContainsRune(`ntbrf\'"`, c):
	// Exercise 2.14: octal escapes, and \s.
	case s.has(token.Literals) && c == 's':
	case s.has(token.Literals) && digitValue(c) < 8:
		s.octalDigits(c)
	// End of exercise 2.14.
	case c == badByte || c == badEscape: // advance has reported it
	case !s.has(token.Literals) && (c == 's' || digitValue(c) < 8):
		s.unsupported(backslash, "escape "+s.src[backslash:s.pos], token.Literals)
	default:
		message := "no escape has " + s.describe(c) + " after its backslash"
		if ' ' < c && c < utf8.RuneSelf-1 {
			message = `\` + string(c) + " is not an escape"
		}
		s.errorAt(backslash, diag.BadEscape, message, `for a backslash, write \\; the usual escapes are \n \t \b \r \f \' \"`)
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
