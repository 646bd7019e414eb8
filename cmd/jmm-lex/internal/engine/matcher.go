package engine

import (
	"slices"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar"
)

// A Context is what, besides the text, decides the next match. The zero value
// is the context at the start of a file.
type Context struct {
	State   grammar.StateID
	Stack   []grammar.StateID // the states that Push has saved
	MidLine bool              // the last character did not end a line
}

// A Match is one step of a Matcher.
type Match struct {
	// Rule is the winner. If it is NoRule, the step passes over one character.
	Rule automaton.Rule
	// The step takes the text from Start to End. The rule matched as far as
	// Matched, with its trailing context, and the automaton ran as far as Stop.
	Start, End, Matched, Stop int
	// Recalled says that the automaton stopped early, its outcome being known.
	Recalled bool
	// Fault says what went wrong, if anything.
	Fault Fault
}

// A Fault is a way in which a step goes wrong.
type Fault uint8

// The faults.
const (
	NoFault    Fault = iota
	Unmatched        // no rule matches
	Stuck            // rules match only the empty string, and would for ever
	EmptyStack       // the rule pops a state that was never pushed
)

// A Matcher cuts a text into the matches of a grammar's rules, in time that is
// linear in the text.
type Matcher struct {
	Context // of the next step
	Match   // the last step

	// Partial says that the input goes on after the text, so that no rule with
	// AtInputEnd matches.
	Partial bool

	machine *Machine
	src     string
	run     runner
	memo    memo
	tail    tailStarts
	// emptyAt holds, for each state that has had an empty match since the text
	// last advanced, how deep the stack was.
	emptyAt map[grammar.StateID]int
}

// NewMatcher returns a Matcher at the start of src, in a context.
func (m *Machine) NewMatcher(src string, from Context) *Matcher {
	from.Stack = slices.Clone(from.Stack)
	return &Matcher{Context: from, machine: m, src: src, run: m.newRunner()}
}

// Advance takes the next step, and reports false at the end of the text.
func (c *Matcher) Advance() bool {
	if c.End == len(c.src) {
		return false
	}
	c.Start, c.Recalled, c.Fault = c.End, false, NoFault
	if !c.matchQuickly() {
		c.matchCarefully()
	}
	switch {
	case c.Rule == automaton.NoRule:
		c.passOver(Unmatched)
	case c.End == c.Start && c.isStuck():
		c.passOver(Stuck)
	default:
		if changes := c.machine.rules[c.Rule].Changes; changes != nil && !c.Change(changes) {
			c.Fault = EmptyStack
		}
	}
	if c.End > c.Start {
		last := c.src[c.End-1]
		c.MidLine = last != '\n' && (last != '\r' || !c.machine.Grammar.CRStartsLine)
		if c.machine.Grammar.UnicodeLines {
			c.MidLine = !startsUnicodeLine(c.src, c.End)
		}
		c.emptyAt = nil
	}
	return true
}

// startsUnicodeLine reports whether a line starts at an offset, as JFlex sees it.
func startsUnicodeLine(text string, at int) bool {
	switch last, _ := utf8.DecodeLastRuneInString(text[:at]); last {
	case '\n', '\v', '\f', '\u0085', '\u2028', '\u2029':
		return true
	case '\r':
		return at == len(text) || text[at] != '\n'
	}
	return false
}

// matchQuickly finds the usual match: plain ASCII, with little or no backing up.
// It reports false for any other.
func (c *Matcher) matchQuickly() bool {
	table, src, i := c.machine.table, c.src, c.Start
	if table == nil || i < c.memo.horizon {
		return false
	}
	state := uint16(c.machine.Start(c.State, !c.MidLine) + 1)
	winner, end := automaton.NoRule, i
	for {
		row := &table[state]
		// While the state stays the same, no look-up waits for the one before.
		for i < len(src) && row.next[src[i]] == state {
			i++
		}
		if i == len(src) {
			return false
		}
		if row.accept != automaton.NoRule {
			winner, end = row.accept, i
		}
		if state = row.next[src[i]]; state == 0 {
			break
		}
		i++
	}
	if src[i] >= utf8.RuneSelf || src[i] == '\\' || i-end >= minSpacing ||
		winner == automaton.NoRule || c.machine.rules[winner].cut != nil {
		return false
	}
	c.Rule, c.End, c.Matched, c.Stop = winner, end, end, i
	return true
}

// matchCarefully finds any match: it runs the automaton as far as it will go,
// and backs up to the last place where it accepted.
func (c *Matcher) matchCarefully() {
	run, at := c.run, c.Start
	run.begin(startIndex(c.State, !c.MidLine))
	best := outcome{run.accepts(), at}
	for {
		r, next := c.machine.Decode(c.src, at)
		if r == EndOfInput && c.Partial || !run.step(r) {
			break
		}
		if accepted := run.accepts(); accepted != automaton.NoRule {
			best = outcome{accepted, next}
		}
		from := at
		if at = next; r == EndOfInput {
			break
		}
		if at <= c.memo.horizon && c.memo.isCheckpoint(from, at) {
			if known, ok := c.memo.recall(run, at); ok {
				c.Recalled = true
				if known.rule != automaton.NoRule {
					best = known
				}
				break
			}
		}
	}
	c.Rule, c.End, c.Matched, c.Stop = best.rule, best.end, best.end, at
	if c.Rule != automaton.NoRule && c.machine.rules[c.Rule].cut != nil {
		c.End = c.headEnd(c.machine.rules[c.Rule].cut)
	}
	if c.Stop-c.End >= c.memo.spacing() {
		c.remember()
	}
}

func (c *Matcher) passOver(fault Fault) {
	c.Rule, c.Fault = automaton.NoRule, fault
	_, c.End = c.machine.Decode(c.src, c.Start)
}

// isStuck notes an empty match, and reports whether it repeats an earlier one
// with nothing read and nothing popped since.
func (c *Matcher) isStuck() bool {
	if depth, ok := c.emptyAt[c.State]; ok && len(c.Stack) >= depth {
		return true
	}
	if c.emptyAt == nil {
		c.emptyAt = map[grammar.StateID]int{}
	}
	c.emptyAt[c.State] = len(c.Stack)
	return false
}

// Change makes a rule's changes of state. It leaves out a Pop that finds the
// stack empty, and then reports false.
func (c *Context) Change(changes []grammar.Change) bool {
	ok := true
	for _, change := range changes {
		switch top := len(c.Stack) - 1; {
		case change.Op == grammar.Begin:
			c.State = change.To
		case change.Op == grammar.Push:
			c.State, c.Stack = change.To, append(c.Stack, c.State)
		case top >= 0:
			c.State, c.Stack = c.Stack[top], c.Stack[:top]
		default:
			ok = false
		}
	}
	return ok
}
