package scanner

import "jmm/token"

// ctrlZ ends a text file on DOS. As the last character it is ignored (JLS 3.5).
const ctrlZ = '\x1A'

// endOfInput returns EOF. If trivia are wanted, a final Ctrl-Z comes before it.
func (s *Scanner) endOfInput() token.Kind {
	if s.trivia && s.pos < len(s.whole) {
		s.src, s.pos = s.whole, len(s.whole)
		return token.WHITESPACE
	}
	return token.EOF
}

// whiteSpace scans the blanks that follow a blank or a line end. It leaves the
// next line end to the switch, where you may give it a case of its own.
func (s *Scanner) whiteSpace() token.Kind {
	// After a look-alike space, more of them are the same mistake: a line that
	// was indented with no-break spaces gives one error.
	if s.failed() {
		for s.accept(' ') {
		}
		return token.WHITESPACE
	}
	for isBlank(s.peek()) {
		s.advance()
	}
	return token.WHITESPACE
}

// joinWhiteSpace adds the line ends that follow to a WHITESPACE token, so that
// --trivia shows a stretch of white space as one token.
func (s *Scanner) joinWhiteSpace() {
	for !s.failed() && isLineEnd(s.peek()) {
		before := s.cursor
		if s.scan(s.read()) != token.WHITESPACE { // someone has made it a token
			s.cursor = before
			return
		}
	}
}

func isBlank(c rune) bool { return c == ' ' || c == '\t' || c == '\f' }

// lineComment scans from after // to the end of the line or the input.
func (s *Scanner) lineComment() token.Kind {
	for c := s.peek(); c != eof && !isLineEnd(c); c = s.peek() {
		s.advanceInComment()
	}
	return token.COMMENT
}
