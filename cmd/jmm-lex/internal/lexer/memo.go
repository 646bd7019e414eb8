package lexer

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// Backing up can make scanning quadratic: with the rules a*b and a, each a of a
// long run is read once for every a before it. The cure is to remember how each
// run that went far past its token turned out (Reps, "Maximal-munch"
// tokenization in linear time, 1998). A later run that comes to the same place
// in the same state must turn out the same, and stops there.
//
// To save memory only checkpoints are remembered, a few bytes apart. When the
// memo outgrows its budget, it starts again with half as many.
type memo struct {
	horizon   int // nothing is remembered beyond this offset
	doublings int // of minSpacing
	size      int // of byState and outcomes, in entries

	// byState holds for each checkpoint 0, or 1 plus an index of outcomes.
	byState  map[automaton.State][]int32
	outcomes []outcome
}

const (
	minSpacing = 16
	// The memo may hold this many entries, and one for each minSpacing bytes.
	spareEntries      = 4 << 20
	entriesPerOutcome = 8 // with the slack of a slice that grows
)

// An outcome is the last place where a run accepts, and the rule.
type outcome struct {
	rule automaton.Rule
	end  int
}

// failed is the entry for a run that never accepts again.
const failed = 1

func (m *memo) spacing() int { return minSpacing << m.doublings }

// isCheckpoint reports whether there is one at the end of a character.
func (m *memo) isCheckpoint(start, end int) bool { return start^end >= m.spacing() }

// recall returns how a run turns out after a checkpoint, if that is known. If
// not, it still drops those of the run's states that are known to fail.
func (m *memo) recall(run runner, at int) (known outcome, ok bool) {
	known.rule = automaton.NoRule
	checkpoint := at / m.spacing()
	unknown := slices.DeleteFunc(run.states(), func(s automaton.State) bool {
		entries := m.byState[s]
		if entries == nil || entries[checkpoint] == 0 {
			return false
		}
		known = m.outcomes[entries[checkpoint]-1]
		return true
	})
	run.keep(unknown)
	return known, len(unknown) == 0
}

// note sets the entry of a state at a checkpoint in a text of some length. If
// the memo is full, it empties it and reports false.
func (m *memo) note(s automaton.State, at, length int, entry int32) (ok bool) {
	count := length/m.spacing() + 1
	if m.byState[s] == nil {
		m.size += count
	}
	if m.size > spareEntries+length/minSpacing {
		*m = memo{doublings: m.doublings + 1}
		return false
	}
	if m.byState[s] == nil {
		m.byState[s] = make([]int32, count)
	}
	m.byState[s][at/m.spacing()] = entry
	m.horizon = max(m.horizon, at)
	return true
}

// remember runs over the last step again, and notes how it turned out at each
// checkpoint that later steps will pass.
func (c *Matcher) remember() {
	m := &c.memo
	if m.byState == nil {
		m.byState = map[automaton.State][]int32{}
		m.outcomes = []outcome{failed - 1: {rule: automaton.NoRule}}
	}
	// Within trailing context the run goes on to accept. That is a fact about
	// a state of the DFA, but about no single state of the NFA.
	var succeeded int32
	if c.Matched > c.End && c.machine.DFA != nil {
		if last := (outcome{c.Rule, c.Matched}); m.outcomes[len(m.outcomes)-1] != last {
			m.outcomes, m.size = append(m.outcomes, last), m.size+entriesPerOutcome
		}
		succeeded = int32(len(m.outcomes))
	}
	c.run.begin(startIndex(c.State, !c.MidLine))
	for at := c.Start; at < c.Stop; {
		r, next := c.machine.Decode(c.src, at)
		c.run.step(r)
		if next > c.End && next < len(c.src) && m.isCheckpoint(at, next) {
			entry := int32(failed)
			if next < c.Matched {
				entry = succeeded
			}
			for _, s := range c.run.states() {
				if entry != 0 && !m.note(s, next, len(c.src), entry) {
					return
				}
			}
		}
		at = next
	}
}
