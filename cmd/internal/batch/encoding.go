package batch

import (
	"fmt"
	"unicode/utf8"

	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/source"
	"jmm/diag"
	"jmm/token"
)

// Open starts scanning a decoded file. However many of its bytes were not
// valid, they give one diagnostic: a warning if they are all in comments.
func (l Language) Open(text source.Text, in Input) dump.Scanner {
	if in.Text = text.UTF8; utf8.ValidString(in.Text) {
		return l.Scan(in)
	}
	m := &misencoded{text: text, isTrivia: l.IsTrivia, report: in.Report}
	in.Report = m.filter
	m.scanner = l.Scan(in)
	return m
}

// misencoded watches the scan of a text that is not valid UTF-8.
type misencoded struct {
	text     source.Text
	scanner  dump.Scanner
	isTrivia func(token.Kind) bool
	report   func(diag.Diagnostic)
	reported bool
	badLine  int // the last line with an error on a stray byte
}

func (m *misencoded) Next() token.Token {
	t := m.scanner.Next()
	switch {
	case m.reported:
	case t.Kind == token.EOF:
		m.reportOnce(diag.Warning, 0, ", though only in comments")
	case (m.isTrivia == nil || !m.isTrivia(t.Kind)) && !utf8.ValidString(t.Text):
		m.reportOnce(diag.Error, t.Offset, "")
	}
	return t
}

// filter replaces the scanner's errors that are about a stray byte. It drops the
// rest of that line's, since in Shift_JIS or GBK the next byte may be a backslash.
func (m *misencoded) filter(d diag.Diagnostic) {
	if c, size := utf8.DecodeRuneInString(m.text.UTF8[d.Pos.Offset:]); c == utf8.RuneError && size == 1 {
		m.badLine = d.Pos.Line
		m.reportOnce(diag.Error, d.Pos.Offset, "")
	} else if d.Pos.Line != m.badLine {
		m.report(d)
	}
}

// reportOnce reports the first stray byte at or after an offset.
func (m *misencoded) reportOnce(severity diag.Severity, at int, remark string) {
	if m.reported {
		return
	}
	m.reported = true
	src := m.text.UTF8
	for at < len(src) {
		c, size := utf8.DecodeRuneInString(src[at:])
		if c == utf8.RuneError && size == 1 {
			break
		}
		at += size
	}
	message := fmt.Sprintf("file is not valid %s%s", m.text.Encoding, remark)
	var hint string
	switch {
	case m.text.Marked:
		hint = "the file's byte-order mark says that it is " + m.text.Encoding.String() +
			"; to read it in another encoding, first remove the mark"
	case m.text.Named:
		hint = "try another encoding; common ones are UTF-8, windows-1252, Shift_JIS, EUC-KR and GBK"
	default:
		message += "; name its encoding with --encoding"
		hint = "common encodings are windows-1252, Shift_JIS, EUC-KR and GBK; you can also save the file as UTF-8"
	}
	m.report(diag.Diagnostic{
		Severity: severity,
		Code:     diag.BadEncoding,
		Pos:      source.NewLocator(src).Position(at),
		End:      at + 1,
		Message:  message,
		Hint:     hint,
	})
}
