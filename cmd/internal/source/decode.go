package source

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Text is a decoded file.
type Text struct {
	// UTF8 has no byte-order mark. It is not valid UTF-8 wherever the file
	// was not valid in its encoding.
	UTF8 string
	// Encoding is the one that the file was read in.
	Encoding Encoding
	// Marked says that the file started with a byte-order mark.
	Marked bool
}

// marks are the byte-order marks. UTF-32LE's starts with UTF-16LE's, so it comes first.
var marks = []struct {
	bytes    string
	encoding Encoding
}{
	{"\xEF\xBB\xBF", Encoding{}},
	{"\xFF\xFE\x00\x00", Encoding{"UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
	{"\x00\x00\xFE\xFF", Encoding{"UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
	{"\xFF\xFE", Encoding{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}},
	{"\xFE\xFF", Encoding{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}},
}

// Decode turns a file's bytes into text. A byte-order mark overrules e.
// It fails for a binary file.
func Decode(data string, e Encoding) (Text, error) {
	if what := knownBinary(data); what != "" {
		return Text{}, errors.New(what + ", not source text")
	}
	for _, mark := range marks {
		if strings.HasPrefix(data, mark.bytes) {
			e = mark.encoding
			break
		}
	}
	text := data
	if e.codec != nil {
		var err error
		if text, err = transcode(data, e.codec); err != nil {
			return Text{}, fmt.Errorf("cannot be read as %s: %w", e, err)
		}
	}
	if err := checkIsText(text); err != nil {
		return Text{}, err
	}
	return Text{UTF8: strings.TrimLeft(text, "\uFEFF"), Encoding: e, Marked: strings.HasPrefix(text, "\uFEFF")}, nil
}

// transcode decodes data. Decoders put U+FFFD for what is invalid, and say
// nothing; that becomes a byte that is not UTF-8, which will be reported.
func transcode(data string, codec encoding.Encoding) (string, error) {
	const replacement = string(utf8.RuneError)
	text, _, err := transform.String(codec.NewDecoder(), data)
	if err != nil || !strings.Contains(text, replacement) {
		return text, err
	}
	if again, _, err := transform.String(codec.NewEncoder(), text); err == nil && again == data {
		return text, nil // the file really holds U+FFFD
	}
	return strings.ReplaceAll(text, replacement, "\xFF"), nil
}
