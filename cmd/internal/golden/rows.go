package golden

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/visible"
)

// row is one token of a listing, or a line that should not be there.
type row struct {
	written string // as it stands in the listing; a text block spans lines
	line    int    // 0 if the row is no token
	column  int    // 0 if the format has none
	kind    string // its name; in the book's format, its representation without quotes
	text    string
	isEOF   bool
}

// listing is a golden, or a scanner's output.
type listing struct {
	format dump.Format // "" if no row could be read
	rows   []row
}

// patterns are compiled on first use, since a plain scan must start quickly.
var patterns = sync.OnceValue(func() (p struct{ book, text, count, heading, decoration, foreignError, place, crash *regexp.Regexp }) {
	p.book = regexp.MustCompile(`^(\d+)[\t ]+: (.+?) =(?: (.*))?$`)
	p.text = regexp.MustCompile(`^(\d+):(\d+)[\t ]+(\S+)[\t ]*(.*)$`)
	p.count = regexp.MustCompile(`^\d+ \S+$`)
	p.heading = regexp.MustCompile(`^(?:.*?:)??(\d+):(\d+): (error|warning): .*\[([a-z-]+)\]\s*$`)
	p.decoration = regexp.MustCompile(`^\s*$|^\s*\d* \||^\s+= |(^|: )note: `)
	p.foreignError = regexp.MustCompile(`(?i)\.java:\d+:|\berror\b|exception`)
	p.place = regexp.MustCompile(`(?i):\d|line \d`)
	p.crash = regexp.MustCompile(`(?m)^(Exception in thread|Error: Could not find or load|Traceback \(|panic: |thread '.*' panicked)`)
	return p
})

func splitLines(text string) []string {
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	if text = strings.TrimRight(text, "\n\x1A"); text == "" {
		return nil
	}
	return strings.Split(text, "\n")
}

// parseListing reads a listing in the format of its first row.
func parseListing(text string) listing {
	lines := splitLines(text)
	l := listing{format: formatOf(lines)}
	for i := 0; i < len(lines); i++ {
		r, ok := parseRow(l.format, lines[i])
		if ok && l.format == dump.Book && spansLines(r) {
			first := i
			for i+1 < len(lines) && !patterns().book.MatchString(lines[i+1]) {
				i++
			}
			r.written = strings.Join(lines[first:i+1], "\n")
			r.text += r.written[len(lines[first]):]
		}
		if ok || strings.TrimSpace(r.written) != "" {
			l.rows = append(l.rows, r)
		}
	}
	return l
}

// spansLines reports whether a row's text may go on below it.
func spansLines(r row) bool {
	return !r.isEOF && strings.HasPrefix(r.kind, "<") && len(r.kind) > len("<<=")
}

func formatOf(lines []string) dump.Format {
	for _, line := range lines {
		for _, format := range []dump.Format{dump.Book, dump.Text, dump.JSON} {
			if _, ok := parseRow(format, line); ok {
				return format
			}
		}
	}
	if len(lines) > 0 && strings.HasSuffix(lines[len(lines)-1], " total") && patterns().count.MatchString(lines[0]) {
		return dump.Count
	}
	return ""
}

func parseRow(format dump.Format, line string) (r row, ok bool) {
	r.written = line
	switch format {
	case dump.Book:
		if m := patterns().book.FindStringSubmatch(line); m != nil {
			r.line, r.kind, r.text = number(m[1]), m[2], m[3]
			if len(r.kind) > 2 && r.kind[0] == '"' && r.kind[len(r.kind)-1] == '"' {
				r.kind = r.kind[1 : len(r.kind)-1]
			}
			r.isEOF = r.kind == "<EOF>" || strings.EqualFold(r.kind, "<End Of File>")
		}
	case dump.Text:
		if m := patterns().text.FindStringSubmatch(line); m != nil {
			r.line, r.column, r.kind, r.text = number(m[1]), number(m[2]), m[3], m[4]
			r.isEOF = r.kind == "EOF"
		}
	case dump.JSON:
		var t struct {
			Kind, Text string
			Line, Col  int
			Value      *string
		}
		if json.Unmarshal([]byte(line), &t) == nil && t.Kind != "" {
			r.line, r.column, r.kind, r.text, r.isEOF = t.Line, t.Col, t.Kind, visible.String(t.Text), t.Kind == "EOF"
			if t.Value != nil {
				r.text += " = " + *t.Value
			}
		}
	}
	return r, r.kind != ""
}

func number(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// keys returns, for each row, what must be equal in a listing of another format.
func (l listing) keys(other dump.Format, kinds []dump.KindName) []string {
	names := map[string]string{}
	for _, kind := range kinds {
		names[strings.Trim(kind.Book, `"`)] = kind.Name
	}
	keys := make([]string, len(l.rows))
	for i, r := range l.rows {
		if l.format == dump.Book && other != dump.Book {
			if r.text = visible.String(r.text); names[r.kind] != "" {
				r.kind = names[r.kind]
			}
		}
		if other == dump.Book {
			r.column = 0
		}
		if (l.format != dump.Book || other != dump.Book) && r.kind == "TEXT_BLOCK" {
			r.text = strings.ReplaceAll(r.text, `\r\n`, `\n`) // git may have changed the source's line ends
		}
		switch {
		case r.kind == "":
			keys[i] = "not a token: " + r.written
		case r.isEOF && r.column == 0:
			keys[i] = "EOF" // the textbook's editions differ on its spelling and its line
		default:
			keys[i] = strconv.Itoa(r.line) + ":" + strconv.Itoa(r.column) + " " + r.kind + " " + r.text
		}
	}
	return keys
}

// restyled returns l, which is our own output, in the generation of the book's
// format that the golden has.
func (l listing) restyled(golden listing) listing {
	if golden.format != dump.Book {
		return l
	}
	unquoted, eof := false, ""
	for _, r := range golden.rows {
		if r.isEOF {
			eof = strings.TrimLeft(r.written, "0123456789")
		} else if r.kind != "" && !spansLines(r) {
			unquoted = !strings.Contains(r.written, `: "`+r.kind+`" =`)
		}
	}
	for i, r := range l.rows {
		if r.isEOF && eof != "" {
			l.rows[i].written = strconv.Itoa(r.line) + eof
		} else if unquoted && !spansLines(r) {
			l.rows[i].written = strings.Replace(r.written, `"`+r.kind+`"`, r.kind, 1)
		}
	}
	return l
}

func (l listing) String() string {
	var b strings.Builder
	for _, r := range l.rows {
		b.WriteString(r.written + "\n")
	}
	return b.String()
}
