package engine_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar/read/flex"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
	"jmm/token"
)

var read = readtest.Reader(flex.Read)

// bothWays returns a flex spec's machine with a DFA, and without.
func bothWays(t *testing.T, spec string) []*engine.Machine {
	withDFA := read.Compile(t, spec)
	withoutDFA, _ := engine.Compile(withDFA.Grammar, 0)
	return []*engine.Machine{withDFA, withoutDFA}
}

// randomPattern returns a pattern that flex and Go read alike.
func randomPattern(random *rand.Rand, depth int) string {
	if depth == 0 {
		return []string{"a", "a", "b", "c", "é", "[ab]", "[^c]"}[random.IntN(7)]
	}
	x, y := randomPattern(random, depth-1), randomPattern(random, random.IntN(depth))
	return []string{x + y, y + x, "(" + x + "|" + y + ")", "(" + x + ")+", "(" + x + ")*" + y}[random.IntN(5)]
}

type naiveRule struct{ head, tail, whole *regexp.Regexp }

// naiveStep tries every rule on what is left, and then every way to cut the match.
func naiveStep(rules []naiveRule, rest string) (rule automaton.Rule, length int) {
	rule, matched := automaton.NoRule, 0
	for i, r := range rules {
		if n := len(r.whole.FindString(rest)); n > matched {
			rule, matched = automaton.Rule(i), n
		}
	}
	if rule == automaton.NoRule {
		return rule, len(string([]rune(rest)[:1]))
	}
	for at := range rest[:matched] + "." {
		if rules[rule].tail.MatchString(rest[at:matched]) && rules[rule].head.MatchString(rest[:at]) {
			length = at
		}
	}
	return rule, length
}

// The inputs have long runs, so that backing up goes past many checkpoints.
func TestStepsAgreeWithTryingEveryRule(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	recalls := 0
	for range 250 {
		spec := "%%\n"
		var rules []naiveRule
		for range 1 + random.IntN(4) {
			head, tail := randomPattern(random, random.IntN(4)), ""
			if spec += head; random.IntN(3) == 0 {
				tail = randomPattern(random, random.IntN(3))
				spec += "/" + tail
			}
			spec += " return X;\n"
			r := naiveRule{regexp.MustCompile("^" + head + "$"), regexp.MustCompile("^" + tail + "$"),
				regexp.MustCompile("^" + head + tail)}
			r.whole.Longest()
			rules = append(rules, r)
		}
		input := ""
		for range 4 {
			input += strings.Repeat([]string{"a", "b", "ab", "é", "aé", "c"}[random.IntN(6)],
				1+random.IntN(2)*random.IntN(40))
		}
		for _, m := range bothWays(t, spec) {
			for c := m.NewMatcher(input, engine.Context{}); c.Advance(); {
				if rule, length := naiveStep(rules, input[c.Start:]); c.Rule != rule || c.End-c.Start != length {
					t.Fatalf("%son %q, with a DFA %t: got %+v, want rule %d for %d bytes", spec, input, m.DFA != nil,
						c.Match, rule, length)
				}
				if c.Recalled {
					recalls++
				}
			}
		}
	}
	if recalls < 100 {
		t.Errorf("the memo served only %d times", recalls)
	}
}

func TestBackingUpStaysLinear(t *testing.T) {
	const size, mostReadsPerByte = 20_000, 40
	for _, test := range []struct{ rules, unit, end string }{
		{"a*b\na", "a", ""},
		{"(aaa)*b\na", "a", ""},
		{"a*b", "a", ""},
		{"é*b\né", "é", ""},
		{`"/*"([^*]|\*+[^*/])*\*+"/"` + "\n.", "/* ", ""},
		{"a/a*b\nb", "a", "b"},
		{"(a|cc)/a*b\nb", "a", "b"},
	} {
		for _, m := range bothWays(t, "%%\n"+test.rules) {
			if m.DFA == nil && test.end != "" {
				continue // the NFA remembers only failures, so it reads a trailing context each time
			}
			input, reads := strings.Repeat(test.unit, size/len(test.unit))+test.end, 0
			for c := m.NewMatcher(input, engine.Context{}); c.Advance() && reads <= mostReadsPerByte*size; {
				reads += c.Stop - c.Start
			}
			if reads > mostReadsPerByte*size {
				t.Errorf("%q, with a DFA %t: more than %d reads for each byte", test.rules, m.DFA != nil,
					mostReadsPerByte)
			}
		}
	}
}

func TestAGrammarWhoseDFAWouldBlowUpStillScans(t *testing.T) {
	m := read.Compile(t, "%%\n[ab]*a[ab]{40} return FAR;\n[ab] return NEAR;")
	far := "bba" + strings.Repeat("b", 40)
	if got, want := readtest.Tokens(m, far+"b"), fmt.Sprintf("FAR(%s) NEAR(b)", far); m.DFA != nil || got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestScanningAllocatesNothingPerToken(t *testing.T) {
	m := read.Compile(t, "%%\n[a-zé]+ return ID;\n[ \\n]")
	input := strings.Repeat("ab é\n", 1000)
	allocations := testing.AllocsPerRun(5, func() {
		for s := m.NewScanner(input, engine.Options{}); s.Next().Kind != token.EOF; {
		}
	})
	if allocations > 10 {
		t.Errorf("%v allocations", allocations)
	}
}

func TestEOFRepeatsAndFollowsAFinalCtrlZ(t *testing.T) {
	s := read.Compile(t, "%%\na\\r return A;\n\\n").NewScanner("a\r\na\r\x1a", engine.Options{})
	for _, want := range []token.Token{{Kind: 3, Text: "a\r", Line: 1}, {Kind: 3, Text: "a\r", Offset: 3, Line: 2},
		{Offset: 6, Line: 3}, {Offset: 6, Line: 3}} {
		if got := s.Next(); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}
