package format

import (
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/problem"
)

// This file says what is wrong with a line that is not a transition.

const (
	transitionShape = "a transition is a state, a symbol and a state, such as: 0 a 1"
	oneSymbol       = "a transition reads one symbol: write a character, a class such as [a-z], ε, " +
		"or a list such as a,b"
	otherShapes = "other ways to write one are 0 -a-> 1 and δ(0,a) = 1; put # before a line that is a comment"
)

var (
	threeWords = lazy(`^([^\s\pZ]+)(?:` + blank + `+(` + symbolList + `|[^\s\pZ]+))?` +
		`(?:` + blank + `+([^\s\pZ]+)` + gap + `(.*))?$`)
	markedState = lazy(`^(?:` + startMark + `|` + acceptMark + `)` + gap + `[*\pL\pN]`)
	loneState   = lazy(`^` + wordState + `:?$`)
	fiveTuple   = lazy(`^\pL\w* *= *[(<⟨] *\{`)
	latexRow    = lazy(`&.*\\\\|^\\begin\b`)
	grammarRule = lazy(`^\pL\w* *(?:` + arrowHead + `|::=).*\|`)
	graphviz    = lazy(`^digraph\b`)
)

func errorWithHint(at phrase, message, hint string) error {
	return &problem.Problem{Span: at.span(), Code: Malformed, Message: message, Hint: hint}
}

// explain says what is wrong with a line that has none of the shapes. It takes
// the line for an attempt at the simplest one.
func (r *typedReader) explain(line phrase) error {
	m := threeWords().FindStringSubmatchIndex(line.text)
	if m == nil {
		return errorWithHint(line, transitionShape, otherShapes)
	}
	from, on, to, extra := line.group(m, 1), line.group(m, 2), line.group(m, 3), line.group(m, 4)
	_, errFrom := nameOf(from)
	switch {
	case graphviz().MatchString(line.text):
		return errorWithHint(from, "a file for Graphviz cannot be read", transitionShape)
	case latexRow().MatchString(line.text):
		return errorWithHint(from, "LaTeX cannot be read", "write a table with blanks between its columns")
	case grammarRule().MatchString(line.text):
		return errorWithHint(from, "this is a rule of a grammar, not a transition", "for S -> aA write S a A")
	case markedState().MatchString(line.text):
		return errorWithHint(from, "-> and * mark the rows of a table, but no line above lists only its symbols",
			"start a table with a line such as: state a b; without a table, write lines such as: start 0")
	case loneState().MatchString(line.text) && len(r.lines) > 1:
		return errorWithHint(from, "this state is alone on its line",
			"write a whole transition or a whole list on one line, such as 0 a 1, or accept 1 2")
	case errFrom != nil && len(r.lines) == 1:
		return errorWithHint(from, transitionShape,
			"if this is an expression, give it on the command line in place of the file's name")
	case errFrom != nil:
		return errorWithHint(from, transitionShape, otherShapes)
	case on.text == `\`:
		return errorAt(on.offset, `write \\ for a backslash, or [ ] for a blank`)
	}
	if on.text != "" && to.text != "" {
		if _, err := r.readLabels(on, false); err != nil {
			switch {
			case isWord(on.text) && r.looksLikeState(on.text):
				return errorWithHint(on, on.text+" is a state, but a symbol must stand here",
					"a transition has its symbol in the middle, as in 0 a 1; a table has its symbols in the first line")
			case !isComment(extra.text) && !strings.ContainsAny(on.text, `[\`): // a sentence, perhaps
				return errorWithHint(line, transitionShape, otherShapes)
			}
			return err
		}
	}
	if isComment(to.text) {
		return errorWithHint(line.from(len(line.text)), transitionShape, otherShapes)
	}
	if _, err := nameOf(to); err != nil {
		return err
	}
	return errorWithHint(line.from(max(extra.offset, to.offset)-line.offset),
		"the line goes on after its transition; "+transitionShape,
		"put commas between several symbols or states, as in 0 a,b 1,2")
}

// looksLikeState reports whether name is the first word of a line, or follows a keyword.
func (r *typedReader) looksLikeState(name string) bool {
	return slices.ContainsFunc(r.lines, func(line phrase) bool {
		word, rest := line.cutWord()
		return word.text == name || isKeyword(word.text) && slices.Contains(strings.Fields(rest.text), name)
	})
}
