// Package regex holds regular expressions as syntax trees, and reads and
// writes them in the textbook's notation.
//
// A tree is what was written, unsimplified, so that each later step can be
// traced to it. Trees are never changed once built, and may share subtrees.
package regex

// Op says which construct a Node is.
type Op uint8

// The constructs.
const (
	OpNothing  Op = iota // the empty language
	OpEpsilon            // the empty string
	OpSymbol             // one symbol out of Set
	OpConcat             // each of Subs in turn
	OpAlt                // any one of Subs
	OpStar               // Subs[0], any number of times
	OpPlus               // Subs[0], at least once
	OpOptional           // Subs[0], at most once
	OpRepeat             // Subs[0], from Min to Max times
)

// Unbounded is the Max of a repetition that has no upper bound.
const Unbounded = -1

// A Node is a regular expression.
type Node struct {
	Op       Op
	Set      Set     // of OpSymbol; never empty
	Subs     []*Node // two or more of OpConcat and OpAlt; one of the repetitions
	Min, Max int     // of OpRepeat
}

// Nothing matches no string at all.
func Nothing() *Node { return &Node{Op: OpNothing} }

// Epsilon matches the empty string.
func Epsilon() *Node { return &Node{Op: OpEpsilon} }

// Symbol matches any one symbol of set.
func Symbol(set Set) *Node {
	if len(set) == 0 {
		return Nothing()
	}
	return &Node{Op: OpSymbol, Set: set}
}

// Literal matches exactly text.
func Literal(text string) *Node {
	var symbols []*Node
	for _, r := range text {
		symbols = append(symbols, Symbol(SetOf(r)))
	}
	return Concat(symbols...)
}

// Concat matches each of parts in turn. With no parts it is Epsilon.
func Concat(parts ...*Node) *Node {
	switch len(parts) {
	case 0:
		return Epsilon()
	case 1:
		return parts[0]
	}
	return &Node{Op: OpConcat, Subs: parts}
}

// Alt matches any one of choices. With no choices it is Nothing.
func Alt(choices ...*Node) *Node {
	switch len(choices) {
	case 0:
		return Nothing()
	case 1:
		return choices[0]
	}
	return &Node{Op: OpAlt, Subs: choices}
}

// Star matches n any number of times.
func Star(n *Node) *Node { return &Node{Op: OpStar, Subs: []*Node{n}} }

// Plus matches n at least once.
func Plus(n *Node) *Node { return &Node{Op: OpPlus, Subs: []*Node{n}} }

// Optional matches n or the empty string.
func Optional(n *Node) *Node { return &Node{Op: OpOptional, Subs: []*Node{n}} }

// Repeat matches n from least to most times; most may be Unbounded.
func Repeat(n *Node, least, most int) *Node {
	return &Node{Op: OpRepeat, Subs: []*Node{n}, Min: least, Max: most}
}
