package automaton

import (
	"fmt"

	"jmm/cmd/jmm-lex/internal/regex"
)

// Thompson returns the NFA of an expression. States are numbered as in the
// book: a construct's start, then its parts from left to right, then its final
// state. The only error is a *LimitError.
func Thompson(expr *regex.Node) (*NFA, error) {
	n := &NFA{}
	start, final, err := n.Add(expr)
	if err != nil {
		return nil, err
	}
	n.Starts = []State{start}
	n.Accept[final] = 0
	return n, nil
}

// Add builds expr inside n by Thompson's construction, joined to nothing. The
// caller leads a move to start, and makes final accept or leads on from it.
// The only error is a *LimitError, after which n is of no use.
func (n *NFA) Add(expr *regex.Node) (start, final State, err error) {
	f := n.build(expr)
	if n.full() {
		return 0, 0, &LimitError{Reason: fmt.Sprintf(
			"the expression is too large: written out in full, its NFA has more than %d states", MaxNFAStates)}
	}
	return f.start, f.final, nil
}

func (n *NFA) full() bool { return n.Len() > MaxNFAStates }

// A fragment is the part of an NFA that one construct became.
type fragment struct{ start, final State }

func (n *NFA) build(expr *regex.Node) fragment {
	if n.full() {
		return fragment{}
	}
	switch expr.Op {
	case regex.OpConcat:
		return n.sequence(len(expr.Subs), func(i int) *regex.Node { return expr.Subs[i] })
	case regex.OpRepeat:
		return n.repetition(expr)
	}

	start := n.AddState()
	parts := make([]fragment, len(expr.Subs))
	for i, sub := range expr.Subs {
		parts[i] = n.build(sub)
	}
	final := n.AddState()

	for _, part := range parts {
		n.AddEpsilon(start, part.start)
		if expr.Op == regex.OpStar || expr.Op == regex.OpPlus {
			n.AddEpsilon(part.final, part.start)
		}
		n.AddEpsilon(part.final, final)
	}
	if expr.Op == regex.OpEpsilon || expr.Op == regex.OpStar || expr.Op == regex.OpOptional {
		n.AddEpsilon(start, final)
	}
	n.AddMove(start, expr.Set, final)
	return fragment{start, final}
}

// sequence builds count parts, and joins each to the next by an ε-move.
func (n *NFA) sequence(count int, part func(i int) *regex.Node) fragment {
	if count == 0 {
		return n.build(regex.Epsilon())
	}
	whole := n.build(part(0))
	for i := 1; i < count && !n.full(); i++ {
		next := n.build(part(i))
		n.AddEpsilon(whole.final, next.start)
		whole.final = next.final
	}
	return whole
}

// repetition writes r{2,4} out as r r r? r?, and r{2,} as r r r*.
func (n *NFA) repetition(expr *regex.Node) fragment {
	body := expr.Subs[0]
	count, extra := expr.Max, regex.Optional(body)
	if expr.Max == regex.Unbounded {
		count, extra = min(expr.Min, MaxNFAStates)+1, regex.Star(body)
	}
	return n.sequence(count, func(i int) *regex.Node {
		if i < expr.Min {
			return body
		}
		return extra
	})
}
