package format

import (
	"math/cmplx"
	"testing"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

func nfaOf(t *testing.T, expression string) *automaton.NFA {
	t.Helper()
	tree, err := regex.Parse(expression)
	if err != nil {
		t.Fatal(err)
	}
	n, err := automaton.Thompson(tree)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// These are the book's examples and exercises. The last is folded into two bands.
func TestNothingIsDrawnOverAState(t *testing.T) {
	for _, expression := range []string{
		"(a|b)a*b", "(a|b)*baa", "a(cat|cow)*", "(a|bc*)a*", "(a*|b*)*", "((aa)*(ab)*(ba)*(bb)*)*",
	} {
		n := nfaOf(t, expression)
		d, err := automaton.Subset(n, 100)
		if err != nil {
			t.Fatal(err)
		}
		complete, dead, err := automaton.Complete(automaton.Minimize(d), nil, 100)
		if err != nil {
			t.Fatal(err)
		}
		minimal := complete.View()
		minimal.MarkDead(dead)
		for _, v := range []automaton.View{n.View(), d.View(), minimal} {
			checkDrawing(t, expression, v)
		}
	}
}

func checkDrawing(t *testing.T, name string, v automaton.View) {
	t.Helper()
	d, err := layOutPlainly(v)
	if err != nil {
		t.Fatal(err)
	}
	for s, centre := range d.states {
		for other, p := range d.states[:s] {
			if cmplx.Abs(p-centre) < 3*d.radius {
				t.Errorf("%s: the states %d and %d are too close", name, other, s)
			}
		}
		for _, c := range d.curves {
			for at := 0.0; at < 1 && c.from != c.to && int(c.from) != s && int(c.to) != s; at += 0.01 {
				if cmplx.Abs(d.along(c, at)-centre) < d.radius {
					t.Fatalf("%s: the arrow from %d to %d crosses the state %d", name, c.from, c.to, s)
				}
			}
		}
	}
}

// The state after a digit has states above and below it, and arrows to its left and right.
func TestALoopKeepsOffOtherArrows(t *testing.T) {
	dfa, err := automaton.Subset(nfaOf(t, `[a-z]+|[0-9]+\.[0-9]*|#`), 100)
	if err != nil {
		t.Fatal(err)
	}
	d, err := layOutPlainly(automaton.Minimize(dfa).View())
	if err != nil {
		t.Fatal(err)
	}
	for _, loop := range d.curves {
		for _, c := range d.curves {
			heading := cmplx.Phase(d.states[c.to] - d.states[c.from])
			if loop.from == loop.to && c.from == loop.from && c.to != c.from && heading == cmplx.Phase(loop.loop.unit) {
				t.Errorf("the loop of %d lies on the arrow to %d", c.from, c.to)
			}
		}
	}
}

func TestTeXObeysNoText(t *testing.T) {
	for text, want := range map[string]string{
		"q12":  `$q_{12}$`,
		`\bye`: `{\ttfamily\char92}bye`,
		"éλ…":  `é$\lambda$\dots{}`,
		"漢":    `{\ttfamily\char92}u{\ttfamily\char123}6F22{\ttfamily\char125}`,
	} {
		if got := texName(text); got != want {
			t.Errorf("%s is written %s, want %s", text, got, want)
		}
	}
}

func TestSmallMarksAreVisibleInATree(t *testing.T) {
	for expression, want := range map[string]string{`\.`: "[.]", "_": "[_]", ".": `[^\n]`, `\*`: `\*`, "ab": "·"} {
		if tree, err := regex.Parse(expression); err != nil || treeLabel(tree) != want {
			t.Errorf("%s is shown as %s, %v; want %s", expression, treeLabel(tree), err, want)
		}
	}
}
