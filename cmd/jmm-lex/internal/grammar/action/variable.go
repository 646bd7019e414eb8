package action

import (
	"regexp"
	"slices"
)

func isAssigned(name string, tokens []Token) bool {
	for i := range tokens {
		if tokens[i].Text == name && startsAssignment(tokens[i:]) {
			return true
		}
	}
	return false
}

func startsAssignment(tokens []Token) bool {
	return len(tokens) > 2 && tokens[1].Text == "=" && tokens[2].Text != "="
}

// harmlessField matches the use of a field of a token that is not its kind.
var harmlessField = regexp.MustCompile(`^\w+(\.|->)(value|left|right|line|col|text)`)

// onlyValue returns what an action is sure to have put in a variable when it
// returns it, or nil if that may vary.
func onlyValue(name string, action []Token) []Token {
	var value []Token
	for _, s := range statements(action) {
		switch i := slices.IndexFunc(s.tokens, isText(name)); {
		case i < 0:
		case value == nil && !s.conditional && startsAssignment(s.tokens[i:]):
			value = bare(s.tokens[i+2:])
		case value == nil, s.tokens[0].Text != "return" && !harmlessField.MatchString(text(s.tokens)):
			return nil
		}
	}
	return value
}
