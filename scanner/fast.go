package scanner

import (
	"math/bits"
	"strings"

	"jmm/token"
)

const ones, highs = 0x0101010101010101, 0x8080808080808080

func load(s string) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

func firstMarked(marks uint64) int { return bits.TrailingZeros64(marks) >> 3 }

func leadingBlanks(w uint64) int { return firstMarked(w ^ ' '*ones) }

func nonLetters(w uint64) uint64 {
	x := w | 0x20*ones
	return (^(x + (0x80-'a')*ones) | (x + (0x7F-'z')*ones) | w) & highs
}

func equal(w uint64, b uint64) uint64 {
	x := w ^ b*ones
	return ^((x&^highs + 0x7F*ones) | x) & highs
}

var startsWord, inWord, endsWord, values = func() (starts, in, ends [256]bool, v [256]byte) {
	for c := range rune(256) {
		v[c] = byte(digitValue(c))
		starts[c] = c < 128 && isJavaLetter(c)
		in[c] = starts[c] || isDigit(c)
		ends[c] = !in[c] && (isPlain(byte(c)) || isBlank(c) || isLineEnd(c))
	}
	return
}()

func identifierEnd(src string, i int) int {
	for i < len(src) && inWord[src[i]] {
		i++
	}
	return i
}

func (s *Scanner) skipDigits(base rune) {
	src, i := s.src, s.pos
	for i < len(src) && rune(values[src[i]]) < base {
		i++
	}
	s.pos = i
}

func (s *Scanner) skipStringText() {
	rest := s.src[s.pos:]
	for len(rest) >= 8 {
		w := load(rest)
		if rest[0] == '\\' {
			if !s.has(token.Unicode) || !isHarmlessEscape(rest) {
				break
			}
			rest = rest[6:]
		} else if stop := (^(w + (0x80-' ')*ones) | w | equal(w, '"') | equal(w, '\\')) & highs; stop == 0 {
			rest = rest[8:]
		} else if rest = rest[firstMarked(stop):]; rest[0] != '\\' {
			break
		}
	}
	s.pos = len(s.src) - len(rest)
}

func isHarmlessEscape(text string) bool {
	a, b, c, d := values[text[2]], values[text[3]], values[text[4]], values[text[5]]
	return text[1] == 'u' && a|b|c|d < 16 && a|b|c&8 != 0
}

func (s *Scanner) skipLineCommentText() {
	text := s.ordinaryText()
	if i := strings.IndexByte(text, '\n'); i >= 0 {
		text = text[:i]
	}
	s.pos += len(strings.TrimSuffix(text, "\r"))
}

func (s *Scanner) ordinaryText() string {
	if s.pos >= s.ordinaryEnd {
		s.ordinaryEnd = s.pos + ordinaryLength(s.src[s.pos:min(len(s.src), s.pos+4096)])
	}
	return s.src[s.pos:s.ordinaryEnd]
}

func ordinaryLength(text string) int {
	for _, b := range []byte{'\\', 0xE2} {
		if i := strings.IndexByte(text, b); i >= 0 {
			text = text[:i]
		}
	}
	i := strings.IndexByte(text, '\r')
	if i < 0 {
		return len(text)
	}
	for ; i+9 <= len(text); i += 8 {
		t := text[i : i+9]
		if lone := equal(load(t), '\r') &^ equal(load(t[1:]), '\n'); lone != 0 {
			return i + firstMarked(lone)
		}
	}
	return i
}
