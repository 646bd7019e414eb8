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
		n, base, err = magnitude(kind, withoutZeros(s.text(), s.dialect))
		if err == nil && base == 10 && n > largest(kind) && !s.afterUnaryMinus {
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

// remember notes enough of a token to tell a minus that negates from one that
// subtracts: -2147483648 is the least int, but 1 - 2147483648 is out of range.
func (c *cursor) remember(t token.Token) {
	if !t.Kind.IsTrivia() {
		c.afterUnaryMinus = t.Kind == token.MINUS && !c.afterOperand
		c.afterOperand = endsOperand(t)
	}
}

// endsOperand reports whether a minus after t surely subtracts. After a ), only
// a parser can tell: compare f(x) - 1 with (long) -1.
func endsOperand(t token.Token) bool {
	switch t.Kind {
	case token.IDENTIFIER:
		return t.Text != "yield" && t.Text != "case" && t.Text != "assert" // these are names in j--
	case token.INT_LITERAL, token.LONG_LITERAL, token.FLOAT_LITERAL, token.DOUBLE_LITERAL, token.CHAR_LITERAL,
		token.RBRACK, token.INC, token.DEC:
		return true
	default:
		return false
	}
}

func largest(kind token.Kind) uint64 {
	if kind == token.INT_LITERAL {
		return math.MaxInt32
	}
	return math.MaxInt64
}
