package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
)

// This file reads the plain form, which is all that the first release read and wrote:
//
//	start 0
//	accept 1 2
//	0 a,[0-9] 1    # a comment
//
// Large files are in this form, so it is read without patterns. It is tried
// first, so that the freer forms cannot change what a plain file means.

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

// A plainFile is a whole file in the plain form.
type plainFile struct {
	starts, accepts []phrase
	transitions     []plainLine
}

// asPlainFile returns nil unless all lines are in the plain form.
func asPlainFile(lines []phrase) *plainFile {
	f, saysAccept := &plainFile{transitions: make([]plainLine, 0, len(lines))}, false
	for _, line := range lines {
		var ok bool
		var names []phrase
		switch word, rest := line.cutWord(); word.text {
		case "start":
			names, ok = plainStates(rest)
			f.starts, ok = append(f.starts, names...), ok && names != nil
		case "accept":
			names, ok = plainStates(rest)
			f.accepts, saysAccept = append(f.accepts, names...), true
		default:
			var t plainLine
			t, ok = asPlain(line)
			f.transitions = append(f.transitions, t)
		}
		if !ok {
			return nil
		}
	}
	if len(f.starts) != 1 || !saysAccept {
		return nil
	}
	return f
}

// hasKeyword reports whether a line could also be a declaration, such as
// "alphabet a b", or the header of a table, such as "state a b". The second word
// of "accept states 1 2" counts too.
func (f *plainFile) hasKeyword() bool {
	return len(f.accepts) > 0 && keywords[strings.ToLower(f.accepts[0].text)] == statesRole ||
		slices.ContainsFunc(f.transitions, func(t plainLine) bool { return isKeyword(t.from.text) })
}

// isOurs reports whether text starts with the comment that WriteText would give
// f, such as "# NFA: 3 states". Then even "alphabet a b" is a transition. If
// someone has added that line since, the number of states no longer fits.
func (f *plainFile) isOurs(text string) bool {
	heading, _, _ := strings.Cut(text, "\n")
	_, size, _ := strings.Cut(heading, ": ")
	var count int
	if _, err := fmt.Sscanf(size, "%d state", &count); err != nil || heading[0] != '#' {
		return false
	}
	names := map[string]bool{}
	for _, name := range slices.Concat(f.starts, f.accepts) {
		names[name.text] = true
	}
	for _, t := range f.transitions {
		names[t.from.text], names[t.to.text] = true, true
	}
	return len(names) == count
}

func (r *typedReader) readPlainFile(f *plainFile) error {
	r.starts, r.accepts, r.saysAccept = f.starts, f.accepts, true
	r.found = make([]transition, 0, len(f.transitions))
	for _, t := range f.transitions {
		if err := r.readPlain(t); err != nil {
			return err
		}
	}
	return nil
}

func (r *typedReader) readPlain(t plainLine) error {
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

// warnOfChangedMeaning warns that a plain file was read as a table. A line such
// as "alphabet a b" needs no warning: as a transition it could never be reached,
// so the language is the same.
func (r *typedReader) warnOfChangedMeaning(f *plainFile) {
	r.warn(problem.Problem{
		Span: f.transitions[0].from.span(), Code: UnclearLayout,
		Message: "these lines are read as a table, although earlier versions read each one as a transition",
		Hint: "if it is a table, put -> before the row of the start state; " +
			"if not, use another name than " + f.transitions[0].from.text,
	})
}
