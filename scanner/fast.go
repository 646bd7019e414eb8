package scanner

import (
	"math/bits"
	"strings"

	"jmm/token"
)

// Nothing here decides what a token is. Each helper only jumps over text that a
// plain loop would have read, and is tested against that loop.

// Eight bytes are tested at once in a uint64, first byte lowest. A test marks
// a byte by setting its top bit.
const (
	eachByte = 0x0101010101010101
	topBits  = 0x80 * eachByte

	reach = 2*8 + 1 // what a shortcut reads: two loads, and the byte after them
)

// load returns the first eight bytes of text. It compiles to one instruction.
func load(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// firstBytes[n] keeps the first n of eight bytes.
var firstBytes = func() (masks [reach]uint64) {
	for n := range masks {
		masks[n] = 1<<(8*n) - 1
	}
	return masks
}()

// firstMarked returns the index of the first byte that is not zero, or 8.
func firstMarked(marks uint64) int { return bits.TrailingZeros64(marks) >> 3 }

// join returns the length of a run in sixteen bytes from its length in each
// half: the second counts if the first is 8. An if would often be mispredicted.
func join(first, second int) int { return first + second&-(first>>3) }

// mayBeLongReserved reports, with no branch, whether the first eight of n
// bytes were found in the reserved words, which says nothing of the rest.
func mayBeLongReserved(kind token.Kind, n int) bool { return int(kind-token.IDENTIFIER)*(n>>3) != 0 }

func leadingSpaces(w uint64) int { return firstMarked(w ^ ' '*eachByte) }

// atLeast marks the ASCII bytes that are b or more: the sum carries into their top bit.
func atLeast(w, b uint64) uint64 { return w + (0x80-b)*eachByte }

// below marks the ASCII bytes that are less than b: the difference keeps their top bit.
func below(w, b uint64) uint64 { return (0x7F+b)*eachByte - w }

func leadingLetters(w uint64) int {
	lower := w | 0x20*eachByte
	return firstMarked((below(lower, 'a') | atLeast(lower, 'z'+1)) & topBits)
}

func isASCIILetter(b byte) bool { return (b|0x20)-'a' < 26 }

// equal marks the bytes that are b, and at times one just after such a byte.
func equal(w, b uint64) uint64 {
	differences := w ^ b*eachByte
	return (differences - eachByte) &^ differences & topBits
}

// identifierEnd returns where a run of ASCII letters, digits, _ and $ ends.
func identifierEnd(src string, i int) int {
	for i < len(src) && is(src[i], letter|digit) {
		i++
	}
	return i
}

// atSpaceOrSymbol is a quick way to see that a word ends here.
func (s *Scanner) atSpaceOrSymbol() bool { return s.pos < len(s.src) && is(s.src[s.pos], space|symbol) }

// skipSmallInteger reads the rest of a number if it is only a few digits, and
// white space or a symbol other than a point follows.
func (s *Scanner) skipSmallInteger(first rune) bool {
	src, end := s.src, s.pos
	for first != '0' && end < len(src) && is(src[end], digit) {
		end++
	}
	if end == len(src) || end-s.pos >= len("999999999") || !is(src[end], space|symbol) || src[end] == '.' {
		return false
	}
	s.pos = end
	return true
}

// skipStringText moves over the plain characters of a string, and the \u
// escapes of which tables of text are full.
func (s *Scanner) skipStringText() {
	rest := s.src[s.pos:]
	for len(rest) >= 8 {
		if rest[0] == '\\' {
			if !s.has(token.Unicode) || !isHarmlessEscape(rest) {
				break
			}
			rest = rest[len(`\u0000`):]
			continue
		}
		w := load(rest)
		stops := (below(w, ' ') | w | equal(w, '"') | equal(w, '\\')) & topBits
		if stops == 0 {
			rest = rest[8:]
		} else if rest = rest[firstMarked(stops):]; rest[0] != '\\' {
			break
		}
	}
	s.pos = len(s.src) - len(rest)
}

// isHarmlessEscape reports whether text starts with a \uXXXX that means nothing special in a string.
func isHarmlessEscape(text string) bool {
	a, b, c, d := digitValues[text[2]], digitValues[text[3]], digitValues[text[4]], digitValues[text[5]]
	low := c<<4 | d
	return text[1] == 'u' && a|b|c|d < 16 && (a|b != 0 || low != '"' && low != '\\' && low != '\n' && low != '\r')
}

// commentText returns the text ahead, for the standard library's vectorised
// searches. Its limit keeps the time linear when a search has to start again.
func (s *Scanner) commentText() string { return s.src[s.pos:min(len(s.src), s.pos+1024)] }

// skipLineCommentText moves up to the end of the line, or as near as it safely can.
func (s *Scanner) skipLineCommentText() {
	text := s.commentText()
	if i := strings.IndexByte(text, '\n'); i >= 0 {
		text = text[:i]
	}
	s.pos += ordinaryLength(strings.TrimSuffix(text, "\r"))
}

// ordinaryLength returns how much of a comment's text needs no closer look. It
// stops at a backslash, at the first byte of a bidirectional control, and at a
// CR that ends a line by itself.
func ordinaryLength(text string) int {
	for _, b := range [...]byte{'\\', "\u202E"[0]} {
		if i := strings.IndexByte(text, b); i >= 0 {
			text = text[:i]
		}
	}
	i := strings.IndexByte(text, '\r')
	if i < 0 {
		return len(text)
	}
	for rest := text[i:]; len(rest) > 8 && equal(load(rest), '\r')&^equal(load(rest[1:]), '\n') == 0; rest = rest[8:] {
		i += 8
	}
	for i < len(text) && (text[i] != '\r' || strings.HasPrefix(text[i:], "\r\n")) {
		i++
	}
	return i
}
