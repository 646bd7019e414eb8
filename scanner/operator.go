package scanner

import "jmm/token"

// Exercise 2.11: any helpers for Java's operators.

// afterGreater scans the rest of > >= >> >>= >>> or >>>=.
func (s *Scanner) afterGreater() token.Kind {
	if !s.accept('>') {
		return s.orAssign(token.GT, token.GE)
	}
	if !s.accept('>') {
		return s.orAssign(token.ARSHIFT, token.ARSHIFT_ASSIGN)
	}
	return s.orAssign(token.LRSHIFT, token.LRSHIFT_ASSIGN)
}

// afterLess scans the rest of < << or <<=.
func (s *Scanner) afterLess() token.Kind {
	if s.accept('<') {
		return s.orAssign(token.ALSHIFT, token.ALSHIFT_ASSIGN)
	}
	return token.LT
}

// javaOperator scans the rest of an operator whose first character j-- never uses.
func (s *Scanner) javaOperator(first rune) token.Kind {
	switch first {
	case '%':
		return s.orAssign(token.REM, token.REM_ASSIGN)
	case '^':
		return s.orAssign(token.XOR, token.XOR_ASSIGN)
	case '|':
		if s.accept('|') {
			return token.LOR
		}
		return s.orAssign(token.OR, token.OR_ASSIGN)
	case ':':
		if s.accept(':') {
			return token.COLON_COLON
		}
		return token.COLON
	case '~':
		return token.NOT
	case '?':
		return token.QUESTION
	default:
		return token.AT
	}
}

// orAssign chooses between an operator and its form with = behind it.
func (s *Scanner) orAssign(alone, withEquals token.Kind) token.Kind {
	if s.accept('=') {
		return withEquals
	}
	return alone
}

// End of exercise 2.11.
