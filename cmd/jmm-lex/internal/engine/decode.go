package engine

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// BadEscape stands for the backslash of a \u that four hexadecimal digits do
// not follow. No rule matches it.
const BadEscape rune = -1

// Decode returns the symbol at an offset of src, and the offset after it. A
// byte that is not UTF-8 is U+FFFD.
func (m *Machine) Decode(src string, at int) (r rune, next int) {
	if at >= len(src) {
		return EndOfInput, at
	}
	if src[at] == '\\' && m.Grammar.UnicodeEscapes && startsEscape(src, at) {
		return decodeEscapes(src, at)
	}
	r, width := utf8.DecodeRuneInString(src[at:])
	return r, at + width
}

// startsEscape reports whether the backslash at an offset has a u after it, and
// is not itself escaped by the backslash before.
func startsEscape(src string, at int) bool {
	return strings.HasPrefix(src[at:], `\u`) && (at-len(strings.TrimRight(src[:at], `\`)))%2 == 0
}

// decodeEscapes reads one escape, or two that are a surrogate pair.
func decodeEscapes(src string, at int) (r rune, next int) {
	r, next = decodeEscape(src, at)
	if utf16.IsSurrogate(r) && strings.HasPrefix(src[next:], `\u`) {
		low, after := decodeEscape(src, next)
		if whole := utf16.DecodeRune(r, low); whole != utf8.RuneError {
			return whole, after
		}
	}
	return r, next
}

func decodeEscape(src string, at int) (r rune, next int) {
	digits := strings.TrimLeft(src[at+1:], "u")
	if len(digits) >= 4 {
		if unit, err := strconv.ParseUint(digits[:4], 16, 16); err == nil {
			return rune(unit), len(src) - len(digits) + 4
		}
	}
	return BadEscape, at + 1
}
