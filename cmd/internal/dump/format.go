// Package dump prints tokens as rows of text, JSON, the textbook's format or counts.
package dump

import (
	"errors"
	"iter"
	"strings"

	"jmm/token"
)

// Format is the value of a --format flag.
type Format string

// The formats.
const (
	Text  Format = "text"  // LINE:COL, kind and text, in columns
	JSON  Format = "json"  // an object on each line
	Book  Format = "j--"   // as the textbook compiler's -t
	Count Format = "count" // how many there are of each kind
	HTML  Format = "html"  // a page, which package page writes
)

// Set parses a format's name.
func (f *Format) Set(name string) error {
	switch format := Format(strings.ToLower(name)); format {
	case Text, JSON, Book, Count, HTML:
		*f = format
		return nil
	}
	return errors.New("the formats are text, json, j--, count and html")
}

// String returns the format's name.
func (f *Format) String() string { return string(*f) }

// Type names the flag's value in help.
func (*Format) Type() string { return "name" }

// Scanner is any source of tokens. It ends with one of kind [token.EOF].
type Scanner interface{ Next() token.Token }

// KindName is how a kind is shown. A slice of them is indexed by [token.Kind].
type KindName struct {
	Name string // as in PLUS_ASSIGN
	Book string // in the book's format, as in "+=" with its quotes, or <IDENTIFIER>
}

// Value is what a literal stands for: a number in decimal, or else some text.
type Value struct {
	Number string
	Text   iter.Seq[rune]
}
