package parsekit

import (
	"iter"
	"regexp"
	"slices"

	"jmm/cmd/jmm-lex/internal/grammar"
)

// A StateSyntax is how a notation writes the names of lexical states.
type StateSyntax struct {
	Noun    string         // what the tool's manual calls a state
	Name    *regexp.Regexp // matches a name, at the start of a text
	Declare string         // the directive that declares a state
}

// StateNames yields each name on the rest of a line such as "%state A, B C".
func (in *Input) StateNames(syntax StateSyntax) iter.Seq2[string, grammar.Span] {
	return func(yield func(string, grammar.Span) bool) {
		for in.SkipBlanks(); !in.AtLineEnd(); in.SkipAll(Blanks + ",") {
			if start := in.Offset(); in.At("//") || in.SkipComment() {
				in.Refuse(grammar.Span{Start: start, End: start + len("/*")}, "move it to a line of its own",
					"a comment in a list of %ss", syntax.Noun)
				if start == in.Offset() {
					return
				}
				continue
			}
			name, at := in.Word(syntax.Name)
			if name == "" {
				in.Fail(at, "expected the name of a %s", syntax.Noun)
			}
			if !yield(name, at) {
				return
			}
		}
	}
}

// StateList reads the <A,B> in front of a rule. It returns nil if none comes next.
func (in *Input) StateList(syntax StateSyntax) []grammar.StateID {
	if in.At("<<EOF>>") || !in.Accept("<") {
		return nil
	}
	var states []grammar.StateID
	for more := true; more; more = in.Accept(",") {
		in.SkipSpace()
		name, at := in.Word(syntax.Name)
		if name == "" {
			in.FailHint(at, `to match a < at the start of a pattern, write "<"`,
				"expected the name of a %s", syntax.Noun)
		}
		id, ok := in.State(name)
		if !ok {
			in.FailHint(at, "declare it with "+syntax.Declare+" "+name, "the %s %s is not declared", syntax.Noun, name)
		}
		states = append(states, id)
		in.SkipSpace()
	}
	if !in.Accept(">") {
		in.Fail(in.Here(), "expected > or a comma")
	}
	return Union(states, nil)
}

// Union returns the states that are in a or b, in order and each once.
func Union(a, b []grammar.StateID) []grammar.StateID {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// SetDefaultEnd makes rule the <<EOF>> rule of each state that has none yet.
func (b *Builder) SetDefaultEnd(rule *grammar.Rule) {
	for i := range b.States {
		if b.States[i].AtEnd == nil {
			b.States[i].AtEnd = rule
		}
	}
}
