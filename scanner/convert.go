package scanner

import (
	"errors"
	"math"
	"math/bits"
	"strconv"

	"jmm/token"
)

// This file turns the text of a well-formed number into its value.

var (
	errTooLarge = errors.New("number is too large for its type")
	errTooSmall = errors.New("number is too small for its type")
)

// basePrefix reads a 0x or 0b, and returns the base that an integer would have.
func (c *cursor) basePrefix() uint64 {
	ahead := *c
	if ahead.step() != '0' {
		return 10
	}
	switch ahead.step() {
	case 'x', 'X':
		*c = ahead
		return 16
	case 'b', 'B':
		*c = ahead
		return 2
	}
	return 8
}

// withoutZeros drops an integer's leading zeros where they do not mean octal:
// with the feature zeros, 010 is ten. The last digit always stays.
func withoutZeros(text string, d token.Dialect) string {
	if !d.Has(token.Zeros) || d.Has(token.Radix) {
		return text
	}
	for c := newCursor(text, d); c.step() == '0'; {
		if next, _ := c.decode(); !isDigit(next) {
			break
		}
		text = c.src[c.pos:]
	}
	return text
}

// magnitude reads an integer literal, and fails if it has too many bits.
func magnitude(kind token.Kind, text string) (n, base uint64, err error) {
	c := newCursor(text, token.Java)
	base = c.basePrefix()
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
// It rewrites the literal as 0.DIGITS and an exponent, which strconv can read.
func floating(kind token.Kind, text string) (float64, error) {
	const mostDigits = 780 // past 767, digits matter only in being zero or not
	c, plain := newCursor(text, token.Java), make([]byte, 0, 32)
	base, perDigit, mark := rune(10), int64(1), byte('e')
	if c.basePrefix() == 16 {
		base, perDigit, mark, plain = 16, 4, 'p', append(plain, "0x"...)
	}
	plain = append(plain, "0."...)

	digits, scale, afterPoint := 0, int64(0), false
	for r := c.step(); r == '.' || r == '_' || digitValue(r) < base; r = c.step() {
		if afterPoint = afterPoint || r == '.'; r == '.' || r == '_' {
			continue
		}
		significant := digits > 0 || r != '0'
		if significant && (digits < mostDigits || digits == mostDigits && r != '0') {
			plain, digits = append(plain, byte(r)), digits+1
		}
		if significant && !afterPoint {
			scale += perDigit
		} else if !significant && afterPoint {
			scale -= perDigit
		}
	}
	if digits == 0 {
		return 0, nil
	}

	size := 64
	if kind == token.FLOAT_LITERAL {
		size = 32
	}
	plain = strconv.AppendInt(append(plain, mark), scale+c.exponentValue(), 10)
	switch value, _ := strconv.ParseFloat(string(plain), size); {
	case math.IsInf(value, 0):
		return 0, errTooLarge
	case value == 0:
		return 0, errTooSmall
	default:
		return value, nil
	}
}

// exponentValue reads what is left of a floating literal after its e or p.
func (c *cursor) exponentValue() int64 {
	const enough = 1 << 40 // to outweigh the digits of any file
	value, sign := int64(0), int64(1)
	for r := c.step(); r != eof; r = c.step() {
		if r == '-' {
			sign = -1
		} else if isDigit(r) {
			value = min(enough, value*10+int64(r-'0'))
		}
	}
	return sign * value
}
