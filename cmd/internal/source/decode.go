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
	// Named says that the user gave --encoding, so no message should ask for it.
	Named bool
}

// marks are the byte-order marks. UTF-32LE's starts with UTF-16LE's, so it comes first.
var marks = []struct {
	bytes    string
	encoding Encoding
}{
	{"\xEF\xBB\xBF", Encoding{}},
	{"\xFF\xFE\x00\x00", wideEncoding("UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM))},
	{"\x00\x00\xFE\xFF", wideEncoding("UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM))},
	{"\xFF\xFE", wideEncoding("UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM))},
	{"\xFE\xFF", wideEncoding("UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))},
}

func wideEncoding(name string, codec encoding.Encoding) Encoding { return Encoding{name, codec, name} }

// Decode turns a file's bytes into text. A byte-order mark overrules e.
// It fails for a binary file, and for one that is plainly in another encoding.
func Decode(data string, e Encoding) (Text, error) {
	if what := knownBinary(data); what != "" {
		return Text{}, errors.New(what + ", not source text")
	}
	named := e.name != ""
	e, err := encodingOf(data, e)
	if err != nil {
		return Text{}, err
	}
	text := data
	if e.codec != nil {
		if text, err = transcode(data, e.codec); err != nil {
			return Text{}, fmt.Errorf("cannot be read as %s: %w", e, err)
		}
	}
	if err := checkIsText(data, text, e, named); err != nil {
		return Text{}, err
	}
	unmarked := strings.TrimLeft(text, "\uFEFF")
	return Text{UTF8: unmarked, Encoding: e, Marked: len(unmarked) < len(text), Named: named}, nil
}

// encodingOf returns the encoding in which to read data, if the user asked for e.
//
// Nearly any bytes are valid UTF-16: "ab" in the wrong encoding is one Chinese
// letter, which Java takes for a name. So that choice is checked against the data.
func encodingOf(data string, e Encoding) (Encoding, error) {
	for _, mark := range marks {
		if strings.HasPrefix(data, mark.bytes) {
			return mark.encoding, nil
		}
	}
	if e.wide == "" || data == "" {
		return e, nil
	}
	switch seen := unmarkedWide(data); {
	case strings.HasPrefix(seen, e.wide): // UTF-16 leaves the order open, and the data says UTF-16LE
		return wideEncoding(seen, wideCodec(seen)), nil
	case seen != "":
		return e, wrongEncoding(seen, e)
	case e.wide == "UTF-16" && isRatherLittleEndian(data):
		return wideEncoding("UTF-16LE", wideCodec("UTF-16LE")), nil
	case !strings.Contains(data, "\x00") && strings.ContainsAny(data, "\r\n;"):
		// Each ASCII character has a zero byte in these encodings, and source text has some ASCII.
		return e, fmt.Errorf("does not look like %s, since it has no zero byte; it may be UTF-8", e)
	}
	return e, nil
}

func wrongEncoding(seen string, named Encoding) error {
	return fmt.Errorf("looks like %s rather than %s; name %[1]s as its encoding instead", seen, named)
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
