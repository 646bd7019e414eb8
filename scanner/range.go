package scanner

import (
	"errors"
	"math"
	"strings"

	"jmm/diag"
	"jmm/token"
)

// checkRange warns if the number just read is one that its type cannot hold.
func (s *Scanner) checkRange(kind token.Kind) {
	if surelyFits(kind, s.text()) || s.failed() {
		return
	}
	var err error
	if kind == token.INT_LITERAL || kind == token.LONG_LITERAL {
		var n, base uint64
		if n, base, err = magnitude(kind, s.text()); err == nil && base == 10 && n > largest(kind) && !s.afterMinus() {
			err = errTooLarge
		}
	} else {
		_, err = floating(kind, s.text())
	}
	if err == nil {
		return
	}
	message, hint := "number is too large for ", ""
	switch {
	case errors.Is(err, errTooSmall):
		message, hint = "number is too small for ", "it would be rounded to zero"
	case kind == token.INT_LITERAL && s.has(token.Literals):
		hint = "the largest int is 2147483647; a long ends with L"
	case kind == token.INT_LITERAL:
		hint = "the largest int is 2147483647"
	}
	typeName := strings.ToLower(strings.TrimSuffix(kind.String(), "_LITERAL"))
	s.warnAt(s.start, s.pos, diag.OutOfRange, message+"type "+typeName, hint)
}

// surelyFits spares most integers the work of finding their value.
func surelyFits(kind token.Kind, text string) bool {
	switch kind {
	case token.INT_LITERAL:
		return len(text) <= len("999999999") || len(text) == len("0xFFFFFFFF") && text[0] == '0'
	case token.LONG_LITERAL:
		return len(text) <= len("0xFFFFFFFFFFFFFFFFL")
	default:
		return false
	}
}

// afterMinus reports whether a minus stands before the current token, as it
// must before 2147483648.
func (s *Scanner) afterMinus() bool {
	return strings.HasSuffix(strings.TrimRight(s.src[:s.start], " \t\f\r\n"), "-")
}

func largest(kind token.Kind) uint64 {
	if kind == token.INT_LITERAL {
		return math.MaxInt32
	}
	return math.MaxInt64
}
