package action

import (
	"slices"
)

// A statement is a simple statement, without its semicolon.
type statement struct {
	tokens      []Token
	conditional bool // it is inside an if, a loop or the like
}

// statements returns the simple statements of some code, in order. It needs no
// recursion: each open brace records only whether its block is conditional.
func statements(tokens []Token) []statement {
	var all []statement
	blocks := []bool{false}
	governed := false // the next statement is the body of an if, a loop or the like
	for len(tokens) > 0 {
		conditional := governed || blocks[len(blocks)-1]
		length := 1
		switch tokens[0].Text {
		case "{":
			blocks, governed = append(blocks, conditional), false
		case "}":
			blocks = blocks[:max(1, len(blocks)-1)]
		case ";":
			governed = false
		case "else", "do", "try", "finally":
			governed = governed || tokens[0].Text != "try"
		case "if", "while", "for", "switch", "catch":
			length, governed = 1+parenthesized(tokens[1:]), true
		case "case", "default":
			length = 1 + max(0, slices.IndexFunc(tokens, isText(":")))
		default:
			length = statementLength(tokens)
			all = append(all, statement{tokens[:length], conditional})
		}
		tokens = tokens[length:]
	}
	return all
}

func statementLength(tokens []Token) int {
	i := 0
	for i < len(tokens) && tokens[i].Text != ";" && tokens[i].Text != "{" && tokens[i].Text != "}" {
		i += max(1, parenthesized(tokens[i:]))
	}
	return i
}

// parenthesized returns how many tokens are in the parentheses with which
// tokens start, counting both, or 0 if they start with none.
func parenthesized(tokens []Token) int {
	depth := 0
	for i, t := range tokens {
		switch t.Text {
		case "(":
			depth++
		case ")":
			depth--
		}
		if depth <= 0 {
			if i == 0 {
				return 0
			}
			return i + 1
		}
	}
	return len(tokens)
}

// arguments returns the arguments of the call whose parentheses are tokens.
func arguments(tokens []Token) [][]Token {
	if len(tokens) < len("(x)") {
		return nil
	}
	var all [][]Token
	inside, start := tokens[1:len(tokens)-1], 0
	for i := 0; i < len(inside); i += max(1, parenthesized(inside[i:])) {
		if inside[i].Text == "," {
			all, start = append(all, inside[start:i]), i+1
		}
	}
	return append(all, inside[start:])
}

// bare returns an expression without parentheses around it or a cast before it.
func bare(tokens []Token) []Token {
	const deepest = 8 // of any action that a person wrote
	for range deepest {
		switch n := parenthesized(tokens); {
		case n < len("(x)"):
			return tokens
		case n == len(tokens):
			tokens = tokens[1 : n-1]
		case tokens[n].Class != Mark || tokens[n].Text == "(" || text(tokens[n:]) == "*yytext":
			tokens = tokens[n:]
		}
	}
	return tokens
}

// text returns tokens with nothing between them.
func text(tokens []Token) string {
	var joined []byte
	for _, t := range tokens {
		joined = append(joined, t.Text...)
	}
	return string(joined)
}

func isText(text string) func(Token) bool {
	return func(t Token) bool { return t.Text == text }
}
