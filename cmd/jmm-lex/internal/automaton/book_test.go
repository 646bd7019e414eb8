package automaton_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

const limit = automaton.DefaultMaxStates

// fataler is what *testing.T and *rapid.T share.
type fataler interface {
	Helper()
	Fatalf(format string, args ...any)
}

func thompson(t fataler, text string) *automaton.NFA {
	t.Helper()
	tree, err := regex.Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	n, err := automaton.Thompson(tree)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return n
}

func subset(t fataler, n *automaton.NFA) *automaton.DFA {
	t.Helper()
	d, err := automaton.Subset(n, limit)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return d
}

func sets(of [][]automaton.State) string {
	var texts []string
	for _, states := range of {
		texts = append(texts, automaton.Names(nil).Set(states))
	}
	return strings.Join(texts, " ")
}

// The first three are the book's examples, and the rest its exercise 2.7. An
// NFA has two states for each symbol, | and *.
func TestTheBook(t *testing.T) {
	for _, test := range []struct {
		expr              string
		nfa, dfa, minimal int
		firstSets         string
	}{
		{"(a|b)a*b", 12, 5, 3, "{0,1,3} {2,5,6,7,9,10} {4,5,6,7,9,10} {7,8,9,10} {11}"},
		{"(a|b)*baa", 14, 5, 4, "{0,1,2,4,7,8}"},
		{"a(b|c)*", 10, 4, 2, "{0} {1,2,3,4,6,9}"},
		{"aaa", 6, 4, 4, "{0} {1,2} {3,4} {5}"},
		{"(ab)*ab", 10, 3, 3, "{0,1,5,6} {2,3,7,8} {1,4,5,6,9}"},
		{"a*bc*d", 12, 5, 3, "{0,1,3,4} {1,2,3,4} {5,6,7,9,10} {7,8,9,10} {11}"},
		{"(a|bc*)a*", 14, 5, 3, "{0,1,3} {2,9,10,11,13}"},
		{"(a|b)*", 8, 3, 1, "{0,1,2,4,7}"},
		{"a*|b*", 10, 3, 3, "{0,1,2,4,5,6,8,9} {2,3,4,9} {6,7,8,9}"},
		{"(a*|b*)*", 12, 3, 1, "{0,1,2,3,5,6,7,9,10,11}"},
		{"((aa)*(ab)*(ba)*(bb)*)*", 26, 7, 2, "{0,1,2,6,7,8,12,13,14,18,19,20,24,25}"},
	} {
		n := thompson(t, test.expr)
		d := subset(t, n)
		m := automaton.Minimize(d)
		if n.Len() != test.nfa || d.Len() != test.dfa || m.Len() != test.minimal {
			t.Errorf("%s has %d, %d and %d states, want %d, %d and %d",
				test.expr, n.Len(), d.Len(), m.Len(), test.nfa, test.dfa, test.minimal)
		}
		if got := sets(d.Of); !strings.HasPrefix(got, test.firstSets) {
			t.Errorf("%s has the sets %s, want first %s", test.expr, got, test.firstSets)
		}
		checkStages(t, test.expr, test.expr)
	}
}

func TestRulesAndStartsSurviveMinimisation(t *testing.T) {
	n := &automaton.NFA{}
	n.Starts = []automaton.State{n.AddState(), n.AddState(), n.AddState()}
	for rule, text := range []string{"if", "[a-z]+", "[0-9]+"} {
		tree, _ := regex.Parse(text)
		start, final, _ := n.Add(tree)
		n.Accept[final] = automaton.Rule(rule)
		n.AddEpsilon(n.Starts[0], start)
		if rule > 0 {
			n.AddEpsilon(n.Starts[1], start)
		}
	}
	m := automaton.Minimize(subset(t, n))
	for _, test := range []struct {
		start int
		text  string
		want  automaton.Rule
	}{{0, "if", 0}, {0, "i", 1}, {0, "iff", 1}, {0, "42", 2}, {1, "if", 1}, {2, "", automaton.NoRule}} {
		s := m.Starts[test.start]
		for _, r := range test.text {
			s = m.Next(s, r)
		}
		if m.Accept[s] != test.want {
			t.Errorf("from start %d, %q is rule %d, want %d", test.start, test.text, m.Accept[s], test.want)
		}
	}
}

func TestExpressionsAreReadable(t *testing.T) {
	for text, want := range map[string]string{
		"(ab)*ab":                  "(ab)+",
		"(a*|b*)*":                 "[ab]*",
		"(a|bc*)a*":                "(a|bc*)a*",
		"((aa)*(ab)*(ba)*(bb)*)*":  "([ab][ab])*",
		"(0|1(01*0)*1)*":           "(0|1(01*0)*1)*",
		`"/*"([^*]|\*+[^*/])*\*+/`: `/\*([^*]|\*+[^*/])*\*+/`,
		"a∅":                       "∅",
		"∅*":                       "ε",
	} {
		e, err := automaton.Eliminate(automaton.Minimize(subset(t, thompson(t, text))).NFA())
		if err != nil || e.Result.String() != want {
			t.Errorf("%s comes back as %v, %v; want %s", text, e.Result, err, want)
		}
	}
}

func TestLimits(t *testing.T) {
	check := func(what string, err error, reason string) {
		t.Helper()
		if e, ok := errors.AsType[*automaton.LimitError](err); !ok || !strings.Contains(e.Reason, reason) {
			t.Errorf("%s: got %v, want a limit on %q", what, err, reason)
		}
	}
	// Readers of grammars can build what the parser of expressions refuses.
	huge := regex.Literal("a")
	for range 100 {
		huge = regex.Repeat(regex.Concat(huge, huge), 1<<30, regex.Unbounded)
	}
	_, err := automaton.Thompson(huge)
	check("Thompson", err, fmt.Sprint(automaton.MaxNFAStates))

	n := thompson(t, "(a|b)*a(a|b){5}")
	if d, err := automaton.Subset(n, 65); err != nil || d.Len() != 65 {
		t.Errorf("a DFA of just the limit: %v", err)
	}
	_, err = automaton.Subset(n, 64)
	check("Subset", err, "more than 64 states")

	_, err = automaton.Intersect(subset(t, thompson(t, "(a{7})*")), subset(t, thompson(t, "(a{11})*")), 50)
	check("Intersect", err, "more than 50 states")

	_, err = automaton.Eliminate(subset(t, thompson(t, "(a|b)*a(a|b){7}")).NFA())
	check("Eliminate", err, "expression is too large")
}

func BenchmarkBuildAndMinimize(b *testing.B) {
	for b.Loop() {
		if m := automaton.Minimize(subset(b, thompson(b, "(a|b)*a(a|b){13}"))); m.Len() != 1<<14 {
			b.Fatalf("%d states", m.Len())
		}
	}
}
