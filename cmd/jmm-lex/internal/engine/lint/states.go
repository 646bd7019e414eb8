package lint

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar"
)

func (l *linter) checkStates() {
	g := l.Grammar
	winners := make([][]*grammar.Rule, len(g.States))
	for state := range winners {
		winners[state] = l.winners(grammar.StateID(state))
	}
	entered := l.entered(winners)
	for i, state := range g.States[1:] {
		id := grammar.StateID(i + 1)
		leaves := func(r *grammar.Rule) bool { return r.MaySwitch || changesFrom(r, id) }
		switch {
		case !entered[id]:
			l.warn(state.Span, NeverEntered, "the state "+state.Name+" is never entered", "no rule that can win switches to it")
		case slices.ContainsFunc(winners[id], leaves):
			l.checkUnclosedState(id, winners)
		case state.EnteredByCode: // the code that enters it probably leaves it
		case l.entries[id] != "":
			l.warn(state.Span, NeverLeft, "the state "+state.Name+" is never left",
				"after "+quote(l.entries[id])+" all the rest of the input is scanned in it")
		default:
			l.warn(state.Span, NeverLeft, "the state "+state.Name+" is never left", "")
		}
	}
}

// winners returns the rules that can win in a state.
func (l *linter) winners(state grammar.StateID) []*grammar.Rule {
	var rules []automaton.Rule
	queue := []automaton.State{l.Start(state, false), l.Start(state, true)}
	seen := map[automaton.State]bool{automaton.Dead: true}
	for ; len(queue) > 0; queue = queue[1:] {
		rules = append(rules, l.DFA.Accept[queue[0]])
		for _, to := range l.DFA.Row(queue[0]) {
			if !seen[to] {
				queue, seen[to] = append(queue, to), true
			}
		}
	}
	slices.Sort(rules)
	var winners []*grammar.Rule
	for _, rule := range slices.Compact(rules) {
		if rule != automaton.NoRule {
			winners = append(winners, &l.Grammar.Rules[rule])
		}
	}
	return winners
}

// entered reports, by state, whether the scanner may come to be in it.
func (l *linter) entered(winners [][]*grammar.Rule) []bool {
	entered := make([]bool, len(winners))
	var enter func(grammar.StateID)
	enter = func(state grammar.StateID) {
		if entered[state] {
			return
		}
		entered[state] = true
		rules := winners[state]
		if atEnd := l.Grammar.States[state].AtEnd; atEnd != nil {
			rules = append(slices.Clone(rules), atEnd)
		}
		for _, r := range rules {
			for _, change := range r.Changes {
				if change.Op != grammar.Pop {
					enter(change.To)
				}
			}
		}
	}
	for id, state := range l.Grammar.States {
		if id == int(grammar.Initial) || state.EnteredByCode {
			enter(grammar.StateID(id))
		}
	}
	return entered
}

// changesFrom reports whether a rule may take the scanner out of a state.
func changesFrom(r *grammar.Rule, state grammar.StateID) bool {
	return slices.ContainsFunc(r.Changes, func(c grammar.Change) bool { return c.Op == grammar.Pop || c.To != state })
}
