package format

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"jmm/cmd/internal/report"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
)

// WriteText writes v in the text form. Comments give its title, its size, and
// what each state stands for.
func WriteText(w io.Writer, title string, v automaton.View) error {
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, "# %s: %s\n", title, report.Plural(v.Len(), "state"))
	for s, of := range v.Of {
		fmt.Fprintf(b, "# %s = %s\n", v.Names.Name(automaton.State(s)), v.OfNames.Set(of))
	}
	fmt.Fprintf(b, "start %s\naccept", v.Names.Name(v.Start))
	for s, rule := range v.Accept {
		if rule != automaton.NoRule {
			fmt.Fprintf(b, " %s", v.Names.Name(automaton.State(s)))
		}
	}
	fmt.Fprintln(b)
	for s := range automaton.State(v.Len()) {
		for _, m := range v.Moves(s) {
			fmt.Fprintln(b, v.Names.Name(s), m.Label(), v.Names.Name(m.To))
		}
	}
	return b.Flush()
}

// A textReader reads the text form, a line at a time.
type textReader struct {
	draft
	line      string // what is left of it
	offset    int    // of line
	hasAccept bool
	mentions  []mention
	warnings  []problem.Problem
}

const moveShape = "a move is a state, a symbol and a state, such as: 0 a 1"

func readText(text string) (*automaton.NFA, []problem.Problem, error) {
	r := &textReader{}
	for start := 0; start < len(text); {
		length := strings.IndexAny(text[start:], "\r\n")
		if length < 0 {
			length = len(text) - start
		}
		r.line, r.offset = text[start:start+length], start
		if err := r.readLine(); err != nil {
			return nil, nil, err
		}
		start += length + 1
	}
	switch {
	case r.Starts == nil:
		return nil, nil, errorAt(0, "the automaton has no start; add a line such as: start 0")
	case !r.hasAccept:
		return nil, nil, errorAt(0, "the automaton does not say which states accept; add a line such as: accept 1 2")
	}
	r.warnOfLoneStates()
	return r.finish(), r.warnings, nil
}

func (r *textReader) skip(length int) { r.line, r.offset = r.line[length:], r.offset+length }

// word skips blanks, and returns the word that follows without taking it.
func (r *textReader) word() string {
	r.skip(len(r.line) - len(strings.TrimLeftFunc(r.line, unicode.IsSpace)))
	if end := strings.IndexFunc(r.line, unicode.IsSpace); end >= 0 {
		return r.line[:end]
	}
	return r.line
}

// atEnd reports whether at most a comment is left.
func (r *textReader) atEnd() bool { return r.word() == "" || r.line[0] == '#' }

func (r *textReader) readLine() error {
	switch keyword := r.word(); {
	case r.atEnd():
		return nil
	case keyword == "start":
		r.skip(len(keyword))
		return r.readStart()
	case keyword == "accept":
		r.skip(len(keyword))
		return r.readAccept()
	}
	return r.readMove()
}

func (r *textReader) readState(ifMissing string) (automaton.State, error) {
	if r.atEnd() {
		return 0, errorAt(r.offset, "%s", ifMissing)
	}
	name := r.word()
	defer r.skip(len(name))
	switch i := strings.IndexAny(name, ",:"); {
	case i < 0 || i > 0 && !isName(name[:i]):
		return r.state(name, r.offset)
	case name[i] == ',':
		return 0, errorAt(r.offset+i, "no comma goes between states; use blanks, as in: accept 1 2")
	default:
		return 0, errorAt(r.offset+i, `no colon goes here; the lines are like "start 0", "accept 1 2" and "0 a 1"`)
	}
}

// readMention reads a state after start or accept.
func (r *textReader) readMention(ifMissing string) (automaton.State, error) {
	r.word()
	offset := r.offset
	s, err := r.readState(ifMissing)
	r.mentions = append(r.mentions, mention{s, offset})
	return s, err
}

func (r *textReader) readStart() error {
	for first := true; first || !r.atEnd(); first = false {
		if r.word(); r.Starts != nil {
			return errorAt(r.offset, "an automaton has one start; for more, add a state with ε-moves to them")
		}
		s, err := r.readMention("start needs a state, such as: start 0")
		if err != nil {
			return err
		}
		r.Starts = []automaton.State{s}
	}
	return nil
}

func (r *textReader) readAccept() error {
	r.hasAccept = true
	for !r.atEnd() {
		s, err := r.readMention("")
		if err != nil {
			return err
		}
		r.Accept[s] = 0
	}
	return nil
}

func (r *textReader) readMove() error {
	from, err := r.readState(moveShape)
	if err != nil {
		return err
	}
	labels, err := r.readLabels()
	if err != nil {
		return err
	}
	to, err := r.readState(moveShape)
	if err != nil {
		return err
	}
	if !r.atEnd() {
		return errorAt(r.offset, "the line goes on after its move; %s", moveShape)
	}
	for _, on := range labels {
		r.addMove(from, on, to)
	}
	return nil
}

var epsilons = []string{"ε", "ϵ", "()", "eps"}

// readLabels reads a list such as a,b,ε. The label of ε is the empty set.
func (r *textReader) readLabels() ([]regex.Set, error) {
	switch word := r.word(); {
	case word == "":
		return nil, errorAt(r.offset, "%s", moveShape)
	case word == `\`:
		return nil, errorAt(r.offset, `write \\ for a backslash, or [ ] for a blank`)
	case word == "[" && r.onlyStateAfter(word): // and so not a class that starts with a blank
		r.skip(len(word))
		return []regex.Set{regex.SetOf('[')}, r.countMove(r.offset)
	}
	start := r.offset
	var labels []regex.Set
	for {
		var on regex.Set
		var length int
		if i := slices.IndexFunc(epsilons, func(e string) bool { return strings.HasPrefix(r.line, e) }); i >= 0 {
			length = len(epsilons[i])
		} else {
			var err error
			if on, length, err = readSymbols(r.line, r.offset); err != nil {
				return nil, err
			}
		}
		if err := r.countMove(r.offset); err != nil {
			return nil, err
		}
		if strings.HasPrefix(r.line, "λ") && r.warnings == nil {
			r.warnings = []problem.Problem{LambdaAt(r.offset)}
		}
		r.skip(length)
		labels = append(labels, on)
		if r.atBlank() {
			return labels, nil
		}
		comma := r.line[0] == ','
		if r.skip(1); !comma || r.atBlank() {
			return nil, errorAt(start, "a move reads one symbol: write a character, a class such as [a-z], ε or eps, or a list with no blanks such as a,b")
		}
	}
}

func (r *textReader) atBlank() bool {
	next, _ := utf8.DecodeRuneInString(r.line)
	return r.line == "" || unicode.IsSpace(next)
}

// onlyStateAfter reports whether the line is word and one name.
func (r *textReader) onlyStateAfter(word string) bool {
	ahead := *r
	ahead.skip(len(word))
	name := ahead.word()
	ahead.skip(len(name))
	return isName(name) && ahead.atEnd()
}
