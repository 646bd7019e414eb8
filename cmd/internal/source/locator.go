package source

import (
	"strings"

	"jmm/token"
)

// NewLocator returns a locator for text that has been decoded. Such text starts
// with a byte-order mark only if a grammar has a token for it, and the mark then
// counts as a character.
func NewLocator(text string) *token.Locator {
	if strings.HasPrefix(text, "\uFEFF") {
		text = "\uFEFF" + text // token.NewLocator drops one
	}
	return token.NewLocator(text)
}
