package automaton

import "slices"

// Minimize returns the smallest DFA that accepts the same strings as d, from
// each start and by the same rules. It uses Hopcroft's algorithm.
//
// States that can never accept become Dead, except that a start is always
// kept. The rest are numbered as by Subset, so two DFAs for one language come
// out alike. Of lists the states of d that each one merges.
func Minimize(d *DFA) *DFA {
	into := incomingMoves(d)
	p := newPartition(d, liveStates(d, into))

	// A block is split by a splitter and a class when only some of its states
	// move into the splitter on that class. Every block serves as a splitter
	// once. That suffices because the new block of a split is the smaller
	// half: splitting by the whole and by one half also splits by the other.
	sources := make([][]State, len(d.Classes))
	var classes []Class
	for splitter := 0; splitter < len(p.blocks); splitter++ {
		classes = classes[:0]
		for _, s := range p.members(splitter) {
			for _, m := range into[s] {
				if len(sources[m.on]) == 0 {
					classes = append(classes, m.on)
				}
				sources[m.on] = append(sources[m.on], m.from)
			}
		}
		for _, class := range classes {
			p.split(sources[class])
			sources[class] = sources[class][:0]
		}
	}
	return merge(d, p.blockOf)
}

type incoming struct {
	from State
	on   Class
}

// incomingMoves returns, by state, the moves that lead to it.
func incomingMoves(d *DFA) [][]incoming {
	counts, total := make([]int, d.Len()), 0
	for _, to := range d.table {
		if to != Dead {
			counts[to]++
			total++
		}
	}
	// One allocation holds all the lists, each with just the room that it needs.
	into, store := make([][]incoming, d.Len()), make([]incoming, total)
	for s, count := range counts {
		into[s], store = store[:0:count], store[count:]
	}
	for from := range State(d.Len()) {
		for class, to := range d.Row(from) {
			if to != Dead {
				into[to] = append(into[to], incoming{from, Class(class)})
			}
		}
	}
	return into
}

// liveStates reports, by state, whether some string leads from it to acceptance.
func liveStates(d *DFA, into [][]incoming) []bool {
	live := make([]bool, d.Len())
	var queue []State
	for s, rule := range d.Accept {
		if rule != NoRule {
			live[s] = true
			queue = append(queue, State(s))
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, m := range into[queue[i]] {
			if !live[m.from] {
				live[m.from] = true
				queue = append(queue, m.from)
			}
		}
	}
	return live
}

// noBlock is the block of a state that can never accept.
const noBlock = -1

// merge returns the DFA that has a state for each block of d's states.
func merge(d *DFA, blockOf []int) *DFA {
	members := make([][]State, d.Len()+1) // by block+1, to make room for noBlock
	for s, block := range blockOf {
		members[block+1] = append(members[block+1], State(s))
	}
	merged := &DFA{Alphabet: d.Alphabet}
	numbers := slices.Repeat([]State{Dead}, len(members))
	stateFor := func(s State) State {
		i := blockOf[s] + 1
		if numbers[i] == Dead {
			numbers[i] = merged.addState(d.Accept[s], members[i])
		}
		return numbers[i]
	}
	for _, start := range d.Starts {
		merged.Starts = append(merged.Starts, stateFor(start))
	}
	for s := State(0); int(s) < merged.Len(); s++ {
		for class, to := range d.Row(merged.Of[s][0]) {
			if to != Dead && blockOf[to] != noBlock {
				next := stateFor(to)
				merged.Row(s)[class] = next
			}
		}
	}
	return merged
}
