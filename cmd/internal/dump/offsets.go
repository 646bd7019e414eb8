package dump

import (
	"errors"
	"strings"
	"unicode/utf16"
)

// Unit is the value of an --offsets flag: what the offsets of JSON count.
// The zero Unit counts bytes.
type Unit string

// The units.
const (
	Bytes Unit = "bytes" // of the text as UTF-8, as Go and Rust index a string
	Chars Unit = "chars" // code points, as Python does
	UTF16 Unit = "utf16" // as Java and JavaScript do; an emoji is two
)

// Set parses a unit's name.
func (u *Unit) Set(name string) error {
	switch unit := Unit(strings.ReplaceAll(strings.ToLower(name), "-", "")); unit {
	case Bytes, Chars, UTF16:
		*u = unit
		return nil
	}
	return errors.New("the units are bytes, chars and utf16")
}

// String returns the unit's name.
func (u *Unit) String() string { return string(*u) }

// Type names the flag's value in help.
func (*Unit) Type() string { return "unit" }

// Offsets turns the byte offsets of one text into a unit. It counts from its
// last answer, so asking in source order takes linear time in all.
type Offsets struct {
	unit         Unit
	src          string
	bytes, units int // the last question, and its answer
}

// In returns the converter for a text.
func (u Unit) In(src string) *Offsets { return &Offsets{unit: u, src: src} }

// Of converts a byte offset. A byte that is not UTF-8 counts as one character.
func (o *Offsets) Of(offset int) int {
	if o.unit == Bytes || o.unit == "" {
		return offset
	}
	return o.count(offset)
}

func (o *Offsets) count(offset int) int {
	offset = min(offset, len(o.src))
	between := 0
	for _, c := range o.src[min(offset, o.bytes):max(offset, o.bytes)] {
		if o.unit == UTF16 {
			between += utf16.RuneLen(c)
		} else {
			between++
		}
	}
	if offset < o.bytes {
		between = -between
	}
	o.bytes, o.units = offset, o.units+between
	return o.units
}
