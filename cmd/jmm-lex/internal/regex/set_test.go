package regex

import (
	"math/rand/v2"
	"testing"
	"unicode"
)

func TestSetOperationsAgreeWithMembership(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	points := []rune{0, 1, '\n', ' ', '!', ',', '-', '.', '/', '[', '\\', ']', '^', 'ε',
		0xD800, 0xDC00, unicode.MaxRune - 1, unicode.MaxRune}
	draw := func() Set {
		ranges := make([]Range, random.IntN(5))
		for i := range ranges {
			lo := random.IntN(len(points))
			ranges[i] = Range{points[lo], points[min(lo+random.IntN(3), len(points)-1)]}
		}
		return NewSet(ranges...)
	}
	for range 2000 {
		s, u := draw(), draw()
		for _, r := range points {
			inS, inU := s.Contains(r), u.Contains(r)
			if s.Union(u).Contains(r) != (inS || inU) || s.Intersect(u).Contains(r) != (inS && inU) ||
				s.Minus(u).Contains(r) != (inS && !inU) || s.Complement().Contains(r) == inS {
				t.Fatalf("%v and %v disagree about %q", s, u, r)
			}
		}
		if !s.Union(s.Complement()).Equal(All()) || s.Len()+s.Complement().Len() != unicode.MaxRune+1 {
			t.Fatalf("%v and its complement are not everything", s)
		}
		if len(s) > 0 && !s.Contains(s.Example()) {
			t.Fatalf("%v does not hold its example %q", s, s.Example())
		}
		if tree, err := Parse(s.String()); err != nil || !tree.Set.Equal(s) {
			t.Fatalf("%v reads back as %v, %v", s, tree, err)
		}
		back, length, _, err := new(Reader).ParseSymbols(s.Label())
		if err != nil || length != len(s.Label()) || !back.Equal(s) {
			t.Fatalf("the label %s reads back as %v, %v", s.Label(), back, err)
		}
	}
}
