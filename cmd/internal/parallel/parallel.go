// Package parallel runs jobs at the same time, and shows their output in the
// order of the jobs, as if they had run one after another.
//
// One job at a time has the turn: the first whose output is not shown yet. Only
// that job may write. A job that ends before its turn is parked, so that its
// worker can go on:
//
//	job:   0      1       2       3        4
//	       shown  running parked  running  not started
//	              ^ the turn: when job 1 ends, its worker shows 1 and then 2
package parallel

import (
	"sync"
	"sync/atomic"
)

// mostParked is how many bytes may wait for their turn. Past that the workers
// wait, so a slow reader of the output costs time but no memory.
const mostParked = 4 << 20

// Job is one call of the work that [Run] was given.
type Job struct {
	Index  int // from 0, in the order of the output
	Worker int // from 0; two jobs with the same Worker never run at once

	queue   *queue
	hasTurn bool
}

// Output is what a job leaves to be shown in its turn.
type Output struct {
	Show func()
	Size int // the bytes that Show holds on to
}

// Run calls work for each of a number of jobs, on a number of goroutines. It
// returns when all output has been shown.
func Run(jobs, workers int, work func(*Job) Output) {
	q := &queue{parked: map[int]Output{}}
	q.turnPassed = sync.NewCond(&q.mu)
	var taken atomic.Int64
	var running sync.WaitGroup
	for worker := range min(jobs, max(1, workers)) {
		running.Go(func() {
			for n := int(taken.Add(1)) - 1; n < jobs; n = int(taken.Add(1)) - 1 {
				q.finish(n, work(&Job{Index: n, Worker: worker, queue: q}))
			}
		})
	}
	running.Wait()
}

// Map returns the result of work for each item. It calls show with each result
// as soon as those before it have been shown.
func Map[Item, Result any](items []Item, workers int, work func(Item) Result, show func(Result)) []Result {
	results := make([]Result, len(items))
	Run(len(items), workers, func(job *Job) Output {
		results[job.Index] = work(items[job.Index])
		return Output{Show: func() { show(results[job.Index]) }}
	})
	return results
}

// TakeTurn reports whether the job may write now. If wait is set, it waits
// until that is so. A job keeps the turn until it ends.
func (j *Job) TakeTurn(wait bool) bool {
	if q := j.queue; !j.hasTurn {
		q.mu.Lock()
		defer q.mu.Unlock()
		for wait && q.turn != j.Index {
			q.turnPassed.Wait()
		}
		j.hasTurn = q.turn == j.Index
	}
	return j.hasTurn
}

type queue struct {
	mu          sync.Mutex
	turnPassed  *sync.Cond
	turn        int
	parked      map[int]Output
	parkedBytes int
}

// finish parks a job's output. If the job has the turn, it shows that output
// and the parked ones that follow it.
func (q *queue) finish(index int, out Output) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for q.turn != index && q.parkedBytes+out.Size > mostParked {
		q.turnPassed.Wait()
	}
	q.parked[index] = out
	q.parkedBytes += out.Size
	if q.turn != index {
		return
	}
	for ready := true; ready; out, ready = q.parked[q.turn] {
		delete(q.parked, q.turn)
		q.parkedBytes -= out.Size
		q.mu.Unlock() // a write may be slow, and the other workers must be able to park
		out.Show()
		q.mu.Lock()
		q.turn++
	}
	q.turnPassed.Broadcast()
}
