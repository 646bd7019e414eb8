package automaton

import (
	"cmp"
	"slices"
)

// A partition divides states into blocks, and splits a block in time
// proportional to the part that is picked out.
type partition struct {
	states  []State // block by block
	index   []int   // by state: its place in states
	blockOf []int   // by state
	blocks  []block
	touched []int // the blocks that split has marked states of
}

// A block is states[start:end], of which the first few may be marked.
type block struct{ start, end, marked int }

// newPartition groups the live states of d by the rule that they accept.
func newPartition(d *DFA, live []bool) *partition {
	p := &partition{index: make([]int, d.Len()), blockOf: slices.Repeat([]int{noBlock}, d.Len())}
	for s := range State(d.Len()) {
		if live[s] {
			p.states = append(p.states, s)
		}
	}
	slices.SortStableFunc(p.states, func(s, t State) int { return cmp.Compare(d.Accept[s], d.Accept[t]) })
	for i, s := range p.states {
		if i == 0 || d.Accept[s] != d.Accept[p.states[i-1]] {
			p.blocks = append(p.blocks, block{start: i})
		}
		last := len(p.blocks) - 1
		p.blocks[last].end = i + 1
		p.index[s], p.blockOf[s] = i, last
	}
	return p
}

func (p *partition) members(b int) []State { return p.states[p.blocks[b].start:p.blocks[b].end] }

// split separates picked, which holds no state twice, from the other states of
// their blocks. The smaller half of each block that splits becomes a new block.
func (p *partition) split(picked []State) {
	p.touched = p.touched[:0]
	for _, s := range picked {
		p.mark(s)
	}
	for _, i := range p.touched {
		b := p.blocks[i]
		small, large := block{start: b.start, end: b.start + b.marked}, block{start: b.start + b.marked, end: b.end}
		if small.end-small.start > large.end-large.start {
			small, large = large, small
		}
		p.blocks[i] = large
		if small.start < small.end {
			for _, s := range p.states[small.start:small.end] {
				p.blockOf[s] = len(p.blocks)
			}
			p.blocks = append(p.blocks, small)
		}
	}
}

// mark swaps s to the front of its block.
func (p *partition) mark(s State) {
	b := &p.blocks[p.blockOf[s]]
	if b.marked == 0 {
		p.touched = append(p.touched, p.blockOf[s])
	}
	from, to := p.index[s], b.start+b.marked
	other := p.states[to]
	p.states[from], p.states[to] = other, s
	p.index[other], p.index[s] = from, to
	b.marked++
}
