package javacc

import (
	"regexp"

	"jmm/cmd/jmm-lex/internal/grammar"
)

// JavaCC 21 and CongoCC grew out of JavaCC, but their syntax is another:
//
//	PARSER_PACKAGE = "calc";
//	TOKEN : <PLUS: "+"> | <MINUS: "-"> ;
//	Sum : Term (<PLUS> Term)* ;
var (
	successorKeyword = regexp.MustCompile(`(?m)^[ \t]*(INJECT\b[ \t]*[\w:(]|INCLUDE\b[ \t]*[\w"(]|UNPARSED\b[^;=,]*:)`)
	successorLine    = regexp.MustCompile(`(?m)^([A-Z][A-Z_]{5,}[ \t]*(=[^;\r\n]+)?;|` +
		`(<[\w, *]+>\s*)?(TOKEN|SKIP|MORE)\s*(\[IGNORE_CASE\]\s*)?(#\w+\s*)?:\s*[<"][^{}]*;[ \t\r]*$|` +
		`#?[A-Z]\w*[a-z]\w*[ \t]*(#\w*[ \t]*)?:[^{}]*;[ \t\r]*$)`)
	parserBegin = regexp.MustCompile(`\bPARSER_BEGIN\s*\(`)
)

// IsForSuccessor reports whether a grammar has the marks of JavaCC 21 or CongoCC.
func IsForSuccessor(source string) bool { return successorMark(source) != nil }

func successorMark(source string) []int {
	if mark := successorKeyword.FindStringIndex(source); mark != nil || parserBegin.MatchString(source) {
		return mark
	}
	return successorLine.FindStringIndex(source)
}

// blameSuccessor returns a better error for a grammar that could not be read,
// if it is for one of those tools. Otherwise it returns err.
func blameSuccessor(source string, err error) error {
	mark := successorMark(source)
	if mark == nil {
		return err
	}
	return &grammar.Problem{
		Span: grammar.Span{Start: mark[0], End: min(mark[1], grammar.LineEnd(source, mark[0]))},
		Code: grammar.Malformed, Message: "this grammar is for JavaCC 21 or CongoCC, whose syntax is not read",
		Hint: `copy its tokens into JavaCC's syntax, with each block in braces: TOKEN: { <PLUS: "+"> }`,
	}
}
