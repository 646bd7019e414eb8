package golden

import (
	"slices"
	"strconv"

	"jmm/diag"
)

// diagnostics is what a Name.errors holds, or what a scanner reported. A row's
// kind is its severity, and its text is its code: wording is not compared, so
// that a better message breaks no golden and a student need not guess ours.
type diagnostics []row

// parseDiagnostics reads one-line forms, or all that jmm-scan printed.
func parseDiagnostics(text string) diagnostics {
	var list diagnostics
	for _, line := range splitLines(text) {
		if patterns().decoration.MatchString(line) {
			continue
		}
		r := row{written: line}
		if m := patterns().heading.FindStringSubmatch(line); m != nil {
			r.line, r.column, r.kind, r.text = number(m[1]), number(m[2]), m[3], m[4]
		}
		list = append(list, r)
	}
	return list
}

func isWarning(r row) bool { return r.kind == diag.Warning.String() }

func (d diagnostics) errorsOnly() diagnostics { return slices.DeleteFunc(slices.Clone(d), isWarning) }

// comparableTo drops the warnings, unless the golden lists one: a warning that
// a later release adds must not fail a case.
func (d diagnostics) comparableTo(golden diagnostics) diagnostics {
	if slices.ContainsFunc(golden, isWarning) {
		return d
	}
	return d.errorsOnly()
}

func (d diagnostics) keys() []string {
	keys := make([]string, len(d))
	for i, r := range d {
		if keys[i] = r.written; r.kind != "" {
			keys[i] = strconv.Itoa(r.line) + ":" + strconv.Itoa(r.column) + " " + r.kind + " " + r.text
		}
	}
	return keys
}

func (d diagnostics) String() string { return listing{rows: d}.String() }
