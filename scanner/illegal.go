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
	if s.stringWithoutOpening() {
		return token.STRING_LITERAL
	}
	if kind, ok := s.ligature(first); ok {
		return kind
	}
	if first == '`' && s.backquotedString() || first == '#' && s.directive() {
		return token.ILLEGAL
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

const backquoteHint = `put a string in double quotes, as in "abc", and a character in single quotes, as in 'a'`

// backquotedString takes and reports, as one mistake, `a string` as JavaScript writes it.
func (s *Scanner) backquotedString() bool {
	rest, _ := s.lineAfter(s.pos)
	closing := strings.IndexByte(rest, '`')
	if s.failed() || closing <= 0 || !canPrecedeString(s.lineBefore(s.start)) {
		return false
	}
	opened := s.pos
	s.takeUpTo(opened + closing + 1)
	s.errorIn(s.start, opened, diag.IllegalCharacter, "illegal character "+s.describe('`'), backquoteHint)
	return true
}

// directives are the words that follow a # in C, C++ and C#.
var directives = []string{
	"define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "pragma", "error", "region", "endregion",
}

// directive takes and reports, as one mistake, a line of C's preprocessor or a script's #! line.
func (s *Scanner) directive() bool {
	if s.failed() || strings.TrimSpace(s.lineBefore(s.start)) != "" {
		return false
	}
	rest, _ := s.lineAfter(s.pos)
	end := s.pos + len(rest)
	// C allows a blank after the #. But "# if this fails" is a comment, so only the surest form counts.
	if text := strings.TrimLeft(rest, " \t"); strings.HasPrefix(text, "include <") ||
		strings.HasPrefix(text, `include "`) {
		rest = text
	}
	afterWord := strings.TrimLeftFunc(rest, isASCIIWordChar)
	var hint string
	switch word := strings.TrimSuffix(rest, afterWord); {
	case strings.HasPrefix(rest, "!"):
		hint = "Java skips a #! line only if it is the first line, in a file whose name does not end in .java"
	case word == "include" || word == "import":
		hint = "Java has no #" + word + "; to use a class from a package, write a line like import java.util.List;"
	case slices.Contains(directives, word):
		hint = "Java has no preprocessor, so it has no #" + word
	default:
		return false
	}
	s.takeUpTo(end)
	s.errorIn(s.start, end-len(afterWord), diag.IllegalCharacter, "illegal character "+s.describe('#'), hint)
	return true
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
		return "if this is meant to start a comment, write // instead"
	case illegal == '`':
		return backquoteHint
	case illegal == '\\':
		return "a backslash can stand only inside a string or a character literal; delete it"
	case illegal == ctrlZ:
		return "Ctrl-Z may only be the last character of a file; javac ignores all that follows it"
	case illegal == utf8.RuneError:
		return "a character was lost here when the file was saved in the wrong encoding; type it again"
	case isIgnorable(illegal):
		return "it is invisible in most editors; delete it"
	}
	return ""
}
