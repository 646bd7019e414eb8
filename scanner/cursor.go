package scanner

import "jmm/token"

// What peek returns in place of a character.
const (
	eof       rune = -1 - iota // the input has ended
	badByte                    // a byte that is not UTF-8
	badEscape                  // a \u that stands for no character here
)

// cursor is a place in the source. Copy it to remember the place.
//
//	class A { int x += 10; }
//	                ^^
//	    Scanner.start pos     '+' has been read; peek returns '='
//
// A plain byte is a character as it stands. All else goes to decode.go: a
// control character, a backslash, a byte beyond ASCII, the end of the input.
type cursor struct {
	src     string
	pos     int // the offset of the next character
	line    int // the line of pos
	dialect token.Dialect

	// Each of these is an offset, remembered from the text behind pos.
	afterOddBackslash int // the end of the last backslash that began a pair
	lastFailed        int // the start of the last token with an error
	lastBidi          int // the start of the last token with a bidirectional control
	integerEnd        int // the end of the last digits that were looked at ahead

	afterOperand, afterUnaryMinus bool // what the last token was; see remember
}

func newCursor(src string, d token.Dialect) cursor {
	return cursor{src: src, line: 1, dialect: d, afterOddBackslash: -1, lastFailed: -1, lastBidi: -1}
}

// isPlain says for each byte whether it is plain. A table is quicker than three comparisons.
var isPlain = func() (table [256]bool) {
	for b := ' '; b <= '~'; b++ {
		table[b] = b != '\\'
	}
	table['\t'] = true
	return table
}()

// peek returns the next character, and leaves it unread.
func (s *Scanner) peek() rune { return s.peekPlainOr((*Scanner).peekSlowly) }

// advance reads the next character and returns it. It counts lines.
func (s *Scanner) advance() rune { return s.takePlainOr((*Scanner).advanceSlowly) }

// read is advance for code, as opposed to the inside of a literal or comment:
// it reports a look-alike, such as a curly quote, and returns what was meant.
func (s *Scanner) read() rune { return s.takePlainOr((*Scanner).readSlowly) }

// advanceInComment is advance, but lets pass what does no harm in a comment.
func (s *Scanner) advanceInComment() rune { return s.takePlainOr((*Scanner).advanceSlowlyInComment) }

// peekPlainOr returns the next byte if it is plain, and otherwise calls slowly.
// Written so, it is small enough for the compiler to copy into every loop.
func (s *Scanner) peekPlainOr(slowly func(*Scanner) rune) rune {
	if s.pos < len(s.untraced) && isPlain[s.untraced[s.pos]] {
		return rune(s.untraced[s.pos])
	}
	return slowly(s)
}

// takePlainOr is peekPlainOr, but moves over the byte.
func (s *Scanner) takePlainOr(slowly func(*Scanner) rune) rune {
	if s.pos < len(s.untraced) && isPlain[s.untraced[s.pos]] {
		s.pos++
		return rune(s.untraced[s.pos-1])
	}
	return slowly(s)
}

// accept reads the next character if it is c, or a look-alike of c.
func (s *Scanner) accept(c rune) bool { return meant(s.peek()) == c && s.read() == c }

// acceptAll accepts every character of text, or none.
func (s *Scanner) acceptAll(text string) bool {
	if !s.comesNext(text) {
		return false
	}
	for range text {
		s.read()
	}
	return true
}

// comesNext reports whether the next characters are text, and leaves them unread.
func (s *Scanner) comesNext(text string) bool {
	here := s.cursor
	defer func() { s.cursor = here }()
	for _, c := range text {
		if meant(s.peek()) != c {
			return false
		}
		s.step()
	}
	return true
}

// acceptEither accepts a or b.
func (s *Scanner) acceptEither(a, b rune) bool { return s.accept(a) || s.accept(b) }

// atLineEnd reports whether the line or the input ends here, as an editor shows it.
func (s *Scanner) atLineEnd() bool {
	return s.pos == len(s.src) || isLineEnd(rune(s.src[s.pos]))
}

func isLineEnd(c rune) bool { return c == '\n' || c == '\r' }
func isDigit(c rune) bool   { return '0' <= c && c <= '9' }

// digitValue returns the value of a hexadecimal digit, and 16 for all else.
func digitValue(c rune) rune {
	switch {
	case isDigit(c):
		return c - '0'
	case 'a' <= c && c <= 'f':
		return c - 'a' + 10
	case 'A' <= c && c <= 'F':
		return c - 'A' + 10
	}
	return 16
}
