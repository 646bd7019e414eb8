package source

import (
	"errors"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
)

// Encoding is the value of an --encoding flag. The zero Encoding is UTF-8.
type Encoding struct {
	name  string
	codec encoding.Encoding // nil for UTF-8
}

// aliases are names from Java, Windows and Python that neither registry has.
var aliases = map[string]string{
	"cp932": "windows-31j", "cp936": "gbk", "ms936": "gbk", "cp949": "euc-kr", "ms949": "euc-kr",
	"cp950": "big5", "ms950": "big5", "macroman": "macintosh", "cp874": "windows-874",
	"latin9": "iso-8859-15", "ascii": "us-ascii", "utf16": "utf-16", "utf32": "utf-32be", "utf8sig": "utf-8",
	"euckr": "euc-kr", "eucjp": "euc-jp", "shiftjis": "shift_jis", "latin1": "iso-8859-1",
}

// Set looks a name up, among IANA's names and then the web's.
func (e *Encoding) Set(name string) error {
	squeeze := strings.NewReplacer("-", "", "_", "").Replace
	key := strings.ToLower(strings.TrimSpace(name))
	if alias, ok := aliases[squeeze(key)]; ok {
		key = alias
	} else if part, ok := strings.CutPrefix(squeeze(key), "iso8859"); ok {
		key = "iso-8859-" + part
	}
	for _, mark := range marks {
		if strings.EqualFold(squeeze(key), squeeze(mark.encoding.String())) {
			*e = mark.encoding
			return nil
		}
	}
	codec, _ := ianaindex.IANA.Encoding(key)
	if codec == nil {
		codec, _ = htmlindex.Get(key)
	}
	switch codec {
	case nil, encoding.Replacement:
		return errors.New("unknown encoding; some are UTF-8, windows-1252, latin1, Shift_JIS, EUC-KR, GBK and UTF-16LE")
	case unicode.UTF8:
		*e = Encoding{}
	default:
		*e = Encoding{name: name, codec: codec}
	}
	return nil
}

// Encode returns text in this encoding.
func (e Encoding) Encode(text string) ([]byte, error) {
	if e.codec == nil {
		return []byte(text), nil
	}
	return e.codec.NewEncoder().Bytes([]byte(text))
}

// String returns the encoding's name.
func (e Encoding) String() string {
	if e.codec == nil {
		return "UTF-8"
	}
	return e.name
}

// Type names the flag's value in help.
func (*Encoding) Type() string { return "name" }
