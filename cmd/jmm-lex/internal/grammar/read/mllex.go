package read

import (
	"regexp"

	"jmm/cmd/jmm-lex/internal/grammar"
)

// Many courses write their Tiger compiler in ML. A spec for ML-Lex is also named
// .lex and also has three sections, so it could pass for one of flex, with its
// rules taken for C code. Only its first rule gives it away:
//
//	"while" => (Tokens.WHILE(yypos, yypos + 5));
var mlRule = regexp.MustCompile(`^\s*[^\s/]\S*\s+(=>)\s*\(`)

// refuseMLLex returns an error if a spec is for ML-Lex, and otherwise nil.
func refuseMLLex(source string) error {
	separators := separator.FindAllStringIndex(source, 2)
	if len(separators) < 2 {
		return nil
	}
	rules := separators[1][1]
	found := mlRule.FindStringSubmatchIndex(source[rules:])
	if found == nil {
		return nil
	}
	return &grammar.Problem{
		Span: grammar.Span{Start: rules + found[2], End: rules + found[3]}, Code: grammar.Malformed,
		Message: "this spec is for ML-Lex, whose actions are not read",
		Hint:    `copy its rules into a spec for JLex, with actions such as: "while" { return WHILE; }`,
	}
}
