package automaton

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/regex"
)

// A pair is where two DFAs are after reading the same string.
type pair struct{ a, b State }

// A tandem runs two DFAs side by side, over classes that suit both.
type tandem struct {
	*Alphabet
	a, b     *DFA
	inA, inB []Class // by class: the class of each DFA that holds it
}

func newTandem(a, b *DFA, budget *budget) (*tandem, error) {
	alphabet, err := newAlphabet(slices.Concat(a.Classes, b.Classes), budget)
	if err != nil {
		return nil, err
	}
	t := &tandem{Alphabet: alphabet, a: a, b: b}
	for _, set := range alphabet.Classes {
		t.inA, t.inB = append(t.inA, a.ClassOf(set[0].Lo)), append(t.inB, b.ClassOf(set[0].Lo))
	}
	return t, nil
}

func (t *tandem) start() pair { return pair{t.a.Starts[0], t.b.Starts[0]} }

func (t *tandem) next(p pair, class Class) pair {
	return pair{t.a.step(p.a, t.inA[class]), t.b.step(p.b, t.inB[class])}
}

// Intersect returns the DFA of the strings that both a and b accept. Of gives
// each state's pair: a state of a, then one of b. The only error is a *LimitError.
func Intersect(a, b *DFA, maxStates int) (*DFA, error) {
	return product(a, b, maxStates,
		func(p pair) bool { return p.a != Dead && p.b != Dead },
		func(p pair) bool { return a.accepts(p.a) && b.accepts(p.b) })
}

// Union returns the DFA of the strings that a or b accepts. Of gives each
// state's pair, one half of which may be Dead. The only error is a *LimitError.
func Union(a, b *DFA, maxStates int) (*DFA, error) {
	return product(a, b, maxStates,
		func(p pair) bool { return p.a != Dead || p.b != Dead },
		func(p pair) bool { return a.accepts(p.a) || b.accepts(p.b) })
}

// Complement returns the DFA of the strings over alphabet that d rejects. Of
// gives each state's state in d, which may be Dead. The only error is a
// *LimitError.
func Complement(d *DFA, alphabet regex.Set, maxStates int) (*DFA, error) {
	everything := &NFA{Starts: []State{0}, Accept: []Rule{0}, Moves: [][]Move{nil}}
	everything.AddMove(0, alphabet, 0)
	all, err := Subset(everything, 1)
	if err != nil {
		return nil, err
	}
	rest, err := product(d, all, maxStates,
		func(p pair) bool { return p.b != Dead },
		func(p pair) bool { return !d.accepts(p.a) })
	if err != nil {
		return nil, err
	}
	for s, of := range rest.Of {
		rest.Of[s] = of[:1]
	}
	return rest, nil
}

// product returns the DFA whose states are the live pairs that a and b can reach.
func product(a, b *DFA, maxStates int, live, accepts func(pair) bool) (*DFA, error) {
	budget := newBudget(maxStates)
	t, err := newTandem(a, b, budget)
	if err != nil {
		return nil, err
	}
	d := &DFA{Alphabet: t.Alphabet}
	states := map[pair]State{}
	stateFor := func(p pair) State {
		s, ok := states[p]
		if !ok {
			s = d.addState(NoRule, []State{p.a, p.b})
			if accepts(p) {
				d.Accept[s] = 0
			}
			states[p] = s
			budget.cells -= int64(len(d.Classes))
		}
		return s
	}
	d.Starts = []State{stateFor(t.start())}
	for s := State(0); int(s) < d.Len(); s++ {
		for class := range Class(len(d.Classes)) {
			if p := t.next(pair{d.Of[s][0], d.Of[s][1]}, class); live(p) {
				to := stateFor(p)
				d.Row(s)[class] = to
			}
			if err := budget.check(d.Len()); err != nil {
				return nil, err
			}
		}
	}
	return d, nil
}

// Reverse returns an NFA for the strings of n written backwards. Every move is
// turned round, the old start accepts, and a new last state is the start, with
// an ε-move to each state that used to accept.
func Reverse(n *NFA) *NFA {
	r := &NFA{}
	for range n.Len() {
		r.AddState()
	}
	start := r.AddState()
	r.Starts, r.Accept[n.Starts[0]] = []State{start}, 0
	for from, moves := range n.Moves {
		for _, m := range moves {
			r.Moves[m.To] = append(r.Moves[m.To], Move{m.On, State(from)})
		}
		if n.Accept[from] != NoRule {
			r.AddEpsilon(start, State(from))
		}
	}
	if n.Names != nil {
		r.Names = append(slices.Clone(n.Names), n.Names.Unused("S"))
	}
	return r
}
