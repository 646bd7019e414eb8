package testgen

import (
	"cmp"
	"fmt"
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
)

// Gaps returns a sentence for each rule with a script that a suite does not
// test in full. The inputs come from the automaton, which does not show what a
// script needs: the end of a comment that input() reads, or a name of 32 letters.
func Gaps(m *engine.Machine, suite *Suite) []string {
	type result struct {
		rule   grammar.Span
		action grammar.Action
		kind   grammar.KindID
	}
	g, matched, seen := m.Grammar, map[grammar.Span]bool{}, map[result]bool{}
	for _, f := range suite.Files {
		for c := m.NewMatcher(f.Text, engine.Context{}); c.Advance(); {
			if c.Rule != automaton.NoRule && !c.ByCode {
				span := g.Rules[c.Rule].Span
				matched[span], seen[result{span, c.Action, c.Kind}] = true, true
			}
		}
	}

	var gaps []string
	lines, told := grammar.Lines{Text: g.Source}, map[grammar.Span]bool{}
	for i := range g.Rules {
		r, script := &g.Rules[i], action.ScriptOf(&g.Rules[i])
		if script == nil || told[r.Span] {
			continue
		}
		told[r.Span] = true
		name := fmt.Sprintf("the rule %s, on line %d", r.Name, lines.At(r.Span.Start))
		missing := slices.DeleteFunc(slices.Clone(r.Outcomes()), func(o grammar.Outcome) bool {
			return g.IsError(o.Action, o.Kind) || o.Action == grammar.Stop || seen[result{r.Span, o.Action, o.Kind}]
		})
		kind := slices.IndexFunc(missing, func(o grammar.Outcome) bool {
			return o.Action == grammar.Emit && !isMadeUp(g.Kinds[o.Kind])
		})
		// A script that never ends has no outcome at all.
		if !matched[r.Span] && (len(missing) > 0 || len(r.Outcomes()) == 0) {
			why := cmp.Or(script.Obstacle, "no input was found on which it gives no error")
			gaps = append(gaps, "no test uses "+name+", because "+why)
		} else if kind >= 0 {
			gaps = append(gaps, "no test makes "+name+", yield "+g.Kinds[missing[kind].Kind].Name)
		}
	}
	return gaps
}
