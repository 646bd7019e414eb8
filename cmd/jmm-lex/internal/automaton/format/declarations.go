package format

import (
	"strings"
	"unicode"

	"jmm/cmd/jmm-lex/internal/regex"
)

// A role is what a line that starts with a keyword declares.
type role uint8

const (
	startRole role = iota + 1
	acceptRole
	statesRole
	alphabetRole
)

// keywords are in lower case, and may be typed in any.
var keywords = map[string]role{
	"start": startRole, "starting": startRole, "initial": startRole, "init": startRole,
	"accept": acceptRole, "accepts": acceptRole, "accepting": acceptRole, "accepted": acceptRole,
	"final": acceptRole, "finals": acceptRole, "end": acceptRole,
	"states": statesRole, "state": statesRole,
	"alphabet": alphabetRole, "sigma": alphabetRole, "symbols": alphabetRole, "inputs": alphabetRole,
	"input": alphabetRole,
}

// letterKeywords are the books' names for the parts of an automaton. They count
// only before an = or a colon, as in F = {q2}.
var letterKeywords = map[string]role{
	"q0": startRole, "q₀": startRole, "s0": startRole, "s": startRole, "S": startRole,
	"F": acceptRole, "Q": statesRole, "Σ": alphabetRole, "∑": alphabetRole,
}

// A declaration is a line such as "start q0" or "Final states: {q1, q2}".
type declaration struct {
	line       phrase
	word       string // the first, as it was typed
	role       role
	byLetter   bool
	punctuated bool   // a colon or an = comes before the list
	noun       phrase // "states" in "final states q1", where it might also be a state's name
	list       phrase
}

var (
	// The groups are a noun that is joined to the keyword, one that is not, and the punctuation.
	afterKeyword = lazy(`^(?i:([_-]?` + noun + `)|` + blank + `+(` + noun + `))?` +
		`(?:` + blank + `*([:=])|` + blank + `|$)`)
	// A heading, a ruled line, or M = (Q, Σ, δ, q0, F), which all say nothing.
	decoration = lazy(`(?i)^(?:(?:transitions?(?: table| function)?|moves|table|delta|δ|(?:type:? *)?(?:ε-)?[dn]fa)` +
		` *[:=]? *\{?|[-=+|:─-╿ ]{3,}|[,;}]+|\pL+ *= *\((?:\pL+[0₀]?, *){4}\pL\)|` + "```" + `\w*|` +
		`(?:from|source)[\s,;|]+(?:input|symbol|read)[\s,;|]+(?:to|target))$`)
)

const noun = `(?:state\(s\)|states?|symbols|alphabet)`

// asDeclaration reads line as a declaration, if it starts with a keyword.
func asDeclaration(line phrase) (declaration, bool) {
	end := len(line.text) - len(strings.TrimLeftFunc(line.text, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '∑'
	}))
	keyword := strings.ToLower(line.text[:end])
	d := declaration{line: line, role: keywords[keyword]}
	if i := strings.Index(keyword, "state"); i > 0 && len(keyword) == end { // as in startState
		d.role, end = keywords[keyword[:i]], i
	}
	if d.role == 0 {
		d.role, d.byLetter = letterKeywords[line.text[:end]], true
	}
	if d.role == 0 {
		return d, false
	}
	rest := line.from(end)
	if strings.HasPrefix(rest.text, "{") {
		d.word, d.list = line.text[:end], rest
		return d, !d.byLetter
	}
	m := afterKeyword().FindStringSubmatchIndex(rest.text)
	if m == nil {
		return d, false
	}
	d.word, d.list = line.text[:end]+rest.group(m, 1).text, rest.from(m[1]).trimmed()
	if d.punctuated = rest.group(m, 3).text != ""; !d.punctuated {
		d.noun = rest.group(m, 2)
	}
	if d.byLetter {
		states, err := d.states()
		if d.word == "S" && len(states) == 1 { // S is the start in some books, and the set of all states in ours
			if members, bracket := states[0].members(); bracket == '{' && len(members) > 1 {
				d.role = statesRole
			}
		}
		isHeading := d.role == startRole && states == nil // "q0:" above the transitions of q0
		return d, d.punctuated && !isHeading && (err == nil || d.role == alphabetRole)
	}
	return d, true
}

var nextDeclaration = lazy(`[,;]` + gap + `([\pL\pN∑ ]+[:=])`)

// splitDeclarations cuts a line such as "s0 = 0, F = {2}" into its declarations. Any other line stays whole.
func splitDeclarations(line phrase) []phrase {
	if len(line.text) > longestWithSeveral || !strings.ContainsAny(line.text, ":=") {
		return []phrase{line}
	}
	if m := nextDeclaration().FindStringSubmatchIndex(withoutLongComment(line).text); m != nil {
		first, others := line.slice(0, m[0]), splitDeclarations(line.from(m[2]))
		_, isFirst := asDeclaration(first)
		if _, isSecond := asDeclaration(others[0]); isFirst && isSecond {
			return append([]phrase{first}, others...)
		}
	}
	return []phrase{line}
}

// isReserved reports whether d starts with a word that cannot be a state's name.
func (d declaration) isReserved() bool { return d.word == "start" || d.word == "accept" }

// states returns the states that d lists.
func (d declaration) states() ([]phrase, error) {
	list := withoutComment(d.list).trimmed()
	if !d.byLetter { // start -> q0
		list = list.from(len(list.text) - len(strings.TrimPrefix(strings.TrimPrefix(list.text, "->"), "→")))
	}
	list = list.slice(0, len(strings.TrimSuffix(list.text, ".")))
	items := list.list()
	for _, item := range items {
		if _, err := nameOf(item); err != nil && (d.role != statesRole || len(items) > 1 || item.text[0] != '{') {
			return nil, err
		}
	}
	return items, nil
}

// sortLines tells the declarations from the other lines. Only start and accept
// are reserved, so "final a q1" can be a transition from a state named final.
func (r *typedReader) sortLines() (body []phrase, declarations []declaration) {
	byWord, byReserved := map[role]bool{}, map[role]bool{}
	for _, line := range r.lines {
		if d, ok := asDeclaration(line); ok && !d.byLetter {
			byWord[d.role] = true
			byReserved[d.role] = byReserved[d.role] || d.isReserved() && !d.punctuated
		}
	}
	// A file with both reserved words needs no other keyword for them.
	hasBoth := byReserved[startRole] && byReserved[acceptRole]
	isTransition := func(d declaration) bool {
		simple := simpleTransition().MatchString(d.line.text)
		switch {
		case d.isReserved():
			return false
		case d.byLetter && byWord[d.role]: // beside "start q0", the line "q0 = q1" reads an =
			return true
		case !d.punctuated || simple && (hasBoth || d.word == "Q"):
			// "final a q1" is a transition if final is a state elsewhere, or if
			// the file has "accept" too. So is "states + q1", which is no list.
			_, err := d.states()
			return r.isUsedAsState(d.word) || d.role == alphabetRole && endsInName(d.line) ||
				simple && (hasBoth && d.role <= acceptRole || err != nil && d.role == statesRole)
		}
		return false
	}
	for _, line := range r.lines {
		if d, ok := asDeclaration(line); ok && !isTransition(d) {
			declarations = append(declarations, d)
		} else if !isDecoration(line.text) {
			body = append(body, line)
		}
	}
	return body, declarations
}

// endsInName reports whether line is like "input a q1", whose last word is too long to be a symbol.
func endsInName(line phrase) bool {
	t, ok := asPlain(line)
	_, single := onlyRune(t.to.text)
	return ok && !single && !regex.IsEpsilonWord(t.to.text)
}

func isDecoration(line string) bool {
	const longest = 1000
	return len(line) < longest && decoration().MatchString(line)
}

// isUsedAsState reports whether a word comes anywhere but first on a line: as a
// target, say, or after start.
func (r *typedReader) isUsedAsState(word string) bool {
	if r.later == nil {
		r.later = map[string]bool{}
		for _, line := range r.lines {
			for _, later := range laterWords(line) {
				r.later[later] = true
			}
		}
	}
	return r.later[word]
}

func laterWords(line phrase) []string {
	if t, ok := asPlain(line); ok && t.from.text != "start" && t.from.text != "accept" {
		return []string{t.to.text}
	}
	if m := simpleTransition().FindStringSubmatch(line.text); m != nil {
		if d, ok := asDeclaration(line); !ok || !d.isReserved() {
			return []string{m[simpleTransition().SubexpIndex("to")]}
		}
	}
	words := func(p phrase) []string {
		return strings.FieldsFunc(withoutComment(p).text, func(r rune) bool { return !isNameRune(r) })
	}
	if d, ok := asDeclaration(line); ok && isComment(d.list.text) {
		return words(d.noun)
	} else if ok {
		return words(d.list)
	}
	all := words(line)
	return all[min(1, len(all)):]
}

func (r *typedReader) readDeclaration(d declaration) error {
	if d.role == alphabetRole {
		return r.readAlphabet(d.list)
	}
	states, err := d.states()
	if err != nil {
		return err
	}
	if d.noun.text != "" && r.isUsedAsState(d.noun.text) {
		states = append([]phrase{d.noun}, states...)
	}
	// "start is q0" and "final states are q1 q2" list no state named is or are.
	if len(states) > 1 && (states[0].text == "is" || states[0].text == "are") &&
		(d.role == startRole || d.noun.text != "" && !r.isUsedAsState(d.noun.text)) {
		states = states[1:]
	}
	switch d.role {
	case startRole:
		if r.starts = append(r.starts, states...); states == nil {
			return errorAt(d.list.offset, "start needs a state, such as: start 0")
		}
	case acceptRole:
		r.accepts, r.saysAccept = append(r.accepts, states...), true
	default:
		if len(states) == 1 { // then it is the set of all states, or the number of them
			states, _ = states[0].members()
		}
		r.declared = append(r.declared, states...)
	}
	return nil
}

var alphabetItem = lazy(`^(?:` + blank + `|,)*(` + symbol + `)`)

// readAlphabet reads a list such as "a b", "{0, 1}" or "a-z".
func (r *typedReader) readAlphabet(list phrase) error {
	list = withoutLongComment(list)
	if _, bracket := list.members(); bracket == '{' && list.text[0] == '{' {
		list = list.slice(1, len(list.text)-1).trimmed()
	}
	var ranges []regex.Range
	for list.text != "" {
		m := alphabetItem().FindStringSubmatchIndex(list.text)
		if m == nil {
			return errorAt(list.offset, "an alphabet is a list of symbols, such as: alphabet a b")
		}
		item, err := r.readLabel(list.group(m, 1), true)
		if err != nil {
			return err
		}
		ranges, list = append(ranges, item.symbols...), list.from(m[1])
	}
	r.alphabet = r.alphabet.Union(regex.NewSet(ranges...))
	return nil
}

var longComment = lazy(`(?:^|` + blank + `)(?:#|//) *\pL\pL[^\]]*$`)

// withoutLongComment cuts off a comment from a list of symbols. As # can be one
// of them, a comment must start with a word, and not be the end of a class.
func withoutLongComment(p phrase) phrase {
	if m := longComment().FindStringIndex(p.text); m != nil {
		return p.slice(0, m[0]).trimmed()
	}
	return p
}
