package scanner

import (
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
	return meantBeyondASCII(c)
}

func meantBeyondASCII(c rune) rune {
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
	s.fail(diag.LookAlike, s.describe(c)+" looks like "+text+", but is not", "type "+text+" in its place")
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
	message := s.describe(c) + " looks like " + s.describe(meant(c)) + ", but is not"
	hint := "type " + string(meant(c)) + " in its place"
	switch meant(c) {
	case ' ':
		message = s.describe(c) + " stands in place of a space, U+0020"
		if hint = "type a space in its place"; isIgnorable(c) {
			hint = "it is invisible; delete it, or type a space if one is needed"
		}
	case '"', '\'':
		hint = "type a straight " + string(meant(c)) + " at both ends; word processors often make quotes curly"
	}
	s.errorAt(from, diag.LookAlike, message, hint)
}
