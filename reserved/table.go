package reserved

import (
	"encoding/binary"

	"jmm/token"
)

// Lookup returns the kind of a word in dialect d: its own if it is reserved
// there, and IDENTIFIER if not.
func Lookup(word string, d token.Dialect) token.Kind {
	if h := head(word); table[slotOf(h)].head == h { // which rules out most words
		if m, ok := words[word]; ok && d.Has(m.needs) {
			return m.kind
		}
	}
	return token.IDENTIFIER
}

// LookupShort is Lookup for a word of up to seven bytes that is packed into an
// integer, first byte lowest. It takes one multiplication and no branch.
func LookupShort(packed uint64, d token.Dialect) token.Kind {
	s := table[slotOf(packed)]
	if s.head^packed|uint64(s.needs&^d) != 0 {
		s.kind = token.IDENTIFIER
	}
	return s.kind
}

// The table is the map again, laid out so that no two words share a slot. It
// is keyed by a word's head: its first eight bytes, packed.
const (
	headSize = 8
	slotBits = 9 // room for about a hundred words
)

type slot struct {
	head uint64
	meaning
}

var (
	table      [1 << slotBits]slot
	multiplier uint64
)

func slotOf(head uint64) uint64 { return head * multiplier >> (64 - slotBits) }

func head(word string) (packed uint64) {
	if len(word) >= headSize {
		return binary.LittleEndian.Uint64([]byte(word[:headSize]))
	}
	for i := range len(word) {
		packed |= uint64(word[i]) << (8 * i)
	}
	return packed
}

// init tries multipliers until one gives no collision: about one in fifteen does.
func init() {
	const goldenRatio, mostTries = 0x9E3779B97F4A7C15, 1 << 20
	for range mostTries {
		if multiplier = multiplier*goldenRatio + 1; fillTable() {
			return
		}
	}
	panic("reserved: too many words for the table; raise slotBits")
}

func fillTable() bool {
	for i := range table {
		table[i] = slot{meaning: meaning{kind: token.IDENTIFIER}}
	}
	for word, m := range words {
		s := &table[slotOf(head(word))]
		if s.head != 0 && s.head != head(word) {
			return false
		}
		*s = slot{head(word), m}
	}
	return true
}
