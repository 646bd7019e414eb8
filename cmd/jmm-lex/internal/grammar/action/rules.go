// Package action works out what the actions of a flex or JLex spec mean, and adds
// the spec's rules to a grammar. Actions are C, C++ or Java, and are never run.
package action

import (
	"fmt"
	"slices"
	"unicode"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/read/parsekit"
	"jmm/cmd/jmm-lex/internal/regex"
)

// Rules adds rules to a grammar whose states are all declared.
type Rules struct {
	*parsekit.Builder
	zeroEnds      bool
	risks         []risk
	code, endCode []grammar.Span
	reports       map[*grammar.Rule]bool
	inAction      map[string]bool // the words that actions mention
}

// ForC returns Rules for actions in C, where return 0 ends the input.
func ForC(b *parsekit.Builder) *Rules { return &Rules{Builder: b, zeroEnds: true} }

// ForJava returns Rules for actions in Java.
func ForJava(b *parsekit.Builder) *Rules { return &Rules{Builder: b} }

// Add adds a rule that lacks only what its action decides. Spelling is the one
// string that it matches, whatever the case, or "".
func (r *Rules) Add(rule grammar.Rule, spelling string, action grammar.Span) {
	m := r.understand(action, grammar.Symbols(rule.Pattern).Contains('\n'))
	if m.sort == theEnd {
		r.risk(TokenAt(r.Source, action.Start), "an early end of input")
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

// Declare takes code that declares variables, functions and macros.
func (r *Rules) Declare(code grammar.Span) { r.code = append(r.code, code) }

// Start takes statements that run before scanning begins.
func (r *Rules) Start(code grammar.Span) { r.Declare(code) }

// Close takes statements that run at the end of the input, and return no token.
func (r *Rules) Close(code grammar.Span) { r.endCode = append(r.endCode, code) }

// Scans takes a name of the function that returns the next token.
func (r *Rules) Scans(string) {}

// AtEnd returns a rule for the end of the input, to be stored in its states.
func (r *Rules) AtEnd(rule grammar.Rule, action grammar.Span) *grammar.Rule {
	m := r.understand(action, true)
	if m.sort == theEnd {
		m = meaning{}
	}
	r.complete(&rule, m)
	if rule.Action == grammar.Emit {
		r.Spell(rule.Kind, "")
	}
	if r.reports == nil {
		r.reports = map[*grammar.Rule]bool{}
	}
	r.reports[&rule] = slices.ContainsFunc(statements(Tokens(r.Source, action)), func(s statement) bool {
		_, changesState := changeOps[s.tokens[0].Text]
		return !changesState && !slices.Contains([]string{"return", "yyterminate", "break"}, s.tokens[0].Text)
	})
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
