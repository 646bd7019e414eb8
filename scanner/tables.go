package scanner

import (
	"strings"

	"jmm/token"
)

// The shortcuts' tables are filled at start-up by asking the scanner itself,
// so a new token needs no change here.

// class says what a byte is. One that needs a closer look has no class.
type class uint8

const (
	space class = 1 << iota
	letter
	digit
	quote
	symbol

	classLimit
)

var (
	classes     [256]class
	digitValues [256]uint8

	// loneKinds[c][next] is the kind of c if it is a whole token before every
	// byte of the class next, in every dialect. Otherwise it is EOF.
	loneKinds [256][classLimit]token.Kind
)

func is(b byte, c class) bool { return classes[b]&c != 0 }

func init() {
	for c := range rune(len(classes)) {
		classes[c], digitValues[c] = classOf(c), uint8(digitValue(c))
	}
	kinds := token.Kinds()
	for _, kind := range kinds {
		if text := kind.Spelling(); len(text) == 1 && is(text[0], symbol) {
			for next := space; next < classLimit; next <<= 1 {
				if standsAlone(kind, next, kinds) {
					loneKinds[text[0]][next] = kind
				}
			}
		}
	}
}

func classOf(c rune) class {
	switch {
	case isBlank(c) || isLineEnd(c):
		return space
	case !isPlain(byte(c)):
		return 0
	case isLetter(c):
		return letter
	case isDigit(c):
		return digit
	case c == '"' || c == '\'':
		return quote
	}
	return symbol
}

// standsAlone asks the kind table and the switch whether a one-character token
// ends before every byte of a class.
func standsAlone(kind token.Kind, next class, kinds []token.Kind) bool {
	for _, other := range kinds {
		if rest, ok := strings.CutPrefix(other.Spelling(), kind.Spelling()); ok && rest != "" && is(rest[0], next) {
			return false
		}
	}
	s := Scanner{quietUntil: probing}
	for b, c := range &classes {
		if c != next {
			continue
		}
		text := kind.Spelling() + string(rune(b))
		for _, d := range [...]token.Dialect{token.JMM, token.Java} {
			if s.cursor = newCursor(text, d); s.scan(s.read()) != kind || s.pos != 1 {
				return false
			}
		}
	}
	return true
}
