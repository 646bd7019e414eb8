package engine

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// A memo keeps scanning linear in time. Without it, backing up can make it
// quadratic. Take the rules a*b and a, and an input of many a's with no b:
//
//	aaaaaaaa    each run reads on to the end, in the hope of a b,
//	a-------    finds none, and backs up to make a token of one a
//	 a------
//	  a-----
//
// But the second run comes to the same places as the first, in the same states of
// the automaton. From the same state and the same place, it must go the same way.
// So the memo notes how a long run turned out, and a later run stops as soon as
// it meets the track of that one. The idea is from Reps, "Maximal-munch"
// tokenization in linear time (1998).
//
// To save memory, only checkpoints are noted: one place in every 16 bytes. A run
// then reads at most 16 bytes too many. If the memo still outgrows its budget, it
// thins out: it starts again, with the checkpoints twice as far apart.
type memo struct {
	horizon   int // nothing is noted beyond this offset
	doublings int // how often the memo has thinned out
	size      int // how many bytes it takes
	budget    int // how many it may take

	// fails has, for each state, a bit for each checkpoint. The bit is set if a
	// run that is in that state at that checkpoint never accepts again.
	fails map[automaton.State][]byte

	// Text is also read twice when it is trailing context, as with a/a*b. Those
	// runs do accept again, so the memo must say where, and with which rule.
	// succeeds[state][checkpoint] is 0 if that is not known, and otherwise
	// 1 plus an index of outcomes.
	succeeds map[automaton.State][]int32
	outcomes []outcome
}

// minSpacing is how many bytes lie between checkpoints at first. It is a power of two.
const minSpacing = 16

// newMemo returns the memo for a text of some length.
func newMemo(length int) memo { return memo{budget: 16<<20 + length/4} }

// An outcome is the last place where a run accepts, and the rule.
type outcome struct {
	rule automaton.Rule
	end  int
}

func (m *memo) spacing() int { return minSpacing << m.doublings }

// isCheckpoint reports whether the character from start to end reaches or crosses
// a multiple of the spacing. The checkpoint is then at its end. With a spacing of
// 16, that is so for 15-16 and for 30-33, but not for 16-17.
func (m *memo) isCheckpoint(start, end int) bool { return start/m.spacing() != end/m.spacing() }

// recall returns how a run turns out after a checkpoint, if that is known. If
// not, it still drops those of the run's states that are known to fail. A DFA
// is in one state at a time, but an NFA is in many, and fails when all of them do.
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
	// Only a DFA's successes are noted, so there is just one state to look up.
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
	// All the checkpoints of one run share its outcome, which is stored once.
	if len(m.outcomes) == 0 || m.outcomes[len(m.outcomes)-1] != result {
		m.outcomes, m.size = append(m.outcomes, result), m.size+outcomeSize
	}
	m.succeeds[s][at/m.spacing()] = int32(len(m.outcomes))
}

// remember runs over the last step again, and notes how it turned out at each
// checkpoint that later steps will pass:
//
//	Start       End                 Matched              Stop
//	| the token | trailing context  | read in vain       |
//	  not noted   noted as success    noted as failure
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
			if m.size > m.budget {
				*m = memo{doublings: m.doublings + 1, budget: m.budget} // thin out
				return
			}
		}
	}
}
