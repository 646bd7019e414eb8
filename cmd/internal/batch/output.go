package batch

import (
	"sync/atomic"

	"jmm/cmd/internal/parallel"
)

// mostPerSlot is how much of one file's output may wait in memory for its turn.
const mostPerSlot = 1 << 20

// output is where the files of a run write, each in its turn.
type output struct {
	streams Streams
	err     error       // the first failed write; only the holder of the turn sets it
	failed  atomic.Bool // err != nil, for the others
}

// slot is the output of one file. Its diagnostics come after its tokens, where
// a person sees them, unless there are very many.
type slot struct {
	q        *output
	job      *parallel.Job
	out, err []byte
}

// Write takes tokens. The file whose turn it is writes straight through.
func (s *slot) Write(p []byte) (int, error) {
	if !s.job.TakeTurn(len(s.out)+len(p) > mostPerSlot) {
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
		s.job.TakeTurn(true)
		s.flush()
	}
}

// rest returns what is still to be written when the file has been scanned.
func (s *slot) rest() parallel.Output {
	const overhead = 128 // so that files with no output count too
	return parallel.Output{Show: s.flush, Size: overhead + cap(s.out) + cap(s.err)}
}

func (s *slot) flush() {
	s.q.write(s.out)
	if len(s.err) > 0 && s.q.err == nil {
		say(s.q.streams.Err, string(s.err))
	}
	s.out, s.err = nil, s.err[:0]
}

func (q *output) write(p []byte) {
	if len(p) > 0 && q.err == nil {
		_, q.err = q.streams.Out.Write(p)
		q.failed.Store(q.err != nil)
	}
}
