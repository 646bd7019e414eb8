package scanner

import (
	"strings"

	"jmm/diag"
	"jmm/token"
)

// This file recovers from a character literal that does not hold one character.

// emptyChar reads the rest of a character literal that starts with two quotes,
// and returns its kind.
func (s *Scanner) emptyChar() token.Kind {
	if s.stringWithoutOpening() {
		return token.STRING_LITERAL
	}
	s.advance()
	if s.accept('\'') {
		s.fail(diag.BadChar, "a quote in a character literal needs a backslash", `write '\''`)
	} else {
		s.fail(diag.BadChar, "character literal is empty",
			`put one character between the quotes; for an empty string, write ""`)
	}
	return token.CHAR_LITERAL
}

// overlongChar reads the rest of a character literal that did not close after
// one character, and returns its kind.
func (s *Scanner) overlongChar() token.Kind {
	if s.stringWithoutOpening() {
		return token.STRING_LITERAL
	}
	for !s.atLineEnd() {
		if !s.accept('\'') {
			s.literalChar()
		} else if !s.afterInnerApostrophe() {
			s.fail(diag.BadChar, "character literal holds more than one character",
				`for a string, use double quotes, as in "abc"`)
			return token.CHAR_LITERAL
		}
	}
	hint := "end it with '"
	switch text, quote := s.text(), strings.IndexByte(s.text(), '"'); {
	case strings.HasPrefix(text, `'\'`):
		hint = `for a backslash, write '\\'`
	case quote > len(`'\`) && canFollowString(text[quote+1:]), quote == 2 && text[1] != '\\':
		hint = `it starts with ' but ends with "; use the same kind of quote at both ends`
	case !canPrecedeString(s.lineBefore(s.start)) && canFollowString(text[1:]):
		hint = "if this ' is meant to close a character literal, add the ' that opens it"
	}
	s.fail(diag.UnclosedChar, "character literal is not closed on its line", hint)
	return token.CHAR_LITERAL
}

// afterInnerApostrophe reports whether the quote that has just been read is part
// of the text between two others, as in 'it's' and 'no '%s' here'.
func (s *Scanner) afterInnerApostrophe() bool {
	if c := s.peek(); isLetter(c) || isDigit(c) {
		return true
	}
	rest, _ := s.lineAfter(s.pos)
	text, afterNext, hasNext := strings.Cut(rest, "'")
	isWords := len(text) > 1 && text[0] == ' ' && isJavaLetter(rune(text[1]))
	return hasNext && (strings.ContainsAny(rest[:1], `'%{\`) || isWords && canFollowString(afterNext))
}
