package regex

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
)

// ParseJFLAP reads the expression in a JFLAP file. Its only operators are +, *
// and parentheses, and λ, ε or ! is the empty string. Blanks are ignored, and
// every other character is a symbol. The error has no place.
func ParseJFLAP(text string) (*Node, error) {
	// Each symbol becomes an escape, so that . or [ gets no special meaning.
	var escaped strings.Builder
	for _, r := range text {
		switch {
		case r == '!' || IsLambda(r):
			escaped.WriteRune('ε')
		case strings.ContainsRune("()+*εϵ∅", r) || unicode.IsSpace(r):
			escaped.WriteRune(r)
		default:
			fmt.Fprintf(&escaped, `\u{%X}`, r)
		}
	}
	tree, _, err := (&Reader{Notation: JFLAP}).Parse(escaped.String())
	if err != nil {
		reason, _, _ := strings.Cut(err.Error(), "; ") // the advice that follows does not hold in JFLAP
		return nil, errors.New(reason)
	}
	return tree, nil
}

// forJFLAP returns the same language as n, with only the operators that JFLAP
// has, where that is not much longer. It also reports whether n holds an r+.
func forJFLAP(n *Node) (plain *Node, hasPlus bool) {
	const mostListed = 10 // enough for the digits
	if n.Op == OpSymbol && n.Set.Len() <= mostListed {
		var choices []*Node
		for r := range n.Set.Runes() {
			choices = append(choices, Symbol(SetOf(r)))
		}
		return Alt(choices...), false
	}
	copied := *n
	copied.Subs = make([]*Node, len(n.Subs))
	for i, sub := range n.Subs {
		var inSub bool
		copied.Subs[i], inSub = forJFLAP(sub)
		hasPlus = hasPlus || inSub
	}
	switch {
	case n.Op == OpOptional:
		return Alt(copied.Subs[0], Epsilon()), hasPlus
	case n.Op == OpPlus && !hasPlus: // writing r twice at every level could double the length each time
		return Concat(copied.Subs[0], Star(copied.Subs[0])), true
	}
	return &copied, hasPlus
}
