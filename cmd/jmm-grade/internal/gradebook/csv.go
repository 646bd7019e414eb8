package gradebook

import (
	"bytes"
	"encoding/csv"
	"strings"

	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-grade/internal/marks"
	"jmm/cmd/jmm-grade/internal/suite"
)

// CSV returns the table for a spreadsheet.
func CSV(s *suite.Suite, sheets []marks.Sheet) []byte {
	head := []string{"submission"}
	for _, heading := range headings(s) {
		head = append(head, asText(heading))
	}
	rows := [][]string{append(head, "max")}
	for _, sheet := range sheets {
		rows = append(rows, append(append([]string{asText(sheet.Name)}, figures(sheet)...), format(s.Max, s.Max)))
	}
	var out bytes.Buffer
	_ = csv.NewWriter(&out).WriteAll(rows) // a Buffer cannot fail
	return out.Bytes()
}

// asText puts an apostrophe before a name that a spreadsheet would run as a
// formula, such as =1+1. In much of Europe a semicolon starts a new cell, so the
// part after one is treated in the same way.
func asText(name string) string {
	parts := strings.Split(visible.String(name), ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeft(part, ` "`), "=+-@") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
