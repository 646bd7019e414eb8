package format

import (
	"regexp"
	"slices"
	"strings"

	"jmm/cmd/internal/report"
	"jmm/cmd/jmm-lex/internal/problem"
)

// This file reads a transition table, in the books' style or in our own:
//
//	      a    b          state  a  b
//	->q0  q1   q0         0      1  0  start
//	  q1  q1   q2         1      1  2
//	 *q2  q1   -          2      1  -  accepts
//
// Bars, tabs, commas or semicolons may divide the columns, in place of blanks.

// A table is one as it was written.
type table struct {
	corner  string // what stands above the states' names
	columns []phrase
	rows    []row
	err     error // in the row after the last one
}

type row struct {
	name          phrase
	start, accept bool
	cells         []phrase
}

const (
	bar         = `[|│]`
	startMark   = `<[-–—]+>|[↔⇄>]|` + arrowHead
	acceptMark  = `\\?[*∗]|←|<[-–—]+`
	roleWord    = `(?i:start|initial|accept(?:s|ing)?|final)`
	cellContent = `[-–—/]+|[*∗]?` + stateList
)

var (
	rowHead = lazy(`^((?:` + startMark + `|` + acceptMark + `|[|│,;"]|` + blank + `)*)(` + anyState + `)` +
		`([*∗]?)( ?\(` + roleWord + `(?:, ?` + roleWord + `)?\))?"?`)
	rowTail = lazy(`^(?:[|│,;"()]|` + blank + `|` + roleWord + `)*(?:(?:#|//).*)?$`)

	hasStartMark  = lazy(startMark)
	hasAcceptMark = lazy(acceptMark + `|↔|⇄`)
	isRoleWord    = lazy(`^` + roleWord + `$`)
	isCorner      = lazy(`(?i)state|input|^(?:δ|delta|[QST])(?:$|[/\\])`)
	isInputWord   = lazy(`^(?i:input|on)$`)
	isSymbolList  = lazy(`^` + symbolList + `$`)

	headerWord = lazy(`(?:\[(?:\\.|[^\]\\])*\]|\\.|[^\s\pZ|│])+`)
	headerCell = lazy(`(?:\[(?:\\.|[^\]\\])*\]|\\.|[^\s\pZ,;"])+`) // in a spreadsheet's file

	blankCell = lazy(`^` + gap + `(` + cellContent + `)(?:` + blank + `|$)`)
	barCell   = lazy(`^` + bar + gap + `(` + cellContent + `|)` + gap + `(` + bar + `|$)`)
	tabCell   = lazy(`^(?:\t *(` + cellContent + `|) *(\t|$)|$)`)
	commaCell = lazy(`^, *(?:"(` + cellContent + `|)"|([-–—/]+|` + anyState + `|)) *(,|$)`)
	// Between semicolons, a spreadsheet needs no quotes around q0,q1.
	semicolonCell = lazy(`^; *"?(` + cellContent + `|)"? *(;|$)`)
)

// readAnyTable reads the body if it is a table. It returns what is left to read.
func (r *typedReader) readAnyTable(body []phrase, declarations []declaration) ([]phrase, []declaration, error) {
	if len(body) == 0 {
		return body, declarations, nil
	}
	// The header "state a b" looks like a declaration.
	for i, d := range slices.Backward(declarations) {
		if d.role == statesRole && !d.byLetter && d.line.offset < body[0].offset {
			if t := r.parseTable(d.line, body, true); t != nil {
				return nil, slices.Delete(declarations, i, i+1), r.readTable(t)
			}
			break
		}
	}
	if t := r.parseTable(body[0], body[1:], false); t != nil {
		return nil, declarations, r.readTable(t)
	}
	return body, declarations, nil
}

// parseTable returns nil unless the lines are meant as a table. That is hard to
// tell only when states and symbols are single characters: is "0 1 2" a header,
// a row or a transition?
func (r *typedReader) parseTable(header phrase, lines []phrase, isDeclaration bool) *table {
	if len(lines) == 0 || len(header.text) > maxLine {
		return nil
	}
	t := parseHeader(header, lines[0])
	if t == nil {
		return nil
	}
	hasCorner := isCorner().MatchString(t.corner)
	mayBeList := (isDeclaration || isTransition(header)) && isTransition(lines[0])
	if mayBeList && hasCorner && !isDeclaration {
		mayBeList = !slices.ContainsFunc(lines, func(line phrase) bool { return !isTransition(line) })
	}
	if mayBeList && (!hasCorner || !isKeyword(t.corner) || r.isUsedAsState(t.corner)) {
		return nil // the first word is a state's name
	}
	names, marked := map[string]bool{}, false
	for _, line := range lines {
		var next row
		if next, t.err = parseRow(line, len(t.columns)); next.name.text != "" {
			names[next.name.text], marked = true, marked || next.start || next.accept
		}
		if t.err != nil {
			break
		}
		t.rows = append(t.rows, next)
	}
	// A cell leads out of the table if it names a state that has no row.
	notRow := func(p phrase) bool { return p.text != "-" && !names[p.text] }
	isOutside := func(target phrase) bool {
		members, bracket := target.members()
		return notRow(target) && (bracket != '{' || slices.ContainsFunc(members, notRow))
	}
	leadsOut := func(r row) bool {
		return slices.ContainsFunc(r.cells, func(cell phrase) bool {
			return slices.ContainsFunc(cell.list(), isOutside)
		})
	}
	var isTable bool
	switch {
	case isDeclaration && !strings.EqualFold(t.corner, "state") && !slices.ContainsFunc(t.columns, notRow):
		// It is "states A B", and A and B start lines of their own.
	case mayBeList:
		isTable = t.err == nil && len(names) == len(t.rows) && !slices.ContainsFunc(t.rows, leadsOut)
	default:
		// With no mark on any row, the shape must do: each row has one word more than the header.
		hasShape := t.corner == "" && len(t.columns) > 1 && !isTransition(header) && !isTransition(lines[0]) &&
			len(lines[0].list()) == len(t.columns)+1
		isTable = hasCorner || marked || hasShape || len(t.rows) > 0 && !leadsOut(t.rows[0])
	}
	if !isTable {
		return nil
	}
	return t
}

// parseHeader returns nil if line does not end in a list of symbols.
func parseHeader(line, firstRow phrase) *table {
	line = withoutLongComment(line)
	words := headerWord()
	if m := rowHead().FindStringIndex(firstRow.text); m != nil && dividerOf(firstRow.from(m[1])) == ',' {
		words = headerCell()
	}
	t := &table{}
	for _, m := range words.FindAllStringIndex(line.text, -1) {
		switch word := line.slice(m[0], m[1]); {
		case isSymbolList().MatchString(word.text):
			t.columns = append(t.columns, word)
		case t.columns != nil && isInputWord().MatchString(word.text) && strings.Count(line.text, word.text) > 1:
			// as in "state | input a | input b"
		case len(t.columns) > 1:
			return nil
		default: // the corner may have several words, as in "state \ input"
			t.corner, t.columns = strings.TrimSpace(line.text[:m[1]]), nil
		}
	}
	if t.corner == "" && len(t.columns) > 1 && isCorner().MatchString(t.columns[0].text) {
		if _, err := parseRow(firstRow, len(t.columns)-1); err == nil { // then δ or Q is no symbol
			t.corner, t.columns = t.columns[0].text, t.columns[1:]
		}
	}
	if t.columns == nil && t.corner != "state" {
		return nil
	}
	return t
}

// dividerOf returns what divides the cells, given the rest of a row after its name.
func dividerOf(rest phrase) rune {
	inner := strings.Trim(strings.TrimSpace(rest.text), "|│ ")
	switch text := strings.TrimSpace(rest.text); {
	case strings.HasPrefix(text, ",") || strings.HasPrefix(text, ";"):
		return ','
	case strings.ContainsAny(inner, "|│") || strings.Count(text, "|")+strings.Count(text, "│") > 2:
		return '|'
	}
	return ' '
}

// parseRow reads a row of so many cells. With an error it still returns the name, if there is one.
func parseRow(line phrase, columns int) (row, error) {
	m := rowHead().FindStringSubmatchIndex(line.text)
	if m == nil {
		return row{}, errorAt(line.offset, "a row of the table starts with a state, such as q0, ->q0 or *q0")
	}
	marks := line.group(m, 1).text + line.group(m, 3).text
	r := row{name: line.group(m, 2)}
	r.start, r.accept = hasStartMark().MatchString(marks), hasAcceptMark().MatchString(marks)
	rest := withoutComment(line.from(m[1]))
	for _, way := range waysToRead(rest) {
		cells, tail := takeCells(way.rest, way.cell, columns)
		if len(cells) == columns && rowTail().MatchString(tail.text) {
			roles := strings.ToLower(line.group(m, 4).text + tail.text)
			r.cells = cells
			r.start = r.start || strings.Contains(roles, "start") || strings.Contains(roles, "initial")
			r.accept = r.accept || strings.Contains(roles, "accept") || strings.Contains(roles, "final")
			return r, nil
		}
	}
	return r, wrongCells(r.name, columns)
}

func wrongCells(name phrase, columns int) error {
	return &problem.Problem{
		Span: name.span(), Code: Malformed,
		Message: "this row must have " + report.Plural(columns, "cell") + ", one for each symbol of the first line",
		Hint:    "a cell is a state, a set such as {q0,q1}, or - for no transition",
	}
}

// A way is one way to read the rest of a row: what is left of it, and the pattern of a cell.
type way struct {
	rest phrase
	cell *regexp.Regexp
}

// waysToRead returns the ways to try, given the rest of a row after its name.
func waysToRead(rest phrase) []way {
	trimmed := rest.trimmed()
	switch dividerOf(rest) {
	case ',':
		return []way{{trimmed, commaCell()}, {trimmed, semicolonCell()}}
	case '|':
		if strings.HasPrefix(trimmed.text, "|| ") { // a double rule after the names
			trimmed = trimmed.from(1)
		}
		return []way{{trimmed, barCell()}}
	}
	// There is one rule after the names, as in "q0 | q1 q2", or a cell is empty, as in "q0 | | q2".
	if cells := strings.TrimLeft(trimmed.text, "|│"); cells != trimmed.text {
		inner := trimmed.from(len(trimmed.text) - len(cells))
		inner = inner.slice(0, len(strings.TrimRight(inner.text, "|│")))
		return []way{{inner, blankCell()}, {inner, emptyCell()}, {trimmed, barCell()}}
	}
	// Tabs may only line the columns up. If they do not, two in a row are an empty cell.
	return []way{{rest, blankCell()}, {rest, tabCell()}}
}

var emptyCell = lazy(`^ *()$`)

// takeCells reads up to so many cells, and returns what follows them.
func takeCells(rest phrase, cell *regexp.Regexp, columns int) (cells []phrase, tail phrase) {
	for len(cells) < columns {
		m := cell.FindStringSubmatchIndex(rest.text)
		if m == nil {
			break
		}
		content, end := rest.group(m, 1), m[1]
		if cell == commaCell() && content.text == "" {
			content = rest.group(m, 2)
		}
		// The last group, if there are several, is the divider that starts the next cell.
		if last := cell.NumSubexp(); last > 1 && m[2*last] >= 0 {
			end = m[2*last]
		}
		cells, rest = append(cells, content), rest.from(end)
	}
	return cells, rest
}

// readTable turns a table into declarations and transitions.
func (r *typedReader) readTable(t *table) error {
	if t.err != nil {
		return t.err
	}
	r.isTable = true
	labels := make([][]label, len(t.columns))
	for i, column := range t.columns {
		var err error
		if labels[i], err = r.readLabels(column, true); err != nil {
			return err
		}
		for _, l := range labels[i] {
			r.columns = append(r.columns, l.symbols...)
		}
	}
	hasRow := map[string]bool{}
	for _, row := range t.rows {
		hasRow[row.name.text] = true
		r.declared = append(r.declared, row.name)
		if row.start {
			r.starts = append(r.starts, row.name)
		}
		if row.accept {
			r.accepts, r.saysAccept = append(r.accepts, row.name), true
		}
	}
	for _, row := range t.rows {
		for i, cell := range row.cells {
			cell = cell.from(len(cell.text) - len(strings.TrimLeft(cell.text, "*∗")))
			targets := cell.list()
			switch {
			case len(targets) == 0 || !hasRow[cell.text] && strings.Trim(cell.text, "-–—/_Øøφϕ") == "":
			case !hasRow[targets[0].text] && isRoleWord().MatchString(targets[0].text):
				return wrongCells(row.name, len(t.columns))
			default:
				r.found = append(r.found, transition{row.name, labels[i], targets})
			}
		}
	}
	return nil
}
