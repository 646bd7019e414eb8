package scanner

import (
	"unicode/utf8"

	"jmm/diag"
	"jmm/token"
)

// number scans the rest of a number. In j-- that is 0, or a digit from 1 to 9
// and more digits: 007 is three tokens. With the feature zeros, it is one.
func (s *Scanner) number(first rune) token.Kind {
	// Exercise 2.15: hexadecimal, binary and octal numbers.
	if first == '0' && s.has(token.Radix) {
		return s.afterZero()
	}
	// End of exercise 2.15.
	if first != '0' || s.has(token.Zeros) {
		s.digits(10)
	}
	// Exercise 2.13: digits that go on to be a double.
	if s.has(token.Doubles) && (s.atFloatingPart() || first == '0' && s.zerosStartFloating()) {
		return s.floatingPart()
	}
	// End of exercise 2.13.
	return s.integerSuffix()
}

// digits reads any digits of a base, and reports whether there was one.
func (s *Scanner) digits(base rune) bool {
	from := s.pos
	for {
		for digitValue(meant(s.peek())) < base {
			s.read()
		}
		// Exercise 2.15: underscores between digits.
		if s.peek() == '_' && s.has(token.Radix) {
			s.underscores(base)
			continue
		}
		// End of exercise 2.15.
		return s.pos > from
	}
}

// integerSuffix ends an integer.
func (s *Scanner) integerSuffix() token.Kind {
	// Exercise 2.14: the suffix of a long.
	if s.has(token.Literals) && s.acceptEither('l', 'L') {
		return s.endNumber(token.LONG_LITERAL)
	}
	// End of exercise 2.14.
	return s.endNumber(token.INT_LITERAL)
}

// badNumber notes what is wrong with the current number. Scanning goes on, and
// endNumber reports the first such note for the whole token.
func (s *Scanner) badNumber(message, hint string) {
	if s.flaw.message == "" {
		s.flaw.message, s.flaw.hint = message, hint
	}
}

// endNumber checks the number that has been read, and returns its kind.
func (s *Scanner) endNumber(kind token.Kind) token.Kind {
	if s.flaw.message == "" {
		s.checkRange(kind)
		return kind
	}
	flaw := s.flaw
	if s.flaw.message = ""; s.stringWithoutOpening() {
		return token.STRING_LITERAL
	}
	if last := s.src[s.pos-1]; last != '+' && last != '-' {
		for isASCIIWordChar(s.peek()) { // 0xYZ is one mistake
			s.advance()
		}
	}
	s.fail(diag.BadNumber, flaw.message, flaw.hint)
	return kind
}

func isASCIIWordChar(c rune) bool { return c < utf8.RuneSelf && (isJavaLetter(c) || isDigit(c)) }
