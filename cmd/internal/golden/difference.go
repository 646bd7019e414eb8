package golden

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/diff"

	"jmm/cmd/internal/report"
	"jmm/cmd/internal/visible"
)

// side is one side of a comparison. Rows are equal if their keys are.
type side struct {
	name string
	rows []row
	keys []string
}

// difference returns "" if the sides agree. Otherwise it returns the source
// line of the first row that differs, and a unified diff.
func difference(path, src string, want, got side) string {
	if slices.Equal(want.keys, got.keys) {
		return ""
	}
	first := 0
	for first < min(len(want.keys), len(got.keys)) && want.keys[first] == got.keys[first] {
		first++
	}
	var at row
	for _, s := range []side{want, got} {
		if first < len(s.rows) && s.rows[first].line > 0 && (at.line == 0 || s.rows[first].line < at.line) {
			at = s.rows[first]
		}
	}
	lead := ""
	if at.line > 0 {
		lead = fmt.Sprintf("%s:%d: %s\n", visible.String(path), at.line, strings.TrimSpace(report.Line(src, offsetOf(src, at))))
	}

	// A row that is equal is shown as the golden has it, so that only real differences show.
	spelling := map[string]string{}
	for _, s := range []side{got, want} {
		for i, key := range s.keys {
			spelling[key] = s.rows[i].written
		}
	}
	text := func(s side) (all []byte) {
		for _, key := range s.keys {
			all = append(append(all, spelling[key]...), '\n')
		}
		return all
	}
	_, unified, _ := strings.Cut(string(diff.Diff(visible.String(want.name), text(want), got.name, text(got))), "\n")
	return lead + forTerminal(unified)
}

// offsetOf returns where a row's token starts, or its line if it has no column.
func offsetOf(src string, r row) int {
	offset := 0
	for line := 1; line < r.line && offset < len(src); offset++ {
		if src[offset] == '\n' || src[offset] == '\r' && !strings.HasPrefix(src[offset:], "\r\n") {
			line++
		}
	}
	for column := 1; column < r.column && offset < len(src) && src[offset] != '\n' && src[offset] != '\r'; column++ {
		_, size := utf8.DecodeRuneInString(src[offset:])
		offset += size
	}
	return offset
}

// forTerminal escapes control characters but for tabs, and clips what is too
// long for anyone to read.
func forTerminal(text string) string {
	const mostLines, mostBytes = 500, 1000
	lines := splitLines(text)
	var b strings.Builder
	for _, line := range lines[:min(len(lines), mostLines)] {
		if len(line) > mostBytes {
			line = visible.Head(line, mostBytes) + "..."
		}
		cells := strings.Split(line, "\t")
		for i := range cells {
			cells[i] = visible.String(cells[i])
		}
		b.WriteString(strings.Join(cells, "\t") + "\n")
	}
	if len(lines) > mostLines {
		fmt.Fprintf(&b, "... and %s\n", report.Plural(len(lines)-mostLines, "more line"))
	}
	return b.String()
}
