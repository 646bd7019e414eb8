package scanner

import (
	"strings"

	"jmm/token"
)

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

// whiteSpace scans the rest of a stretch of white space. A look-alike space
// starts a stretch of its own, which ends with the line: one error for each
// line that was indented with no-break spaces.
func (s *Scanner) whiteSpace() token.Kind {
	if s.failed() {
		for meant(s.peek()) == ' ' {
			s.read()
		}
		return token.WHITESPACE
	}
	for c := s.peek(); isBlank(c) || isLineEnd(c); c = s.peek() {
		s.advance()
	}
	return token.WHITESPACE
}

func isBlank(c rune) bool { return c == ' ' || c == '\t' || c == '\f' }

// lineComment scans from after // to the end of the line or the input.
func (s *Scanner) lineComment() token.Kind {
	for {
		s.skipLineCommentText()
		if c := s.peek(); c == eof || isLineEnd(c) {
			return token.COMMENT
		}
		s.advanceInComment()
	}
}

// advanceInComment is advance, but lets pass what does no harm in a comment:
// bytes that are not UTF-8, and a \u where the dialect has no such escapes.
func (s *Scanner) advanceInComment() rune {
	if s.peek() == badByte || !s.has(token.Unicode) && strings.HasPrefix(s.src[s.pos:], `\`) {
		return s.step()
	}
	return s.advance()
}
