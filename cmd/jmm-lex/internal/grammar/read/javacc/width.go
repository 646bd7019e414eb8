package javacc

import (
	"slices"
	"unicode"
)

// lastChar returns the last character that the real scanner can match. JavaCC
// goes beyond U+00FF only if an option says so, or if the grammar itself names
// such a character.
func (p *parser) lastChar() rune {
	const lastUnit = 0xFFFF
	namesWide := !p.userCharStream && slices.ContainsFunc(p.specs, func(s *spec) bool { return s.body.isWide() })
	if p.unicodeInput || p.UnicodeEscapes || namesWide {
		return lastUnit
	}
	return unicode.MaxLatin1
}

// isWide reports whether an expression names a character beyond U+00FF.
func (e *expr) isWide() bool {
	return slices.ContainsFunc(e.text, func(r rune) bool { return r > unicode.MaxLatin1 }) ||
		len(e.set) > 0 && e.set[len(e.set)-1].Hi > unicode.MaxLatin1 || slices.ContainsFunc(e.subs, (*expr).isWide)
}
