package engine

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"jmm/cmd/jmm-lex/internal/grammar"
)

// Assumptions collects what scripts assume during scans, once for each rule.
// Goroutines may share it.
type Assumptions struct {
	mutex  sync.Mutex
	byRule map[grammar.Span]grammar.Problem
}

func (a *Assumptions) add(p grammar.Problem) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.byRule == nil {
		a.byRule = map[grammar.Span]grammar.Problem{}
	}
	// Files are scanned in no fixed order, so the first to come must not be the one that stays.
	if old, ok := a.byRule[p.Span]; !ok || p.Message+p.Hint < old.Message+old.Hint {
		a.byRule[p.Span] = p
	}
}

// Problems returns the warnings, in the order of the grammar.
func (a *Assumptions) Problems() []grammar.Problem {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	return slices.SortedFunc(maps.Values(a.byRule), func(p, q grammar.Problem) int {
		return cmp.Compare(p.Span.Start, q.Span.Start)
	})
}
