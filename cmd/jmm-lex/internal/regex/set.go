package regex

import (
	"cmp"
	"iter"
	"slices"
	"sort"
	"unicode"
)

// A Range is the code points from Lo to Hi, both included.
type Range struct{ Lo, Hi rune }

// A Set is a set of code points. Its ranges are in order, and no two overlap
// or touch, so equal sets have equal ranges. Sets are never changed once built.
type Set []Range

// NewSet returns the union of ranges, which may come in any order. A range
// whose Lo exceeds its Hi is empty.
func NewSet(ranges ...Range) Set {
	sorted := slices.Clone(ranges)
	slices.SortFunc(sorted, func(a, b Range) int { return cmp.Compare(a.Lo, b.Lo) })
	var set Set
	for _, r := range sorted {
		switch last := len(set) - 1; {
		case r.Lo > r.Hi:
		case last >= 0 && r.Lo <= set[last].Hi+1:
			set[last].Hi = max(set[last].Hi, r.Hi)
		default:
			set = append(set, r)
		}
	}
	return set
}

// SetOf returns the set of the given code points.
func SetOf(symbols ...rune) Set {
	ranges := make([]Range, len(symbols))
	for i, r := range symbols {
		ranges[i] = Range{r, r}
	}
	return NewSet(ranges...)
}

// All returns the set of every code point.
func All() Set { return Set{{0, unicode.MaxRune}} }

// Contains reports whether r is in s.
func (s Set) Contains(r rune) bool {
	i := sort.Search(len(s), func(i int) bool { return s[i].Hi >= r })
	return i < len(s) && s[i].Lo <= r
}

// Len returns the number of code points in s.
func (s Set) Len() int {
	n := 0
	for _, r := range s {
		n += int(r.Hi-r.Lo) + 1
	}
	return n
}

// Runes yields the code points of s in order.
func (s Set) Runes() iter.Seq[rune] {
	return func(yield func(rune) bool) {
		for _, r := range s {
			for symbol := r.Lo; symbol <= r.Hi; symbol++ {
				if !yield(symbol) {
					return
				}
			}
		}
	}
}

// Equal reports whether s and t hold the same code points.
func (s Set) Equal(t Set) bool { return slices.Equal(s, t) }

// Union returns the code points that are in s or t.
func (s Set) Union(t Set) Set { return NewSet(slices.Concat(s, t)...) }

// Intersect returns the code points that are in both s and t.
func (s Set) Intersect(t Set) Set {
	var both Set
	for len(s) > 0 && len(t) > 0 {
		if r := (Range{max(s[0].Lo, t[0].Lo), min(s[0].Hi, t[0].Hi)}); r.Lo <= r.Hi {
			both = append(both, r)
		}
		if s[0].Hi < t[0].Hi {
			s = s[1:]
		} else {
			t = t[1:]
		}
	}
	return both
}

// Minus returns the code points that are in s but not in t.
func (s Set) Minus(t Set) Set { return s.Intersect(t.Complement()) }

// Complement returns the code points that are not in s.
func (s Set) Complement() Set {
	var rest Set
	next := rune(0)
	for _, r := range s {
		if next < r.Lo {
			rest = append(rest, Range{next, r.Lo - 1})
		}
		next = r.Hi + 1
	}
	if next <= unicode.MaxRune {
		rest = append(rest, Range{next, unicode.MaxRune})
	}
	return rest
}

// Example returns the member of s, which must not be empty, that is easiest to
// read and type.
func (s Set) Example() rune {
	for _, liked := range []Range{
		{'a', 'z'}, {'0', '9'}, {'A', 'Z'}, {'!', '~'}, {' ', ' '},
		{0xA1, 0xD7FF}, {1, 0xA0}, {0xE000, unicode.MaxRune},
	} {
		if both := s.Intersect(Set{liked}); len(both) > 0 {
			return both[0].Lo
		}
	}
	return s[0].Lo
}
