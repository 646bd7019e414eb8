package scanner

import (
	"errors"
	"fmt"
	"iter"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"jmm/diag"
	"jmm/token"
)

var (
	errTooLarge = errors.New("number is too large for its type")
	errTooSmall = errors.New("number is too small for its type")
)

// IntValue returns the value of an INT_LITERAL or LONG_LITERAL. As in Java,
// the other bases give a bit pattern, so 0xFFFFFFFF is -1. The two decimal
// literals that are legal only after a minus have a value too: 2147483648
// itself, and 9223372036854775808L as math.MinInt64, which is its own negation.
//
// It fails for any other kind, a malformed literal, and one out of range.
func IntValue(t token.Token) (int64, error) {
	if err := checkLiteral(t, token.INT_LITERAL, token.LONG_LITERAL); err != nil {
		return 0, err
	}
	n, base, err := magnitude(t.Kind, t.Text)
	if t.Kind == token.INT_LITERAL && base != 10 {
		return int64(int32(n)), err
	}
	return int64(n), err
}

// FloatValue returns the value of a FLOAT_LITERAL or DOUBLE_LITERAL, rounded
// to its type. It fails as [IntValue] does.
func FloatValue(t token.Token) (float64, error) {
	if err := checkLiteral(t, token.FLOAT_LITERAL, token.DOUBLE_LITERAL); err != nil {
		return 0, err
	}
	return floating(t.Kind, t.Text)
}

// StringValue returns what a CHAR_LITERAL, STRING_LITERAL or TEXT_BLOCK stands
// for, or the name that an IDENTIFIER spells. Half a surrogate pair, which
// UTF-8 cannot hold, becomes U+FFFD; [Runes] keeps it.
//
// It fails for any other kind, and for a malformed token.
func StringValue(t token.Token) (string, error) {
	runes, err := Runes(t)
	if err != nil {
		return "", err
	}
	var value strings.Builder
	for c := range runes {
		value.WriteRune(c)
	}
	return value.String(), nil
}

// Runes is [StringValue], a code point at a time.
func Runes(t token.Token) (iter.Seq[rune], error) {
	if err := checkLiteral(t, token.CHAR_LITERAL, token.STRING_LITERAL, token.TEXT_BLOCK, token.IDENTIFIER); err != nil {
		return nil, err
	}
	return func(yield func(rune) bool) {
		c := newCursor(t.Text, token.Java)
		switch t.Kind {
		case token.IDENTIFIER:
			for r := c.step(); r != eof && (isDroppedFromName(r) || yield(r)); r = c.step() {
			}
		// Exercise 2.14: the value of a text block (optional).
		case token.TEXT_BLOCK:
			c.textBlockValue(yield)
		// End of exercise 2.14.
		default:
			c.step()
			c.unescape(c.withoutLast(1), yield)
		}
	}, nil
}

// checkLiteral fails unless t is a sound token of one of the kinds.
func checkLiteral(t token.Token, kinds ...token.Kind) error {
	if !slices.Contains(kinds, t.Kind) {
		return fmt.Errorf("%s is not one of %v", t.Kind, kinds)
	}
	dialect, sound := token.Java, true
	if t.Kind == token.IDENTIFIER {
		dialect = token.Unicode // in j--, "for" is a name
	}
	s := New(t.Text, Options{Dialect: dialect, Report: func(d diag.Diagnostic) {
		sound = sound && d.Severity != diag.Error
	}})
	s.src = t.Text // a name may end with a Ctrl-Z, which New drops
	if again := s.Next(); !sound || again.Kind != t.Kind || len(again.Text) != len(t.Text) {
		return fmt.Errorf("malformed %s", t.Kind)
	}
	return nil
}

// magnitude reads an integer literal, and fails if it has too many bits.
func magnitude(kind token.Kind, text string) (n, base uint64, err error) {
	c := newCursor(text, token.Java)
	base = 10
	if ahead := c; ahead.step() == '0' {
		switch ahead.step() {
		case 'x', 'X':
			base, c = 16, ahead
		case 'b', 'B':
			base, c = 2, ahead
		default:
			base = 8
		}
	}
	limit := largest(kind) + 1
	if base != 10 {
		limit += largest(kind)
	}
	for r := c.step(); r != eof; r = c.step() {
		if digit := uint64(digitValue(r)); digit < base {
			high, low := bits.Mul64(n, base)
			if high != 0 || low > limit-digit {
				return 0, base, errTooLarge
			}
			n = low + digit
		}
	}
	return n, base, nil
}

// floating reads a floating literal, and fails if it rounds to zero or infinity.
func floating(kind token.Kind, text string) (float64, error) {
	if strings.ContainsAny(text, `\_`) {
		plain := make([]byte, 0, 32) // which stays off the heap
		for c := newCursor(text, token.Java); c.pos < len(text); {
			if r := c.step(); r != '_' {
				plain = append(plain, byte(r))
			}
		}
		return plainFloating(kind, string(plain))
	}
	return plainFloating(kind, text)
}

func plainFloating(kind token.Kind, text string) (float64, error) {
	size, exponent := 64, "eE"
	if kind == token.FLOAT_LITERAL {
		size = 32
	}
	if strings.ContainsAny(text, "xX") {
		exponent = "pP"
	}
	text = strings.TrimRight(text, "fFdD")
	value, _ := strconv.ParseFloat(text, size) // well formed, so only the range can be wrong
	if math.IsInf(value, 0) {
		return 0, errTooLarge
	}
	if i := strings.IndexAny(text, exponent); i >= 0 {
		text = text[:i]
	}
	if value == 0 && strings.Trim(text, "0.xX") != "" {
		return 0, errTooSmall
	}
	return value, nil
}
