package scanner

import (
	"jmm/diag"
	"jmm/token"
)

// Exercise 2.14: functions that scan a text block.

// opensTextBlock reads the second and third quote of a text block. Without the
// feature, """a" is two strings, but """ at a line's end can only be a text block.
func (s *Scanner) opensTextBlock() bool {
	if !s.has(token.Literals) {
		ahead := s.cursor
		ahead.step()
		ahead.step()
		if !ahead.restOfLineIsBlank() {
			return false
		}
	}
	return s.acceptAll(`""`)
}

func (c cursor) restOfLineIsBlank() bool {
	next := c.step()
	for isBlank(next) {
		next = c.step()
	}
	return isLineEnd(next)
}

// textBlock scans from after the opening """ to the closing one.
func (s *Scanner) textBlock() token.Kind {
	opened, curly := s.pos, s.failed()
	if !s.has(token.Literals) {
		s.unsupported(s.start, "a text block", token.Literals)
	}
	if s.peek() != eof && !s.restOfLineIsBlank() {
		s.fail(diag.BadTextBlock, `text follows the opening """ on its line`,
			"start the text on the next line")
	}
	wellOpened := !s.failed()
	for quotes := 0; quotes < 3; {
		if s.skipBrokenUnicodeEscape() {
			quotes = 0
			continue
		}
		from := s.pos
		c := s.advance()
		if c == '"' || curly && meant(c) == '"' {
			quotes++
			continue
		}
		quotes = 0
		switch {
		case c == eof:
			if wellOpened {
				s.unclosed(opened, diag.UnclosedTextBlock, "text block is never closed", `end it with """`)
			}
			return token.TEXT_BLOCK
		case c == '\\' && s.peek() != eof && !isLineEnd(s.peek()): // at a line's end, it joins two lines
			s.escape(from)
		}
	}
	return token.TEXT_BLOCK
}

// End of exercise 2.14.
