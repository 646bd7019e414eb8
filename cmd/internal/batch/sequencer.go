package batch

import (
	"sync"
	"sync/atomic"
)

// What may wait in memory for its turn. Past that, workers wait for the
// reader of the output, so a slow reader costs time but no memory.
const (
	mostPerSlot = 1 << 20
	mostParked  = 4 << 20
)

// sequencer puts the output of files that are scanned at once in order. The
// file whose turn it is writes straight through. One that ends early is
// parked, so that its worker can go on.
type sequencer struct {
	streams Streams
	err     error       // the first failed write; only the holder of the turn sets it
	failed  atomic.Bool // err != nil, for the others

	mu          sync.Mutex
	turnPassed  *sync.Cond
	turn        int
	parked      map[int]*slot
	parkedBytes int
}

func newSequencer(streams Streams) *sequencer {
	q := &sequencer{streams: streams, parked: map[int]*slot{}}
	q.turnPassed = sync.NewCond(&q.mu)
	return q
}

// slot is the output of one file. Its diagnostics come after its tokens, where
// a person sees them, unless there are very many.
type slot struct {
	q        *sequencer
	index    int
	hasTurn  bool
	out, err []byte
}

func (q *sequencer) slot(index int) *slot { return &slot{q: q, index: index} }

// Write takes tokens.
func (s *slot) Write(p []byte) (int, error) {
	if !s.takeTurn(len(s.out)+len(p) > mostPerSlot) {
		s.out = append(s.out, p...)
		return len(p), nil
	}
	s.q.write(s.out)
	s.out = nil
	s.q.write(p)
	return len(p), s.q.err
}

// say takes a diagnostic.
func (s *slot) say(text string) {
	if s.err = append(s.err, text...); len(s.err) > mostPerSlot {
		s.takeTurn(true)
		s.flush()
	}
}

// takeTurn reports whether it is this file's turn, and can wait until it is.
func (s *slot) takeTurn(wait bool) bool {
	if !s.hasTurn {
		s.q.mu.Lock()
		defer s.q.mu.Unlock()
		for wait && s.q.turn != s.index {
			s.q.turnPassed.Wait()
		}
		s.hasTurn = s.q.turn == s.index
	}
	return s.hasTurn
}

// close parks the slot, or writes it and the parked ones that follow it.
func (s *slot) close() {
	q := s.q
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.turn != s.index && q.parkedBytes+s.size() > mostParked {
		q.turnPassed.Wait()
	}
	q.parked[s.index] = s
	q.parkedBytes += s.size()
	if q.turn != s.index {
		return
	}
	for ; s != nil; s = q.parked[q.turn] {
		delete(q.parked, s.index)
		q.parkedBytes -= s.size()
		q.mu.Unlock()
		s.flush()
		q.mu.Lock()
		q.turn++
	}
	q.turnPassed.Broadcast()
}

func (s *slot) size() int {
	const overhead = 128 // so that files with no output count too
	return overhead + cap(s.out) + cap(s.err)
}

func (s *slot) flush() {
	s.q.write(s.out)
	if len(s.err) > 0 && s.q.err == nil {
		say(s.q.streams.Err, string(s.err))
	}
	s.out, s.err = nil, s.err[:0]
}

func (q *sequencer) write(p []byte) {
	if len(p) > 0 && q.err == nil {
		_, q.err = q.streams.Out.Write(p)
		q.failed.Store(q.err != nil)
	}
}
