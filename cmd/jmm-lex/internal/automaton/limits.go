package automaton

import "fmt"

const (
	// MaxNFAStates bounds an expression once its repetitions and definitions
	// are written out. An NFA of this size takes about 50 MB.
	MaxNFAStates = 500_000

	// DefaultMaxStates bounds a DFA, which can be exponentially larger than
	// its NFA.
	DefaultMaxStates = 100_000

	// A DFA with few states can still be huge, if they stand for large sets or
	// move on thousands of different symbols. So each state allowed also
	// allows this many stored numbers (100 MB in all, by default) and this
	// many visits to NFA states (a second or two).
	cellsPerState  = 250
	visitsPerState = 2000
)

// A LimitError says that a construction was given up because of its size.
type LimitError struct {
	Reason string
	// Raisable says that a higher limit on DFA states might let it finish.
	Raisable bool
}

func (e *LimitError) Error() string { return e.Reason }

// A budget is what one construction of a DFA may still spend.
type budget struct {
	maxStates     int
	cells, visits int64
}

func newBudget(maxStates int) *budget {
	scale := int64(min(max(maxStates, DefaultMaxStates), 1<<31-1))
	return &budget{maxStates: maxStates, cells: scale * cellsPerState, visits: scale * visitsPerState}
}

// check returns a LimitError if a DFA that has come to this many states is
// over the budget.
func (b *budget) check(states int) error {
	switch {
	case states > b.maxStates:
		return &LimitError{fmt.Sprintf("the DFA has more than %d states", b.maxStates), true}
	case b.cells < 0 || b.visits < 0:
		return &LimitError{
			"the DFA is too large: its states stand for too many NFA states, or read too many different symbols", true,
		}
	}
	return nil
}
