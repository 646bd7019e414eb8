package flex

import (
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/regex"
)

// flex reads bytes, and we read characters. Specs admit UTF-8 in two ways, and
// both carry over: a class of all the bytes beyond ASCII, and the bytes of an
// encoding one after another, as in [\xC2-\xDF][\x80-\xBF]. Any other byte
// beyond ASCII stands for its character in Latin-1, with a warning.

var (
	highBytes     = regex.Set{{Lo: 0x80, Hi: 0xFF}}
	continuations = regex.Set{{Lo: 0x80, Hi: 0xBF}}
	utf8Bytes     = continuations.Union(regex.Set{{Lo: 0xC2, Hi: 0xF4}})
)

// A byteTracker holds the symbols that were written as bytes beyond ASCII and
// have not become part of a character, with their places.
type byteTracker map[*regex.Node]grammar.Span

// node returns the symbol for a set that was read from an offset on.
func (p *parser) node(set regex.Set, hasBytes bool, start int) *regex.Node {
	n := regex.Symbol(set)
	if hasBytes && len(set) > 0 {
		p.bytes[n] = p.Since(start)
	}
	return n
}

// concat is regex.Concat, but makes one symbol of the bytes of a character.
func (t byteTracker) concat(parts []*regex.Node) *regex.Node {
	if len(t) == 0 {
		return regex.Concat(parts...)
	}
	var joined []*regex.Node
	for len(parts) > 0 {
		sets, used := t.encoding(parts)
		if sets == nil {
			joined, parts = append(joined, parts[0]), parts[1:]
			continue
		}
		for _, part := range parts[:used] {
			delete(t, part)
			if part.Op == regex.OpRepeat {
				delete(t, part.Subs[0])
			}
		}
		joined, parts = append(joined, regex.Symbol(decode(sets))), parts[used:]
	}
	return regex.Concat(joined...)
}

// encoding returns the choices for each byte of the character with which parts
// start, and how many parts those are. It returns nil if they start with none.
func (t byteTracker) encoding(parts []*regex.Node) (sets []regex.Set, used int) {
	length := 0
	for i, leads := range []regex.Range{{Lo: 0xC0, Hi: 0xDF}, {Lo: 0xE0, Hi: 0xEF}, {Lo: 0xF0, Hi: 0xF7}} {
		if t.isWithin(parts[0], regex.Set{leads}) {
			length = i + 2
		}
	}
	sets = []regex.Set{parts[0].Set}
	for used = 1; used < len(parts) && len(sets) < length; used++ {
		part, count := parts[used], 1
		if part.Op == regex.OpRepeat && part.Min == part.Max && part.Max < utf8.UTFMax {
			part, count = part.Subs[0], part.Max
		}
		if !t.isWithin(part, continuations) {
			break
		}
		for range count {
			sets = append(sets, part.Set)
		}
	}
	if len(sets) != length {
		return nil, 0
	}
	return sets, used
}

func (t byteTracker) isWithin(n *regex.Node, set regex.Set) bool {
	_, ok := t[n]
	return ok && len(n.Set.Minus(set)) == 0
}

// decode returns the characters whose UTF-8 has a byte of each of sets in turn.
func decode(sets []regex.Set) regex.Set {
	// Each byte but the first adds six bits.
	const bits, mask = 6, 1<<6 - 1
	leadMask := rune(0x7F) >> len(sets)
	var ranges []regex.Range
	for _, lead := range sets[0] {
		ranges = append(ranges, regex.Range{Lo: lead.Lo & leadMask, Hi: lead.Hi & leadMask})
	}
	for _, set := range sets[1:] {
		var longer []regex.Range
		for _, r := range ranges {
			for prefix := r.Lo; prefix <= r.Hi; prefix++ {
				for _, next := range set {
					longer = append(longer,
						regex.Range{Lo: prefix<<bits | next.Lo&mask, Hi: prefix<<bits | next.Hi&mask})
				}
			}
		}
		ranges = regex.NewSet(longer...)
	}
	shortest := []rune{2: 0x80, 3: 0x800, 4: 0x10000}[len(sets)]
	return regex.Set(ranges).Intersect(regex.Set{{Lo: shortest, Hi: utf8.MaxRune}})
}

// warnOfBytes warns of the first byte that did not become part of a character.
func (p *parser) warnOfBytes() {
	var first grammar.Span
	for _, at := range p.bytes {
		if first.IsEmpty() || at.Start < first.Start {
			first = at
		}
	}
	if !first.IsEmpty() {
		p.Warn(first, grammar.RawBytes,
			"bytes beyond ASCII that do not spell out UTF-8 are taken as Latin-1 characters",
			`the input is read as characters; [\x80-\xff] matches any that is not ASCII`)
	}
}
