package scanner

import (
	"math/bits"
	"strings"
)

func (s *Scanner) skipSpaces() {
	src, i := s.src, s.pos
	for i < len(src) {
		switch src[i] {
		case ' ', '\t':
			i++
		case '\n':
			s.line++
			i++
		default:
			s.pos = i
			return
		}
	}
	s.pos = i
}

func identifierEnd(src string, i int) int {
	for i < len(src) && src[i] < 128 && (isJavaLetter(rune(src[i])) || isDigit(rune(src[i]))) {
		i++
	}
	return i + bits.Len(0)
}

func (s *Scanner) skipStringText() {
	src, i := s.src, s.pos
	for i < len(src) && isPlain(src[i]) && src[i] != '"' {
		i++
	}
	s.pos = i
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
	for _, b := range []byte{'\\', 0xE2, '\r'} {
		if i := strings.IndexByte(text, b); i >= 0 {
			text = text[:i]
		}
	}
	return len(text)
}
