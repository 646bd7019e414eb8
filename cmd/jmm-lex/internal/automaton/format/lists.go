package format

import (
	"maps"
	"slices"
)

// ourTitle starts every file that WriteText wrote. No plain line of such a file is a list.
var ourTitle = lazy(`^# .*: \d+ states?\r?\n`)

// dropLists removes from a plain file the lines that only list its symbols or states:
//
//	alphabet 0 1     These two lines have the shape of transitions. But they name
//	states A B       exactly what the other lines use, and nothing leads to a state
//	start A          named alphabet or states. So the language and its symbols
//	accept B         are the same without them.
//	A 0,1 B
func (r *typedReader) dropLists(text string) {
	if len(r.found) > mostTyped {
		return
	}
	var lists, others []transition
	for _, t := range r.found {
		if listRole(t) != 0 {
			lists = append(lists, t)
		} else {
			others = append(others, t)
		}
	}
	if lists == nil || ourTitle().MatchString(text) {
		return
	}
	symbols, states, sources := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for _, p := range slices.Concat(r.starts, r.accepts) {
		states[p.text] = true
	}
	for _, t := range others {
		states[t.from.text], states[t.to[0].text], sources[t.from.text] = true, true, true
		for _, on := range t.on {
			symbols[on.text] = true
		}
	}
	// "states 0 1" above the rows "0 1 1" and "1 0 0" may be a table's header, which needs a warning.
	hasNoStateAsSymbol := func(t transition) bool { return !states[t.on[0].text] }
	if len(sources) == len(others) && !slices.ContainsFunc(others, hasNoStateAsSymbol) {
		return
	}
	used := map[role]map[string]bool{alphabetRole: symbols, statesRole: states}
	for _, t := range lists {
		listed := map[string]bool{t.to[0].text: true}
		for _, on := range t.on {
			listed[on.text] = true
		}
		if states[t.from.text] || !maps.Equal(listed, used[listRole(t)]) {
			return
		}
	}
	r.found = others
}

// listRole returns alphabetRole or statesRole if t starts with such a keyword, and otherwise 0.
func listRole(t transition) role {
	if d, ok := asDeclaration(t.from); ok && (d.role == alphabetRole || d.role == statesRole) {
		return d.role
	}
	return 0
}
