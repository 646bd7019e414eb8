// Package token is the scanner's vocabulary: kinds, tokens, positions and dialects.
package token

// Token is one word or symbol of the source.
//
// It has no column, which few callers need: ask the scanner or a [Locator].
// At four fields in four words, the compiler keeps a token in registers.
type Token struct {
	Kind   Kind
	Line   int32  // where Text starts, from 1
	Offset int    // where Text starts, in bytes from 0
	Text   string // a slice of the source, exactly as written
}

// End returns the offset just past the token.
func (t Token) End() int { return t.Offset + len(t.Text) }
