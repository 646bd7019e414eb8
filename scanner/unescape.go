package scanner

import (
	"strings"
	"unicode"
)

// withoutLast returns the offset at which the last n characters start. They
// are quotes, each written as itself or as an escape.
func (c *cursor) withoutLast(n int) int {
	text := c.src
	for range n {
		if last := text[len(text)-1]; last == '"' || last == '\'' {
			text = text[:len(text)-1]
		} else {
			text = text[:strings.LastIndexByte(text, '\\')]
		}
	}
	return len(text)
}

// unescape yields the characters up to an offset, with escapes replaced. It
// reports whether a line end may follow: not if the text ended with the
// backslash that joins lines. It returns ok false once yield has had enough.
func (c *cursor) unescape(end int, yield func(rune) bool) (joined, ok bool) {
	for c.pos < end {
		r := c.step()
		if r == '\\' {
			if c.pos == end {
				return true, true
			}
			r = c.escapeValue()
		}
		if !yield(r) {
			return false, false
		}
	}
	return false, true
}

// escapeValue reads what follows a backslash.
func (c *cursor) escapeValue() rune {
	r := c.step()
	if i := strings.IndexRune("ntbrfs", r); i >= 0 {
		return rune("\n\t\b\r\f "[i])
	}
	// Exercise 2.14: the value of an octal escape (optional).
	if isDigit(r) {
		return c.octalDigits(r)
	}
	// End of exercise 2.14.
	return r
}

// Exercise 2.14: functions for the value of a text block (optional).

// blockLine is one line of a text block.
type blockLine struct {
	start  cursor
	indent int  // characters of white space at its start
	end    int  // the offset where its trailing white space starts
	last   bool // the closing quotes are on it
}

// textBlockValue yields a text block's lines without their common indentation
// and trailing white space, and only then with escapes replaced (JLS 3.10.6).
func (c cursor) textBlockValue(yield func(rune) bool) {
	c.src = c.src[:c.withoutLast(3)]
	c.nextLine() // the opening quotes
	common := len(c.src)
	for ahead, last := c, false; !last; {
		line := ahead.nextLine()
		if last = line.last; last || line.end > line.start.pos {
			common = min(common, line.indent)
		}
	}
	for {
		line := c.nextLine()
		for range min(common, line.indent) {
			line.start.step()
		}
		joined, ok := line.start.unescape(line.end, yield)
		if !ok || line.last || !joined && !yield('\n') {
			return
		}
	}
}

// nextLine reads a line and its end.
func (c *cursor) nextLine() blockLine {
	line := blockLine{start: *c, end: c.pos}
	for {
		switch r := c.step(); {
		case r == eof || isLineEnd(r):
			if next, _ := c.decode(); r == '\r' && next == '\n' {
				c.step()
			}
			line.last = r == eof
			return line
		case !isJavaWhitespace(r):
			line.end = c.pos
		case line.end == line.start.pos:
			line.indent++
		}
	}
}

// isJavaWhitespace is Java's Character.isWhitespace.
func isJavaWhitespace(c rune) bool {
	noBreak := c == '\u00A0' || c == '\u2007' || c == '\u202F'
	return '\t' <= c && c <= '\r' || 0x1C <= c && c <= ' ' || c > ' ' && unicode.Is(unicode.Z, c) && !noBreak
}

// End of exercise 2.14.
