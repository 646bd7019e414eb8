package jflex

import (
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/regex"
)

// A regex.Node has no operator for "not". Regular languages are closed under
// complement, though, so an ordinary expression exists, and the textbook's
// algorithms find it:
//
//	expression -> NFA -> DFA -> its complement -> minimal DFA -> expression

const (
	// maxNegatedDFA bounds the DFA of one operand. The usual ones, such as the
	// end of a comment, have fewer than ten states.
	maxNegatedDFA = 2000
	// maxNegatedStates bounds the automata of all operands together, so that a
	// spec with thousands of them is still read in a moment.
	maxNegatedStates = 200_000
)

// negation returns !operand: every text that the operand does not match.
func (p *parser) negation(operand *regex.Node, at grammar.Span) *regex.Node {
	if p.mode.skimming {
		return operand
	}
	check := func(err error) {
		if err != nil || p.negated > maxNegatedStates {
			p.FailHint(at, "write the pattern without it, or use a lexical state",
				"the pattern after this %s is too large to negate", p.Text(at))
		}
	}
	check(nil)
	nfa, err := automaton.Thompson(grammar.Compact(operand))
	check(err)
	p.negated += nfa.Len()
	dfa, err := automaton.Subset(nfa, maxNegatedDFA)
	check(err)
	p.negated += dfa.Len() * len(dfa.Classes)
	dfa, err = automaton.Complement(dfa, regex.All(), maxNegatedDFA+1)
	check(err)
	found, err := automaton.Eliminate(automaton.Minimize(dfa).NFA())
	check(err)
	return found.Result
}

// upTo returns ~last: a text with no match of last in it, and then such a match.
// So "/*" ~"*/" ends at the first */.
func (p *parser) upTo(last *regex.Node, at grammar.Span) *regex.Node {
	anything := regex.Star(regex.Symbol(regex.All()))
	return regex.Concat(p.negation(regex.Concat(anything, last, anything), at), last)
}
