package format

import (
	"errors"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/diag"
)

// text returns n in the text form, on one line and without comments.
func text(t *testing.T, n *automaton.NFA) string {
	t.Helper()
	var b strings.Builder
	if err := WriteText(&b, "NFA", n.View()); err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Split(strings.TrimSpace(b.String()), "\n")[1:], "; ")
}

var wellFormed = []struct{ stored, want string }{
	{"start 0\naccept 1\n0 a 1", "start 0; accept 1; 0 a 1"},
	{"# mine\r\n\tq10 b q2 # back\rq2 a q10\n\naccept q10\naccept q2\nstart q2\n", "start q2; accept q2 q10; q2 a q10; q10 b q2"},
	{"start A\naccept\n", "start A; accept"},
	{"start 0\naccept 0\n0 a,ε,eps,(),[0..9],, 0", "start 0; accept 0; 0 a 0; 0 ε 0; 0 ε 0; 0 ε 0; 0 [0-9] 0; 0 , 0"},
	{"start 0\naccept 0\n0 . 0\n0 * 0\n0 # 0\n0 ( 0\n0 e 0", "start 0; accept 0; 0 . 0; 0 * 0; 0 # 0; 0 ( 0; 0 e 0"},
	{"start 0\naccept 0\n0 [ 0\n0 \\\\ 0\n0 [ ] 0\n0 [ a] 0\n0 \\ε 0", `start 0; accept 0; 0 \[ 0; 0 \\ 0; 0 [ ] 0; 0 [ a] 0; 0 \ε 0`},
	{
		`{"moves": [{"from": 7, "on": "ε", "to": 3}, {"from": 7, "on": "", "to": 3}, {"from": 3, "on": "[^\\n]", "to": 3}],
		  "start": 7, "states": [{"id": 7, "of": [1]}, {"id": 3, "accept": true}]}`,
		`start 7; accept 3; 3 [^\n] 3; 7 \ε 3; 7 ε 3`,
	},
	{`{"start": 0, "states": [{"id": 0, "name": "even"}], "moves": []}`, "start even; accept"},
}

func TestRead(t *testing.T) {
	for _, test := range wellFormed {
		n, _, err := Read(test.stored)
		if err != nil {
			t.Errorf("Read(%q): %v", test.stored, err)
		} else if got := text(t, n); got != test.want {
			t.Errorf("Read(%q)\n got %s\nwant %s", test.stored, got, test.want)
		}
	}
}

// A § marks the place of the error.
var malformed = []struct{ stored, reason string }{
	{"§", "has no start"},
	{"§start 0\n0 a 1", "which states accept"},
	{"start§", "needs a state"},
	{"start 0 §1", "one start"},
	{"start 0\nstart §1", "one start"},
	{"accept §q-1", "name is made of"},
	{"accept 1§,2", "no comma"},
	{"accept q1§, q2", "no comma"},
	{"start§: 0", "no colon"},
	{"accept §: 0", "no colon"},
	{"0 a §accept", "cannot be named"},
	{"0§", "a move is"},
	{"0 a§", "a move is"},
	{"0 a 1 §2", "goes on"},
	{"0 §ab 1", "one symbol"},
	{"0 §a, b 1", "one symbol"},
	{"0 §-a-> 1", "one symbol"},
	{`0 §\ 1`, "for a backslash"},
	{"0 §[] 1", "no symbol"},
	{"0 [§z-a] 1", "wrong way round"},
	{"0 §\xff 1", "not UTF-8"},
	{`{"start": 0,§}`, "not JSON"},
	{`§{"start": 0}`, "once each"},
	{`{"start": 0, §"start": 0}`, "once each"},
	{`{"start": §null}`, "id of a state"},
	{`{"states": §"["}`, "a list"},
	{`{"states": [§{"id": 0, "final": true}]}`, "a state is written"},
	{`{"states": [{"id": 0}, §{"id": 0}]}`, "an earlier one"},
	{`{"states": [§{"id": 0, "name": "<b>"}]}`, "name is made of"},
	{`{"moves": [§{"from": 0, "to": 0}]}`, "a move is written"},
	{`{"moves": [§{"from": 0, "on": "ab", "to": 0}]}`, "one character"},
	{`{"start": §1, "states": [{"id": 0}], "moves": []}`, "state 1 is not"},
	{`{"start": 0, "states": [{"id": 0}], "moves": [§{"from": 0, "on": "a", "to": 2}]}`, "state 2 is not"},
}

func TestMalformed(t *testing.T) {
	for _, test := range malformed {
		_, _, err := Read(strings.Replace(test.stored, "§", "", 1))
		got, ok := errors.AsType[*problem.Problem](err)
		if !ok || got.Span.Start != strings.Index(test.stored, "§") || !strings.Contains(got.Message, test.reason) {
			t.Errorf("%q: got %#v, want %q at the mark", test.stored, err, test.reason)
		}
	}
}

func TestWarnings(t *testing.T) {
	// A § marks the place of the one warning, if there is any.
	for stored, want := range map[string]diag.Code{
		"start 0\naccept 1\n0 a,§λ 1\n1 λ 1": Lambda,
		"start 0\naccept 1\n0 [λ] 1":         "",
		"start q0\naccept §Q1\nq0 a q1":      LoneState,
		"start §s\naccept s q1\nq0 a q1":     LoneState,
		"start 0\naccept 0":                  "",
	} {
		_, got, err := Read(strings.Replace(stored, "§", "", 1))
		if err != nil || len(got) != strings.Count(stored, "§") || got != nil && (got[0].Code != want || got[0].Span.Start != strings.Index(stored, "§")) {
			t.Errorf("%q: got %+v and %v, want %q at the mark", stored, got, err, want)
		}
	}
}

// Any text gets an error with a place in it, or an automaton that reads back
// the same from both forms.
func FuzzRead(f *testing.F) {
	for _, test := range wellFormed {
		f.Add(test.stored)
	}
	for _, test := range malformed {
		f.Add(strings.Replace(test.stored, "§", "", 1))
	}
	f.Fuzz(func(t *testing.T, stored string) {
		n, _, err := Read(stored)
		if err != nil {
			if e, ok := errors.AsType[*problem.Problem](err); !ok || e.Span.Start < 0 || e.Span.Start > len(stored) {
				t.Fatalf("the error %#v has no place", err)
			}
			return
		}
		var asText, asJSON strings.Builder
		if err := errors.Join(WriteText(&asText, "NFA", n.View()), WriteJSON(&asJSON, n.View())); err != nil {
			t.Fatal(err)
		}
		for _, written := range []string{asText.String(), asJSON.String()} {
			back, _, err := Read(written)
			if err != nil {
				t.Fatalf("%v in:\n%s", err, written)
			}
			if text(t, back) != text(t, n) {
				t.Fatalf("%s reads back as %s", written, text(t, back))
			}
		}
	})
}
