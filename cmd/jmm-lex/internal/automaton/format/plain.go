package format

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/regex"
)

// This file reads the plain form, which is all that the first release read and wrote:
//
//	start 0
//	accept 1 2
//	0 a,[0-9] 1    # a comment
//
// Large files are in this form, so it is read without patterns. It is tried
// first, so that the freer forms cannot change what a plain file means: there
// even "alphabet a b" is a transition, unless lists.go finds that it adds nothing.

// A plainLine is a transition in the plain form.
type plainLine struct {
	from, to phrase
	on       []phrase
}

// cutWord splits p, which starts with no blank, into its first word and the rest.
func (p phrase) cutWord() (word, rest phrase) {
	end := strings.IndexFunc(p.text, unicode.IsSpace)
	if end < 0 {
		end = len(p.text)
	}
	return p.slice(0, end), p.from(end).trimmed()
}

// plainStates returns the names that make up p, up to any comment.
func plainStates(p phrase) (names []phrase, ok bool) {
	for p.text != "" && p.text[0] != '#' {
		var name phrase
		if name, p = p.cutWord(); !isWord(name.text) {
			return nil, false
		}
		names = append(names, name)
	}
	return names, true
}

// onlyState returns the one name that makes up p, up to any comment.
func onlyState(p phrase) (name phrase, ok bool) {
	name, rest := p.cutWord()
	return name, isWord(name.text) && (rest.text == "" || rest.text[0] == '#')
}

// asPlain reads line as a transition in the plain form.
func asPlain(line phrase) (t plainLine, ok bool) {
	var rest phrase
	if t.from, rest = line.cutWord(); !isWord(t.from.text) {
		return t, false
	}
	if word, after := rest.cutWord(); word.text == "[" {
		if t.to, ok = onlyState(after); ok { // "0 [ 1" has no class that starts with a blank
			t.on = []phrase{word}
			return t, true
		}
	}
	for len(t.on) <= maxTransitions {
		length := plainLabelLength(rest.text)
		if length == 0 {
			break
		}
		t.on, rest = append(t.on, rest.slice(0, length)), rest.from(length)
		if !strings.HasPrefix(rest.text, ",") {
			t.to, ok = onlyState(rest.trimmed())
			return t, ok && t.to.offset > rest.offset // a blank must come before the state
		}
		rest = rest.from(1)
	}
	return t, false
}

// plainLabelLength returns the length of the label that text starts with, or 0.
func plainLabelLength(text string) int {
	switch first, width := utf8.DecodeRuneInString(text); {
	case text == "" || unicode.IsSpace(first):
		return 0
	case strings.HasPrefix(text, "eps"):
		return len("eps")
	case strings.HasPrefix(text, "()"):
		return len("()")
	case first == '[':
		return classLength(text)
	case first != '\\':
		return width
	}
	_, length, _, err := new(regex.Reader).ParseSymbols(text)
	if err != nil {
		return 0
	}
	return length
}

// classLength returns the length of the class that text starts with, or 0 if it is never closed.
func classLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case ']':
			return i + 1
		}
	}
	return 0
}

// readPlainFile reports whether text is a whole automaton in the plain form. If it is not, r is spoilt.
func (r *typedReader) readPlainFile(text string) bool {
	r.found = make([]transition, 0, min(strings.Count(text, "\n"), maxTransitions))
	for line := range linesOf(text) {
		var names []phrase
		var ok bool
		switch word, rest := line.cutWord(); word.text {
		case "start":
			names, ok = plainStates(rest)
			r.starts, ok = append(r.starts, names...), ok && names != nil
		case "accept":
			names, ok = plainStates(rest)
			r.accepts, r.saysAccept = append(r.accepts, names...), true
		default:
			var t plainLine
			t, ok = asPlain(line)
			ok = ok && r.readPlain(t) == nil
		}
		if !ok {
			return false
		}
	}
	return len(r.starts) == 1 && r.saysAccept
}

func (r *typedReader) readPlain(t plainLine) error {
	if r.plainCount += len(t.on); r.plainCount > maxTransitions {
		return tooManyTransitions(t.from.offset)
	}
	on := make([]label, len(t.on))
	for i, item := range t.on {
		symbols, known := r.plainLabels[item.text]
		if !known {
			l, err := r.readLabel(item, false)
			if err != nil {
				return err
			}
			symbols, r.plainLabels[item.text] = l.symbols, l.symbols
		}
		on[i] = label{item, symbols}
	}
	r.found = append(r.found, transition{t.from, on, []phrase{t.to}})
	return nil
}
