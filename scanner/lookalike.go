package scanner

import (
	"fmt"
	"unicode/utf8"

	"jmm/diag"
	"jmm/token"
)

// meant returns the ASCII character that c looks like, or else c. Slides, word
// processors and East Asian keyboards put these into code.
func meant(c rune) rune {
	if c < utf8.RuneSelf {
		return c
	}
	switch c {
	case '“', '”', '„', '‟', '″', '«', '»', '〝', '〞', '❝', '❞':
		return '"'
	case '‘', '’', '‚', '‛', '′', '´':
		return '\''
	case '‐', '‑', '‒', '–', '—', '―', '−', '﹣':
		return '-'
	case '×', '∗':
		return '*'
	case '÷', '⁄', '∕':
		return '/'
	case '∣', '¦':
		return '|'
	case '∼', '˜':
		return '~'
	case '。', '｡':
		return '.'
	case '、', '､':
		return ','
	case '【':
		return '['
	case '】':
		return ']'
	case '《', '〈', '‹':
		return '<'
	case '》', '〉', '›':
		return '>'
	case '\u037E': // the Greek question mark
		return ';'
	case '\u0085', '\u00A0', '\u1680', '\u2028', '\u2029', '\u202F', '\u205F', '\u2060', '\u3000', '\uFEFF':
		return ' '
	}
	if '\u2000' <= c && c <= '\u200B' { // typographic spaces, down to zero width
		return ' '
	}
	// The full-width forms repeat ASCII. Java takes their letters for letters.
	if ascii := c - '！' + '!'; '！' <= c && c <= '～' && !isLetter(ascii) {
		return ascii
	}
	return c
}

// ligatures are the look-alikes of whole operators.
var ligatures = map[rune]token.Kind{
	'≤': token.LE, '⩽': token.LE, '≥': token.GE, '⩾': token.GE,
	'≠': token.NOT_EQUAL, '→': token.ARROW, '…': token.ELLIPSIS,
}

// ligature reports c if it stands for an operator, and returns that operator's kind.
func (s *Scanner) ligature(c rune) (token.Kind, bool) {
	kind, ok := ligatures[c]
	if !ok {
		return token.ILLEGAL, false
	}
	text := kind.Spelling()
	message := fmt.Sprintf("%s looks like %s, but is not", s.describe(c), text)
	s.fail(diag.LookAlike, message, "type "+text+" in its place")
	return s.ligatureKind(c), true
}

// ligatureKind returns the operator that c stands for, or ILLEGAL if the dialect lacks it.
func (s *Scanner) ligatureKind(c rune) token.Kind {
	if kind := ligatures[c]; kind == token.LE || s.has(token.Operators) {
		return kind
	}
	return token.ILLEGAL
}

// lookAlike reports c, which has been read from an offset, and returns what was
// meant. If c is only the text of a string that has lost its opening quote, it
// stays as it is: the switch then finds it illegal, and that tells of the quote.
func (s *Scanner) lookAlike(from int, c rune) rune {
	if from == s.start {
		if _, inString := s.quoteWithoutOpening(); inString {
			return c
		}
	}
	s.reportLookAlike(from, c)
	return meant(c)
}

// reportLookAlike reports c, which has been read from an offset, once for a
// token: a pair of curly quotes is one mistake.
func (s *Scanner) reportLookAlike(from int, c rune) {
	if s.failed() {
		return
	}
	message := fmt.Sprintf("%s looks like %s, but is not", s.describe(c), s.describe(meant(c)))
	hint := fmt.Sprintf("type %c in its place", meant(c))
	switch meant(c) {
	case ' ':
		message = s.describe(c) + " stands in place of a space, U+0020"
		if hint = "type a space in its place"; isIgnorable(c) {
			hint = "it is invisible; delete it, or type a space if one is needed"
		}
	case '"', '\'':
		hint = fmt.Sprintf("type a straight %c at both ends; word processors often make quotes curly", meant(c))
	}
	s.errorAt(from, diag.LookAlike, message, hint)
}
