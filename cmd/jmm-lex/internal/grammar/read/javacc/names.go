package javacc

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
	"jmm/reserved"
	"jmm/token"
)

// ownWords are those that JavaCC 7 reserves beyond Java's.
var ownWords = []string{
	"TOKEN", "SPECIAL_TOKEN", "SKIP", "MORE", "LOOKAHEAD", "IGNORE_CASE", "PARSER_BEGIN", "PARSER_END",
	"JAVACODE", "CPPCODE", "TOKEN_MGR_DECLS", "template", "typename",
}

// checkName notes the name of a token if JavaCC would refuse it.
func (p *parser) checkName(label action.Token) {
	name := label.Text
	var why string
	switch _, isState := p.State(name); {
	case isState || name == defaultState:
		why = "the name of a lexical state"
	case slices.Contains(ownWords, name), name != "_" && reserved.Lookup(name, token.Java) != token.IDENTIFIER:
		why = "a reserved word"
	default:
		return
	}
	hint := "rename it, say to " + name + "_"
	if name == defaultState {
		hint += ", which is shown as " + defaultState
	}
	p.Refusals = append(p.Refusals, grammar.Problem{
		Span: label.Span, Code: grammar.ReservedName, Message: "JavaCC refuses a token named " + name + ", which is " + why, Hint: hint,
	})
}
