package scanner

import (
	"jmm/reserved"
	"jmm/token"
)

// Next returns the next token. At the end of the input it returns EOF, however
// often it is called. After an error it goes on with the text that follows.
func (s *Scanner) Next() token.Token {
	for {
		src, i := s.src, s.pos

		// Shortcuts take most tokens past the switch. They change only the
		// speed, so step over this if on a first reading. They stand here
		// because a call would cost as much as they do.
		if i < s.shortcutsEnd {
			// White space: the one blank between tokens, then lines and their indentation.
			c := src[i]
			if c == ' ' {
				i++
				c = src[i]
			}
			for c <= ' ' && i < s.shortcutsEnd {
				if c == '\n' {
					s.line++
				} else if c == '\r' && src[i+1] == '\n' {
					s.line++
					i++
				} else if !isBlank(rune(c)) {
					break
				}
				ahead := src[i+1 : i+1+reach]
				n := join(leadingSpaces(load(ahead)), leadingSpaces(load(ahead[8:])))
				i, c = i+1+n, ahead[n]
			}

			if isASCIILetter(c) {
				// A word of up to sixteen letters.
				ahead := src[i : i+reach]
				n := join(leadingLetters(load(ahead)), leadingLetters(load(ahead[8:])))
				kind := reserved.LookupShort(load(ahead)&firstBytes[n], s.dialect)
				if is(ahead[n], space|symbol) && !mayBeLongReserved(kind, n) {
					s.pos = i + n
					return token.Token{Kind: kind, Line: int32(s.line), Offset: i, Text: ahead[:n]}
				}
				if is(ahead[n], letter|digit) { // it goes on
					s.start, s.pos = i, i+n
					return s.token(s.word(), s.line)
				}
			} else if kind := loneKinds[c][classes[src[i+1]]%classLimit]; kind != token.EOF {
				// A symbol that stands alone, such as a comma.
				s.pos = i + 1
				return token.Token{Kind: kind, Line: int32(s.line), Offset: i, Text: src[i : i+1]}
			}
		}

		s.start, s.pos = i, i
		line := s.line
		if kind := s.scan(s.read()); !kind.IsTrivia() || s.trivia {
			return s.token(kind, line)
		}
	}
}

// token returns the token that has just been read.
func (s *Scanner) token(kind token.Kind, line int) token.Token {
	return token.Token{Kind: kind, Line: int32(line), Offset: s.start, Text: s.text()}
}
