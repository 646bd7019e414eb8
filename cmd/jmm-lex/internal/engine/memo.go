package engine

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
	size      int // in bytes

	// fails has a bit for each checkpoint after which a state never accepts.
	fails map[automaton.State][]byte
	// Within trailing context a state goes on to accept. Then succeeds has, for
	// the checkpoint, 1 plus an index of outcomes.
	succeeds map[automaton.State][]int32
	outcomes []outcome
}

const minSpacing = 16

// budget is how many bytes the memo may take for a text of some length.
func budget(length int) int { return 16<<20 + length/4 }

// An outcome is the last place where a run accepts, and the rule.
type outcome struct {
	rule automaton.Rule
	end  int
}

func (m *memo) spacing() int { return minSpacing << m.doublings }

// isCheckpoint reports whether there is one at the end of a character.
func (m *memo) isCheckpoint(start, end int) bool { return start^end >= m.spacing() }

// recall returns how a run turns out after a checkpoint, if that is known. If
// not, it still drops those of the run's states that are known to fail.
func (m *memo) recall(run runner, at int) (known outcome, ok bool) {
	checkpoint := at / m.spacing()
	states := slices.DeleteFunc(run.states(), func(s automaton.State) bool {
		bits := m.fails[s]
		return bits != nil && bits[checkpoint/8]&(1<<(checkpoint%8)) != 0
	})
	run.keep(states)
	if len(states) == 0 {
		return outcome{rule: automaton.NoRule}, true
	}
	if entries := m.succeeds[states[0]]; entries != nil && entries[checkpoint] > 0 {
		return m.outcomes[entries[checkpoint]-1], true
	}
	return outcome{}, false
}

func (m *memo) noteFailure(s automaton.State, at, length int) {
	if m.fails[s] == nil {
		m.fails[s] = make([]byte, length/m.spacing()/8+1)
		m.size += len(m.fails[s])
	}
	checkpoint := at / m.spacing()
	m.fails[s][checkpoint/8] |= 1 << (checkpoint % 8)
}

func (m *memo) noteSuccess(s automaton.State, at, length int, result outcome) {
	const entrySize, outcomeSize = 4, 32 // the latter with the slack of a slice that grows
	if m.succeeds[s] == nil {
		m.succeeds[s] = make([]int32, length/m.spacing()+1)
		m.size += entrySize * len(m.succeeds[s])
	}
	if len(m.outcomes) == 0 || m.outcomes[len(m.outcomes)-1] != result {
		m.outcomes, m.size = append(m.outcomes, result), m.size+outcomeSize
	}
	m.succeeds[s][at/m.spacing()] = int32(len(m.outcomes))
}

// remember runs over the last step again, and notes how it turned out at each
// checkpoint that later steps will pass.
func (c *Matcher) remember() {
	m, length := &c.memo, len(c.src)
	if m.fails == nil {
		m.fails, m.succeeds = map[automaton.State][]byte{}, map[automaton.State][]int32{}
	}
	c.run.begin(startIndex(c.State, !c.MidLine))
	var r rune
	var next int
	for at := c.Start; at < c.Stop; at = next {
		r, next = c.machine.Decode(c.src, at)
		c.run.step(r)
		if next <= c.End || next == length || !m.isCheckpoint(at, next) {
			continue
		}
		m.horizon = max(m.horizon, next)
		for _, s := range c.run.states() {
			if next >= c.Matched {
				m.noteFailure(s, next, length)
			} else if c.machine.DFA != nil { // of the NFA's states, only some succeed
				m.noteSuccess(s, next, length, outcome{c.Rule, c.Matched})
			}
			if m.size > budget(length) {
				*m = memo{doublings: m.doublings + 1}
				return
			}
		}
	}
}
