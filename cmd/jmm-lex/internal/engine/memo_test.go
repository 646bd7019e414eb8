package engine

import (
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar/read/flex"
)

// With a small budget, the memo must thin out until it fits. It must still give
// the right matches, and still save most of the reading.
func TestTheMemoThinsOut(t *testing.T) {
	const size, budget = 20_000, 2000
	for rules, want := range map[string]automaton.Rule{
		"(a{29})*b\na": 1, // each of 29 states fails on its own
		"a/a*c\nc":     0, // each token has the rest as its trailing context
	} {
		g, err := flex.Read("%%\n" + rules)
		if err != nil {
			t.Fatal(err)
		}
		m, err := Compile(g, 100)
		if err != nil {
			t.Fatal(err)
		}
		c, reads := m.NewMatcher(strings.Repeat("a", size)+"c", Context{}), 0
		c.memo.budget = budget
		for at := range size {
			if !c.Advance() || c.Rule != want || c.End != at+1 || c.memo.size > budget {
				t.Fatalf("%q at %d: got %+v, and a memo of %d bytes", rules, at, c.Match, c.memo.size)
			}
			reads += c.Stop - c.Start
		}
		if withoutMemo := size * size / 2; c.memo.spacing() == minSpacing || reads > withoutMemo/20 {
			t.Errorf("%q: the spacing is %d, and %d bytes were read", rules, c.memo.spacing(), reads)
		}
	}
}
