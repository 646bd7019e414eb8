package scanner

import "jmm/token"

// Exercise 2.13: functions that scan a double's fraction, exponent and suffix.

// atFloatingPart reports whether what follows some digits makes them floating.
func (s *Scanner) atFloatingPart() bool {
	switch meant(s.peek()) {
	case '.', 'e', 'E', 'd', 'D':
		return true
	// Exercise 2.14: digits that a suffix makes a float.
	case 'f', 'F':
		return s.has(token.Literals)
		// End of exercise 2.14.
	}
	return false
}

// zerosStartFloating looks past the digits after a 0, since 007.5 is one token
// while 007 is three. It reads them only if they are floating.
func (s *Scanner) zerosStartFloating() bool {
	if s.pos < s.integerEnd {
		return false // looked at already; again for each 0 would be quadratic
	}
	afterZero := s.cursor
	for isDigit(meant(s.peek())) {
		s.step()
	}
	floating := s.atFloatingPart()
	afterZero.integerEnd = s.pos
	s.cursor = afterZero
	return floating && s.digits(10)
}

// floatingPart scans what follows the whole part of a floating literal.
func (s *Scanner) floatingPart() token.Kind {
	s.accept('.')
	return s.fraction()
}

// fraction scans what follows the point: digits, exponent and suffix, all optional.
func (s *Scanner) fraction() token.Kind {
	s.digits(10)
	if s.acceptEither('e', 'E') {
		s.exponent()
	}
	return s.floatingSuffix()
}

// exponent scans the sign and digits after an e or p.
func (s *Scanner) exponent() {
	s.acceptEither('+', '-')
	if !s.digits(10) {
		s.badNumber("exponent has no digits", "an exponent is a whole number, as in 1e6 or 1e-6")
	}
}

func (s *Scanner) floatingSuffix() token.Kind {
	// Exercise 2.14: the suffix of a float.
	if s.has(token.Literals) && s.acceptEither('f', 'F') {
		return s.endNumber(token.FLOAT_LITERAL)
	}
	// End of exercise 2.14.
	s.acceptEither('d', 'D')
	return s.endNumber(token.DOUBLE_LITERAL)
}

// End of exercise 2.13.
