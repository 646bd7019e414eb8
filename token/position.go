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

// Locator turns offsets into positions. An answer takes a short time on
// average, in whatever order they are asked for and however long the lines are.
//
// It counts from its last answer if that is near. For a longer jump it counts
// from a milestone: it notes one for each stride of the source, when first needed.
type Locator struct {
	src        string
	last       Position
	milestones []Position // number i is that of the character at offset i*stride
}

const stride = 1024

// NewLocator returns a Locator for src. Like the scanner, it drops a byte-order
// mark at the start of src, and counts offsets from after it.
func NewLocator(src string) *Locator {
	return &Locator{src: strings.TrimPrefix(src, "\uFEFF"), last: Position{Line: 1, Column: 1}}
}

// Position returns the position of the character that holds the byte at offset.
// An offset outside the source stands for its nearer end.
func (l *Locator) Position(offset int) Position {
	offset = l.charStart(offset)
	from := l.last
	if offset < from.Offset-stride || offset > from.Offset+stride {
		from = l.milestone(offset / stride)
	}
	l.last = l.count(from, offset)
	return l.last
}

// Start returns the position of a token of this source. It is quicker than
// Position, since a token knows its line.
func (l *Locator) Start(t Token) Position {
	offset, line := t.Offset, int(t.Line)
	if uint(offset) >= uint(len(l.src)) || !utf8.RuneStart(l.src[offset]) { // seldom so, and a call costs time
		offset = l.charStart(offset)
	}
	from, column := l.last.Offset, l.last.Column
	if line != l.last.Line || offset < from || offset > from+stride {
		from, column = l.lineStart(offset), 1
	}
	if from < 0 {
		return l.Position(offset)
	}
	column += utf8.RuneCountInString(l.src[from:offset])
	l.last = Position{Offset: offset, Line: line, Column: column}
	return Position{Offset: offset, Line: line, Column: column}
}

// milestone returns milestone number i, and first notes any that are missing.
func (l *Locator) milestone(i int) Position {
	if l.milestones == nil {
		l.milestones = []Position{{Line: 1, Column: 1}}
	}
	for n := len(l.milestones); n <= i; n++ {
		l.milestones = append(l.milestones, l.count(l.milestones[n-1], l.charStart(n*stride)))
	}
	return l.milestones[i]
}

// count returns the position of an offset that is near a known position.
func (l *Locator) count(known Position, offset int) Position {
	if offset < known.Offset {
		if l.lineEnds(offset, known.Offset) == 0 {
			return Position{offset, known.Line, known.Column - utf8.RuneCountInString(l.src[offset:known.Offset])}
		}
		known = l.milestone(offset / stride) // a column can only be counted forwards from another line
	}
	lines := l.lineEnds(known.Offset, offset)
	if lines == 0 {
		return Position{offset, known.Line, known.Column + utf8.RuneCountInString(l.src[known.Offset:offset])}
	}
	return Position{offset, known.Line + lines, 1 + utf8.RuneCountInString(l.src[l.lineStart(offset):offset])}
}

// lineStart returns where the line that holds offset starts, or -1 if that is
// more than two strides back.
func (l *Locator) lineStart(offset int) int {
	from := max(0, offset-2*stride)
	before := l.src[from:offset]
	for i := len(before) - 1; i >= 0; i-- {
		if before[i] <= '\r' && l.endsLine(from+i) {
			return from + i + 1
		}
	}
	if from > 0 {
		return -1
	}
	return 0
}

// charStart moves an offset into the source, and back to the first byte of its character.
func (l *Locator) charStart(offset int) int {
	offset = max(0, min(offset, len(l.src)))
	for start := offset - 1; start >= max(0, offset-utf8.UTFMax+1); start-- {
		if _, width := utf8.DecodeRuneInString(l.src[start:]); start+width > offset {
			return start
		}
	}
	return offset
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
