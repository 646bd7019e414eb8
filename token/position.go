package token

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Position is a place in the source. LF, CR and CRLF each end a line. A column
// is one code point, be it a tab or an emoji, or one byte that is not UTF-8.
type Position struct {
	Offset int // in bytes, from 0
	Line   int // from 1
	Column int // from 1
}

// String returns the position as LINE:COL.
func (p Position) String() string {
	return strconv.Itoa(p.Line) + ":" + strconv.Itoa(p.Column)
}

// Locator turns offsets into positions. It counts from its last answer, so
// asking in source order takes linear time in all, however long the lines are.
type Locator struct {
	src  string
	last Position
}

// NewLocator returns a Locator for src.
func NewLocator(src string) *Locator {
	return &Locator{src: src, last: Position{Line: 1, Column: 1}}
}

// Position returns the position of the character that starts at offset.
// An offset outside the source stands for its nearer end.
func (l *Locator) Position(offset int) Position {
	offset = max(0, min(offset, len(l.src)))
	if offset >= l.last.Offset {
		return l.moveTo(offset, l.last.Line+l.lineEnds(l.last.Offset, offset))
	}
	return l.moveTo(offset, l.last.Line-l.lineEnds(offset, l.last.Offset))
}

// Start returns the position of a token of this source. It is quicker than
// Position, since a token knows its line.
func (l *Locator) Start(t Token) Position {
	return l.moveTo(max(0, min(t.Offset, len(l.src))), int(t.Line))
}

func (l *Locator) moveTo(offset, line int) Position {
	column := l.last.Column
	switch {
	case line != l.last.Line:
		start := offset
		for start > 0 && !l.endsLine(start-1) {
			start--
		}
		column = 1 + utf8.RuneCountInString(l.src[start:offset])
	case offset >= l.last.Offset:
		column += utf8.RuneCountInString(l.src[l.last.Offset:offset])
	default:
		column -= utf8.RuneCountInString(l.src[offset:l.last.Offset])
	}
	l.last = Position{Offset: offset, Line: line, Column: column}
	return Position{Offset: offset, Line: line, Column: column}
}

// lineEnds counts the lines that end in src[from:to].
func (l *Locator) lineEnds(from, to int) int {
	text := l.src[from:to]
	n := strings.Count(text, "\n")
	if returns := strings.Count(text, "\r"); returns > 0 {
		n += returns - strings.Count(l.src[from:min(to+1, len(l.src))], "\r\n")
	}
	return n
}

// endsLine reports whether src[i] is the last byte of a line end.
func (l *Locator) endsLine(i int) bool {
	c := l.src[i]
	return c == '\n' || c == '\r' && !strings.HasPrefix(l.src[i+1:], "\n")
}
