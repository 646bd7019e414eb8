package scanner

import (
	"strings"
	"unicode/utf8"

	"jmm/diag"
	"jmm/token"
)

// This file recovers from a backslash that starts no escape. It seldom comes
// alone: a Windows path has one for each folder, and that is one mistake.

// unknownEscape reports a backslash at an offset, and the character c after it.
func (s *Scanner) unknownEscape(backslash int, c rune) {
	isJavaEscape := !s.has(token.Literals) && (c == 's' || digitValue(c) < 8)
	if isJavaEscape && !s.inWindowsPath(backslash) {
		s.unsupported(backslash, "escape "+s.src[backslash:s.pos], token.Literals)
		return
	}
	message := "no escape has " + s.describe(c) + " after its backslash"
	if ' ' < c && c < utf8.RuneSelf-1 {
		message = `\` + string(c) + " is not an escape"
	}
	s.reportBackslash(backslash, diag.BadEscape, message)
}

// skipBrokenUnicodeEscape reads and reports a \u that lacks its digits, as in
// "C:\users", if one comes next in a string. It reports whether one did.
func (s *Scanner) skipBrokenUnicodeEscape() bool {
	if !s.atUnicodeEscape() || meant(s.firstChar()) != '"' {
		return false
	}
	backslash := s.pos
	if c, _ := unicodeEscape(s.src[backslash:]); c != badEscape {
		return false
	}
	s.advanceQuietly()
	if s.has(token.Unicode) {
		s.reportBackslash(backslash, diag.BadUnicodeEscape, `\u needs four hexadecimal digits`)
	} else {
		s.reportBackslash(backslash, diag.BadEscape, `\u is not an escape`)
	}
	return true
}

// reportBackslash reports the bad escape that has just been read. In a string,
// it first takes all up to the closing quote, so that no other gets an error.
func (s *Scanner) reportBackslash(backslash int, code diag.Code, message string) {
	const longestShown = 100
	escapeEnd := s.pos
	hint := `for a backslash, write \\; the usual escapes are \n \t \b \r \f \' and \"`
	if meant(s.firstChar()) == '"' {
		s.takeRestOfString()
		before := s.literalBefore(backslash)
		if text := before + s.src[backslash:s.pos]; len(text) <= longestShown {
			hint = `to get a backslash, write two: "` + doubleBackslashes(text) + `"`
		}
	}
	s.errorIn(backslash, escapeEnd, code, message, hint)
}

// takeRestOfString reads up to a closing quote or a line end, and reports nothing.
func (s *Scanner) takeRestOfString() {
	curly := s.firstChar() != '"'
	for !s.atLineEnd() {
		if c := s.peek(); c == '"' || meant(c) == '"' && (curly || s.stringEndsHere()) {
			return
		}
		// A backslash takes the next character with it, but not the last quote of "C:\dir\".
		if s.advanceQuietly() == '\\' && !s.atLineEnd() && (s.peek() != '"' || !s.stringEndsHere()) {
			s.advanceQuietly()
		}
	}
}

// literalBefore returns the current literal's text before an offset, on that
// line and without the opening quote.
func (s *Scanner) literalBefore(offset int) string {
	if line := s.lineBefore(offset); offset-len(line) > s.start {
		return strings.TrimLeft(line, " \t") // in a text block, or very long
	}
	opening := newCursor(s.src[s.start:offset], token.Java)
	opening.step()
	return opening.src[opening.pos:]
}

// inWindowsPath reports whether the backslash at an offset is part of a path.
// Then the \s of "C:\src" is not an attempt at Java's escape for a space.
func (s *Scanner) inWindowsPath(backslash int) bool {
	after, _ := s.lineAfter(backslash)
	after, _, _ = strings.Cut(after, `"`)
	text := s.literalBefore(backslash) + after
	if hasDrive(text) {
		return true
	}
	for i := 0; i+1 < len(after); i++ { // any escape that Java lacks too
		if after[i] == '\\' {
			if i++; !strings.ContainsRune(`ntbrfsu01234567\'`, rune(after[i])) {
				return true
			}
		}
	}
	return false
}

// hasDrive reports whether text has a word that starts like C:\.
func hasDrive(text string) bool {
	colon := strings.Index(text, `:\`)
	return colon > 0 && isJavaLetter(rune(text[colon-1])) && (colon == 1 || !isASCIIWordChar(rune(text[colon-2])))
}

// doubleBackslashes mends the inside of a string. It keeps what were probably
// meant as escapes: in `C:\new\data\n` the first \n starts a folder's name, and
// the last is a line end.
func doubleBackslashes(text string) string {
	isPath := hasDrive(text) || !strings.Contains(text, " ") || strings.Count(text, `\`) > 1 && hasExtension(text)
	var mended strings.Builder
	if len(text) > 2 && strings.HasPrefix(text, `\\`) && isASCIIWordChar(rune(text[2])) && hasNoPair(text[2:]) {
		mended.WriteString(`\\`) // \\server\share starts with two
	}
	for {
		before, after, found := strings.Cut(text, `\`)
		if mended.WriteString(before); !found {
			return mended.String()
		}
		text = after
		startsName := len(after) > 1 && isASCIIWordChar(rune(after[1]))
		unit, _ := escapedUnit(`\` + after)
		switch {
		case after == "":
			mended.WriteString(`\\`)
		case strings.ContainsAny(after[:1], `\"'`), after[0] == 'u' && unit != badEscape,
			strings.ContainsAny(after[:1], "ntr") && (!isPath || !startsName):
			mended.WriteString(`\` + after[:1])
			text = after[1:]
		default:
			mended.WriteString(`\\`)
		}
	}
}

func hasNoPair(text string) bool { return !strings.Contains(text, `\\`) }

// hasExtension reports whether text ends as a file's name does, as in.txt does.
func hasExtension(text string) bool {
	dot := strings.LastIndexByte(text, '.')
	return dot > 0 && dot < len(text)-1 && !strings.ContainsAny(text[dot:], ` \`)
}
