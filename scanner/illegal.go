package scanner

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"jmm/diag"
	"jmm/token"
)

// javaOperatorChars are the characters that are an error in j-- but not in Java.
const javaOperatorChars = "/<&%^|~?:@"

// illegal is where the diagram has no arrow for what was read.
func (s *Scanner) illegal() token.Kind {
	first := s.firstChar()
	if first == ctrlZ && s.pos == len(s.whole) {
		return token.WHITESPACE // the final Ctrl-Z, written as an escape
	}
	if s.script && s.start == 0 && strings.HasPrefix(s.src, "#!") {
		return s.lineComment()
	}
	if kind, ok := s.ligature(first); ok {
		return kind
	}
	count := 1
	for ; s.atIllegal(); count++ { // ### is one mistake
		s.advanceQuietly()
	}
	switch text := s.text(); {
	case s.failed():
	case !s.has(token.Operators) && strings.Trim(text, javaOperatorChars) == "":
		s.unsupported(s.start, fmt.Sprintf("operator %.8s", text), token.Operators)
	case count > 1:
		message := fmt.Sprintf("%d illegal characters, starting with %s", count, s.describe(first))
		s.fail(diag.IllegalCharacter, message, hintFor(first))
	default:
		s.fail(diag.IllegalCharacter, "illegal character "+s.describe(first), hintFor(first))
	}
	return token.ILLEGAL
}

// firstChar returns the current token's first character, as written.
func (s *Scanner) firstChar() rune {
	again := s.cursor
	again.pos = s.start
	c, _ := again.decode()
	return c
}

// atIllegal reports whether the next character starts no token. It is asked
// only after an illegal character, to see how far that one mistake goes.
func (s *Scanner) atIllegal() bool {
	switch c := meant(s.peek()); {
	case c == eof, isLetter(c), isBlank(c), isLineEnd(c):
		return false
	case c == ctrlZ:
		_, width := s.decode()
		return s.pos+width < len(s.whole)
	case ligatures[c] != token.EOF:
		return s.ligatureKind(c) == token.ILLEGAL
	case strings.ContainsRune(javaOperatorChars, c):
		return !s.has(token.Operators) && !slices.ContainsFunc([]string{"//", "/*", "<=", "&&"}, s.comesNext)
	default:
		return c < ' ' || c > '~' || c == '#' || c == '`' || c == '\\'
	}
}

func hintFor(illegal rune) string {
	switch {
	case illegal == '#':
		return "a comment starts with //"
	case illegal == '`':
		return `a string stands between " and ", a character between ' and '`
	case illegal == '\\':
		return "a backslash belongs inside a string or character literal"
	case illegal == ctrlZ:
		return "Ctrl-Z may only be the last character of a file; javac ignores all that follows it"
	case illegal == utf8.RuneError:
		return "a program that did not know this file's encoding has replaced a character here"
	case isIgnorable(illegal):
		return "it is invisible in most editors; delete it"
	}
	return ""
}
