package visible

import (
	"fmt"
	"unicode"

	"golang.org/x/text/unicode/runenames"
)

// Name returns a character's Unicode name, such as NUMBER SIGN, or "" if it has none.
func Name(c rune) string {
	name := runenames.Name(c)
	if name == "<control>" {
		return controlNames[c]
	}
	if name != "" && name[0] == '<' { // a whole range, such as <CJK Ideograph>
		return ""
	}
	return name
}

// controlNames are the aliases of the controls that turn up in source files.
var controlNames = map[rune]string{
	0x00: "NULL", 0x01: "START OF HEADING", 0x03: "END OF TEXT", 0x04: "END OF TRANSMISSION", 0x07: "BELL",
	0x08: "BACKSPACE", 0x09: "TAB", 0x0A: "LINE FEED", 0x0B: "VERTICAL TAB", 0x0C: "FORM FEED",
	0x0D: "CARRIAGE RETURN", 0x1A: "SUBSTITUTE", 0x1B: "ESCAPE", 0x7F: "DELETE", 0x85: "NEXT LINE",
}

// Describe shows a character in a message as the hand-written scanner does:
// "# (U+0023 NUMBER SIGN)", or "U+0009 TAB" for one that cannot be seen.
func Describe(c rune) string {
	point := fmt.Sprintf("%U", c)
	if name := Name(c); name != "" {
		point += " " + name
	}
	if unicode.IsPrint(c) && !unicode.IsMark(c) && c != ' ' {
		return fmt.Sprintf("%c (%s)", c, point)
	}
	return point
}
