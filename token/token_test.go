package token

import "testing"

func TestEveryKindHasItsOwnName(t *testing.T) {
	seen := map[string]bool{}
	for _, k := range Kinds() {
		if kinds[k].name == "" || seen[k.String()] {
			t.Errorf("kind %d is called %q", k, kinds[k].name)
		}
		seen[k.String()] = true
	}
}

func TestDialectsReadBack(t *testing.T) {
	for want, name := range map[Dialect]string{JMM: "j--", Java: "java", Radix: "radix", Comments | Doubles: "comments,doubles"} {
		if got, err := ParseDialect(name); got != want || err != nil || want.String() != name {
			t.Errorf("%s reads as %s, %v; %d is written %s", name, got, err, want, want)
		}
	}
}

func TestLocatorInAnyOrder(t *testing.T) {
	const src = "a\t🐢\r\nb\r\xffc\n"
	want := []Position{{0, 1, 1}, {2, 1, 3}, {6, 1, 4}, {7, 1, 5}, {8, 2, 1}, {10, 3, 1}, {11, 3, 2}, {13, 4, 1}}
	for _, first := range want {
		for _, second := range want {
			l := NewLocator(src)
			if a, b := l.Position(first.Offset), l.Position(second.Offset); a != first || b != second {
				t.Errorf("got %v then %v, want %v then %v", a, b, first, second)
			}
		}
	}
}
