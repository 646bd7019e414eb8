// Package action works out what the actions of a flex or JLex spec mean, and adds
// the spec's rules to a grammar. Actions are C, C++ or Java, and are never run.
package action

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"jmm/cmd/jmm-lex/internal/code"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/regex"
)

// Rules adds rules to a grammar whose states are all declared.
type Rules struct {
	*grammar.Builder
	zeroEnds bool
	risks    []risk
}

// A risk is something in an action that could change the scan.
type risk struct {
	what string
	at   grammar.Span
}

// ForC returns Rules for actions in C, where return 0 ends the input.
func ForC(b *grammar.Builder) *Rules { return &Rules{Builder: b, zeroEnds: true} }

// ForJava returns Rules for actions in Java.
func ForJava(b *grammar.Builder) *Rules { return &Rules{Builder: b} }

// Add adds a rule that lacks only what its action decides. Spelling is the one
// string that it matches, whatever the case, or "".
func (r *Rules) Add(rule grammar.Rule, spelling string, action grammar.Span) {
	m := r.understand(action, grammar.Symbols(rule.Pattern).Contains('\n'))
	if m.sort == theEnd {
		r.risk(code.At(r.Source, action.Start), "an early end of input")
		m.sort = unknown
	}
	if m.sort == firstChar {
		rule.Changes, rule.MaySwitch = m.changes, m.maySwitch
		if rule.Pattern = r.addByFirstChar(rule); rule.Pattern == nil {
			return
		}
	}
	r.complete(&rule, m)
	if rule.Action == grammar.Emit {
		r.Spell(rule.Kind, spelling)
	}
	r.Builder.Add(rule)
}

// addByFirstChar adds a copy of rule for each ASCII character with which it can
// start. It returns the pattern for its other matches, or nil.
func (r *Rules) addByFirstChar(rule grammar.Rule) (rest *regex.Node) {
	whole, ascii := rule.Pattern, regex.Set{{Lo: 0, Hi: unicode.MaxASCII}}
	for _, chars := range grammar.Symbols(whole).Intersect(ascii) {
		for c := chars.Lo; c <= chars.Hi; c++ {
			if rule.Pattern = grammar.StartingWith(whole, regex.SetOf(c)); rule.Pattern != nil {
				rule.Kind = r.Kind(charName(c), rule.Span)
				r.Spell(rule.Kind, grammar.Spelling(rule.Pattern))
				r.Builder.Add(rule)
			}
		}
	}
	return grammar.StartingWith(whole, ascii.Complement())
}

// AtEnd returns an <<EOF>> rule, completed by its action.
func (r *Rules) AtEnd(rule grammar.Rule, action grammar.Span) *grammar.Rule {
	m := r.understand(action, true)
	if m.sort == theEnd {
		m = meaning{}
	}
	r.complete(&rule, m)
	if rule.Action == grammar.Emit {
		r.Spell(rule.Kind, "")
	}
	return &rule
}

func (r *Rules) complete(rule *grammar.Rule, m meaning) {
	rule.Changes, rule.MaySwitch = m.changes, m.maySwitch
	switch m.sort {
	case nothing:
		rule.Action, rule.Kind = grammar.Skip, grammar.Skipped
	case named:
		rule.Kind = r.Kind(m.name, rule.Span)
	default:
		rule.Kind, rule.Opaque = r.Kind(fmt.Sprintf("LINE_%d", r.Lines.At(rule.Span.Start)), rule.Span), true
	}
}

// NoteCode looks through code that is no rule's action for changes of state.
func (r *Rules) NoteCode(span grammar.Span) {
	for _, s := range statements(code.Tokens(r.Source, span)) {
		if i := slices.IndexFunc(s.tokens, func(t code.Token) bool { _, ok := changeOps[t.Text]; return ok }); i >= 0 {
			r.risk(s.tokens[i], s.tokens[i].Text+" outside the rules")
			r.markStates(s.tokens[i:])
		}
	}
}

func (r *Rules) markStates(tokens []code.Token) {
	for _, t := range tokens {
		if state, ok := r.State(t.Text); ok {
			r.States[state].EnteredByCode = true
		}
	}
}

func (r *Rules) noteRisks(tokens []code.Token) {
	calls := []string{
		"yyless", "yymore", "unput", "yyunput", "input", "yyinput", "yypushback", "yy_set_bol",
		"yyrestart", "yy_switch_to_buffer", "yypush_buffer_state", "yypop_buffer_state",
	}
	for i, t := range tokens {
		isCall := i+1 < len(tokens) && tokens[i+1].Text == "("
		if t.Text == "REJECT" || isCall && slices.Contains(calls, t.Text) {
			r.risk(t, t.Text)
		}
	}
}

func (r *Rules) risk(at code.Token, what string) { r.risks = append(r.risks, risk{what, at.Span}) }

// Finish adds the one warning that lists all the code that could change the scan.
func (r *Rules) Finish() {
	if r.risks == nil {
		return
	}
	slices.SortStableFunc(r.risks, func(a, b risk) int { return a.at.Start - b.at.Start })
	var order []string
	lines := map[string][]string{}
	for _, risk := range r.risks {
		if lines[risk.what] == nil {
			order = append(order, risk.what)
		}
		lines[risk.what] = append(lines[risk.what], fmt.Sprint(r.Lines.At(risk.at.Start)))
	}
	for i, what := range order {
		label, numbers := "line", slices.Compact(lines[what])
		if len(numbers) > 1 {
			label = "lines"
		}
		order[i] = fmt.Sprintf("%s (%s %s)", what, label, strings.Join(numbers, ", "))
	}
	r.Warn(r.risks[0].at, grammar.IgnoredAction, "actions are not run, and these could change the scan: "+strings.Join(order, ", "), "")
}
