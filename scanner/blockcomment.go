package scanner

import (
	"strings"

	"jmm/diag"
	"jmm/token"
)

// Exercise 2.10: a function that scans a block comment.

// blockComment scans from after /* to the first */. Comments do not nest.
func (s *Scanner) blockComment() token.Kind {
	if !s.has(token.Comments) {
		s.unsupported(s.start, "a /* */ comment", token.Comments)
	}
	opened, wellOpened, nested := s.pos, !s.failed(), 0
	for {
		switch c := s.advanceInComment(); {
		case c == '*' && s.peek() == '/':
			s.advance()
			if nested > 0 && wellOpened {
				s.warnAt(nested, nested+2, diag.NestedComment, "/* inside a comment",
					"comments do not nest: is a */ missing before this?")
			}
			return token.COMMENT
		case c == '/' && nested == 0 && s.seemsToOpenComment():
			nested = s.pos - 1
		case c == eof:
			if wellOpened {
				s.unclosed(opened, diag.UnclosedComment, "comment is never closed", "end it with */")
			}
			return token.COMMENT
		}
	}
}

// seemsToOpenComment reports whether the / just read was meant to open a
// comment. That is not so in a path such as lib/*, in quotes, or on a line
// that starts with a star, which its writer knew to be inside a comment.
func (s *Scanner) seemsToOpenComment() bool {
	const longestLine = 200 // bounds the look back, to keep the time linear
	slash := s.pos - 1
	if !strings.HasPrefix(s.src[slash:], "/*") || strings.HasPrefix(s.src[slash:], "/*/") ||
		!strings.ContainsRune(" \t\r\n;,(){}", rune(s.src[slash-1])) {
		return false
	}
	before := s.src[max(s.start, slash-longestLine):slash]
	line := before[strings.LastIndexAny(before, "\r\n")+1:]
	return !strings.HasPrefix(strings.TrimLeft(line, " \t"), "*")
}

// End of exercise 2.10.
