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
		if i >= s.shortcutsEnd {
			if t, ok := s.nextByTheBook(); ok {
				return t
			}
			continue
		}
		c := src[i]
		if c == ' ' {
			i++
			c = src[i]
		}
		if c <= ' ' {
			if c == '\r' && src[i+1] == '\n' {
				i++
				c = '\n'
			}
			if c == '\n' || c == ' ' || c == '\t' {
				if c == '\n' {
					s.line++
				}
				i++
				text := src[i : i+17]
				n := leadingBlanks(load(text))
				n += leadingBlanks(load(text[8:])) & -(n / 8)
				i += n
				c = text[n]
				if c <= ' ' {
					s.pos = i
					continue
				}
			}
		}
		if startsWord[c] {
			text := src[i : i+17]
			w := load(text)
			stop := nonLetters(w)
			n := firstMarked(stop)
			n += firstMarked(nonLetters(load(text[8:]))) & -(n / 8)
			if endsWord[text[n]] {
				s.pos = i + n
				kind := reserved.LookupShort(w&((stop&-stop)>>7-1), s.dialect)
				if kind != token.IDENTIFIER && n >= 8 {
					kind = reserved.Lookup(text[:n], s.dialect)
				}
				return token.Token{Kind: kind, Line: int32(s.line), Offset: i, Text: text[:n]}
			}
		}
		//SINGLE
		line := s.line
		s.start = i
		var kind token.Kind
		if isPlain(c) {
			s.pos = i + 1
			kind = s.scan(rune(c))
		} else {
			s.pos = i
			kind = s.scan(s.read())
		}
		if !kind.IsTrivia() {
			return token.Token{Kind: kind, Line: int32(line), Offset: i, Text: s.src[i:s.pos]}
		}
	}
}

func (s *Scanner) nextByTheBook() (token.Token, bool) {
	s.start = s.pos
	line := s.line
	kind := s.scan(s.read())
	return token.Token{Kind: kind, Line: int32(line), Offset: s.start, Text: s.text()}, s.trivia || !kind.IsTrivia()
}

var single = [256]token.Kind{'(': token.LPAREN, ')': token.RPAREN, '{': token.LCURLY, '}': token.RCURLY, '[': token.LBRACK, ']': token.RBRACK, ';': token.SEMI, ',': token.COMMA}
