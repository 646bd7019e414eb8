package grammar

import (
	"fmt"
	"strings"
	"unicode/utf16"
)

// Quote returns text as a Java string literal in ASCII, as JavaCC shows it.
func Quote(text string) string {
	const plain, escaped = "\b\t\n\f\r\"'\\", `btnfr"'\`
	quoted := []byte{'"'}
	for _, unit := range utf16.Encode([]rune(text)) {
		switch i := strings.IndexRune(plain, rune(unit)); {
		case i >= 0:
			quoted = append(quoted, '\\', escaped[i])
		case unit < ' ' || unit > '~':
			quoted = fmt.Appendf(quoted, `\u%04x`, unit)
		default:
			quoted = append(quoted, byte(unit))
		}
	}
	return string(append(quoted, '"'))
}
