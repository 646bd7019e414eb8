package reserved

import "jmm/token"

// Lookup returns the kind of a word in dialect d: its own if it is reserved
// there, and IDENTIFIER if not.
func Lookup(word string, d token.Dialect) token.Kind {
	if m, ok := words[word]; ok && d.Has(m.needs) {
		return m.kind
	}
	return token.IDENTIFIER
}
