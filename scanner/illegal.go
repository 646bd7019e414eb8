package scanner

import (
	"fmt"
	"math"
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
	if kind, ok := s.ligature(first); ok {
		return kind
	}
	if s.quietUntil == probing {
		return token.ILLEGAL
	}
	count := 1 + s.skipIllegalRun()
	switch text := s.text(); {
	case s.failed():
	case !s.has(token.Operators) && strings.Trim(text, javaOperatorChars) == "":
		s.unsupported(s.start, fmt.Sprintf("operator %.8s", text), token.Operators)
	case count > 1:
		s.fail(diag.IllegalCharacter, fmt.Sprintf("%d illegal characters, starting with %s", count, s.describe(first)), hintFor(first))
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

// probing is the value of quietUntil while skipIllegalRun tries what comes next.
const probing = math.MaxInt

// skipIllegalRun reads the illegal characters that follow, and counts them.
// It asks the diagram itself what is illegal, so it needs no change when the
// scanner learns a new token.
func (s *Scanner) skipIllegalRun() (count int) {
	start, quietUntil, lastFailed := s.start, s.quietUntil, s.lastFailed
	s.quietUntil = probing
	for {
		before := s.cursor
		s.start = s.pos
		if s.scan(s.read()) != token.ILLEGAL {
			s.cursor = before
			s.start, s.quietUntil, s.lastFailed = start, quietUntil, lastFailed
			return count
		}
		count++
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
