package automaton

import (
	"fmt"
	"iter"
	"slices"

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
	return f.Start, f.Final, nil
}

// A Fragment is the part of an NFA that one construct became.
type Fragment struct {
	Expr         *regex.Node
	Start, Final State
	Parts        []Fragment // of a counted repetition, its copies
}

// Fragments returns the steps of Thompson(expr), which must have succeeded.
func Fragments(expr *regex.Node) Fragment { return new(NFA).build(expr) }

func (n *NFA) full() bool { return n.Len() > MaxNFAStates }

func (n *NFA) build(expr *regex.Node) Fragment {
	switch {
	case n.full():
		return Fragment{}
	case expr.Op == regex.OpConcat:
		return n.sequence(expr, slices.Values(expr.Subs))
	case expr.Op == regex.OpRepeat:
		return n.sequence(expr, copies(expr))
	}

	f := Fragment{Expr: expr, Start: n.AddState()}
	for _, sub := range expr.Subs {
		f.Parts = append(f.Parts, n.build(sub))
	}
	f.Final = n.AddState()

	for _, part := range f.Parts {
		n.AddEpsilon(f.Start, part.Start)
		if expr.Op == regex.OpStar || expr.Op == regex.OpPlus {
			n.AddEpsilon(part.Final, part.Start)
		}
		n.AddEpsilon(part.Final, f.Final)
	}
	if expr.Op == regex.OpEpsilon || expr.Op == regex.OpStar || expr.Op == regex.OpOptional {
		n.AddEpsilon(f.Start, f.Final)
	}
	n.AddMove(f.Start, expr.Set, f.Final)
	return f
}

// sequence builds parts, and joins each to the next by an ε-move.
func (n *NFA) sequence(expr *regex.Node, parts iter.Seq[*regex.Node]) Fragment {
	f := Fragment{Expr: expr}
	for part := range parts {
		next := n.build(part)
		switch {
		case n.full():
			return Fragment{}
		case f.Parts == nil:
			f.Start = next.Start
		default:
			n.AddEpsilon(f.Final, next.Start)
		}
		f.Final, f.Parts = next.Final, append(f.Parts, next)
	}
	return f
}

// copies writes r{2,4} out as r r r? r?, r{2,} as r r r*, and r{0} as ε.
func copies(repeat *regex.Node) iter.Seq[*regex.Node] {
	body := repeat.Subs[0]
	extra, extras := regex.Optional(body), repeat.Max-repeat.Min
	switch repeat.Max {
	case 0:
		extra, extras = regex.Epsilon(), 1
	case regex.Unbounded:
		extra, extras = regex.Star(body), 1
	}
	return func(yield func(*regex.Node) bool) {
		for range repeat.Min {
			if !yield(body) {
				return
			}
		}
		for range extras {
			if !yield(extra) {
				return
			}
		}
	}
}
