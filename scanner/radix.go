package scanner

import "jmm/token"

// Exercise 2.15: functions that scan the other bases, and underscores.

// afterZero scans the rest of a number that starts with 0.
func (s *Scanner) afterZero() token.Kind {
	if s.acceptEither('x', 'X') {
		return s.hexadecimal()
	}
	if s.acceptEither('b', 'B') {
		return s.binary()
	}
	s.digits(8)
	notOctal := s.digits(10)
	if s.atFloatingPart() {
		return s.floatingPart() // decimal after all, like 09.5
	}
	if notOctal {
		s.badNumber("octal number has an 8 or a 9", "a leading 0 makes a number octal; for decimal, remove the 0")
	}
	return s.integerSuffix()
}

func (s *Scanner) binary() token.Kind {
	hasDigits := s.digits(2)
	if s.digits(10) {
		s.badNumber("binary number has a digit other than 0 and 1", "")
	} else if !hasDigits {
		s.badNumber("binary number has no digits", "0b needs 0s and 1s after it, as in 0b101")
	}
	return s.integerSuffix()
}

func (s *Scanner) hexadecimal() token.Kind {
	hasWhole := s.digits(16)
	hasPoint := s.accept('.')
	hasFraction := hasPoint && s.digits(16)
	if !hasWhole && !hasFraction {
		s.badNumber("hexadecimal number has no digits", "0x needs digits from 0 to F after it, as in 0x1F")
	}
	switch {
	case s.acceptEither('p', 'P'):
		s.exponent()
	case hasPoint:
		s.badNumber("hexadecimal floating literal has no exponent", "add p and a power of two, as in 0x1.8p0")
	default:
		return s.integerSuffix()
	}
	return s.floatingSuffix()
}

// underscores reads a run of them, which must have a digit on either side.
func (s *Scanner) underscores(base rune) {
	base = max(base, 10) // a digit too large for the base has its own message
	afterDigit := digitValue(lastChar(s.text())) < base
	for s.accept('_') {
	}
	if !afterDigit || digitValue(s.peek()) >= base {
		s.badNumber("underscore is not between digits", "an underscore needs a digit on each side, as in 1_000")
	}
}

// lastChar returns the last character of a number, which may be an escape.
func lastChar(number string) rune {
	if n := len(number); n >= 6 && number[n-5] == 'u' {
		c, _ := escapedUnit(`\u` + number[n-4:])
		return c
	}
	return rune(number[len(number)-1])
}

// End of exercise 2.15.
