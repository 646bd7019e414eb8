package report

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"jmm/cmd/internal/visible"
)

// An excerpt is clipped to about a terminal's width, in cells.
const (
	mostBefore = 70
	mostInAll  = 110
	tabStop    = 4
	clipMark   = "..."
)

// Line returns the source line around an offset, clipped and fit for a terminal.
func Line(src string, offset int) string {
	line, _, _ := excerpt(src, offset, offset)
	return line
}

// excerpt returns the line on which src[start:end] starts, and the cells before
// and of that span. It looks only near start, however long the line is.
func excerpt(src string, start, end int) (line string, indent, underline int) {
	start = max(0, min(start, len(src)))
	from, clipped := excerptStart(src, start)
	var b strings.Builder
	cells := 0
	if clipped {
		b.WriteString(clipMark)
		cells = len(clipMark)
	}
	indent = cells
	for i := from; i < len(src) && !isLineEnd(src[i]); {
		if i > start && (cells >= mostInAll || i-start > mostInAll*utf8.UTFMax) {
			b.WriteString(clipMark)
			break
		}
		_, size := utf8.DecodeRuneInString(src[i:])
		shown, n := show(src[i:i+size], cells)
		b.WriteString(shown)
		cells += n
		if i < start {
			indent = cells
		} else if i < end {
			underline += n
		}
		i += size
	}
	return b.String(), indent, max(1, underline)
}

// excerptStart walks back to the start of the line, or as far as fits.
func excerptStart(src string, start int) (from int, clipped bool) {
	from = start
	for cells := 0; from > 0 && !isLineEnd(src[from-1]); {
		if cells >= mostBefore {
			return from, true
		}
		_, size := utf8.DecodeLastRuneInString(src[:from])
		_, n := show(src[from-size:from], 0)
		cells += max(1, n)
		from -= size
	}
	return from, false
}

func isLineEnd(b byte) bool { return b == '\n' || b == '\r' }

// show returns how a character appears after some cells, and how many it takes.
func show(char string, cells int) (string, int) {
	c, _ := utf8.DecodeRuneInString(char)
	if c == '\t' {
		n := tabStop - cells%tabStop
		return strings.Repeat(" ", n), n
	}
	escaped := visible.String(char)
	if unicode.Is(unicode.Cf, c) { // invisible, so a caret would point at nothing
		escaped = string(visible.AppendEscape(nil, c))
	}
	switch kind := width.LookupRune(c).Kind(); {
	case escaped != char:
		return escaped, len(escaped)
	case unicode.In(c, unicode.Mn, unicode.Me):
		return char, 0
	case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
		return char, 2
	}
	return char, 1
}
