package codegen

import (
	"fmt"
	"slices"
	"strconv"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/grammar"
)

// A frame is what templates/frame.go.tmpl needs. A scanner gets the code for
// only those features that its grammar uses.
type frame struct {
	Options
	Style, Match string

	Kinds     []kind
	ErrorKind string   // the constant for ERROR, if there is one
	Modes     []string // the constants for the lexical states, if they matter
	Specials  []special
	Endings   []ending

	Escapes, More, Stack, Anchors, CRStartsLine bool
	Empty                                       bool // a match may take no text
	UnicodeLines, KeepsCtrlZ, KeepsMark         bool
	Trailing, Regexps                           bool

	grammar  *grammar.Grammar
	scope    scope
	kindName map[grammar.KindID]string
	outcomes []string // by rule: the constant that match returns for it
	lines    grammar.Lines
}

// A kind is an exported constant. Its name and image are Go strings.
type kind struct{ Constant, Name, Image string }

// A special is a rule that has more to do than yield a token or skip.
type special struct {
	Constant, About string
	GiveBack        string   // the end of its text without its trailing context, or ""
	Head, Tail      string   // regular expressions, as Go strings, if GiveBack needs them
	Changes         []string // statements
	Outcome         string
}

// An ending is the rule for the end of the input in a lexical state.
type ending struct{ Mode, Constant string }

// The outcomes of a match that are not tokens.
const noMatch, skipped, more = "noMatch", "skipped", "more"

// maxOutcomes is how many kinds and special rules the generated Kind can number.
const maxOutcomes = 60_000

func newFrame(g *grammar.Grammar, opts Options) (*frame, error) {
	opts.Grammar = comment(opts.Grammar)
	f := &frame{
		Options: opts, Escapes: g.UnicodeEscapes, CRStartsLine: g.CRStartsLine,
		UnicodeLines: g.UnicodeLines, KeepsCtrlZ: g.KeepsCtrlZ, KeepsMark: g.KeepsMark,
		grammar: g, scope: newScope(), lines: grammar.Lines{Text: g.Source},
	}
	var rules, endRules []*grammar.Rule
	for i := range g.Rules {
		rules = append(rules, &g.Rules[i])
	}
	for _, state := range g.States {
		if state.AtEnd != nil && !slices.Contains(endRules, state.AtEnd) {
			endRules = append(endRules, state.AtEnd)
		}
	}
	all := slices.Concat(rules, endRules)
	if len(all)+len(g.Kinds) > maxOutcomes {
		return nil, fmt.Errorf("a generated scanner may have at most %d rules and kinds", maxOutcomes)
	}
	f.declareKinds(all)
	if len(g.States) > 1 || endRules != nil || slices.ContainsFunc(rules, func(r *grammar.Rule) bool { return len(r.Changes) > 0 }) {
		for _, state := range g.States {
			f.Modes = append(f.Modes, f.scope.declare("in"+exported(state.Name)))
		}
	}

	for _, r := range rules {
		outcome := f.outcomeOf(r)
		if r.Trailing != nil || len(r.Changes) > 0 {
			var err error
			if outcome, err = f.addSpecial(r); err != nil {
				return nil, err
			}
		}
		f.outcomes = append(f.outcomes, outcome)
		f.Anchors = f.Anchors || r.AtLineStart
		f.Empty = f.Empty || (g.EmptyMatches || r.Trailing != nil) && grammar.MatchesEmpty(r.Pattern)
	}
	for _, r := range endRules {
		constant, err := f.addSpecial(r)
		if err != nil {
			return nil, err
		}
		for i, state := range g.States {
			if state.AtEnd == r {
				f.Endings = append(f.Endings, ending{f.Modes[i], constant})
			}
		}
	}
	return f, nil
}

// declareKinds gives a constant to EOF and to each kind that a rule yields.
func (f *frame) declareKinds(rules []*grammar.Rule) {
	ids := []grammar.KindID{grammar.EOF}
	for _, r := range rules {
		if r.Action == grammar.Emit {
			ids = append(ids, r.Kind)
		}
	}
	slices.Sort(ids)
	ids = slices.Compact(ids)

	// A name that suits Go as it is comes before one that is made to.
	f.kindName = map[grammar.KindID]string{}
	for _, asItIs := range []bool{true, false} {
		for _, id := range ids {
			if name := f.grammar.Kinds[id].Name; asItIs == (exported(name) == name) {
				f.kindName[id] = f.scope.declare(exported(name))
			}
		}
	}
	for _, id := range ids {
		k := f.grammar.Kinds[id]
		f.Kinds = append(f.Kinds, kind{f.kindName[id], strconv.Quote(k.Name), strconv.Quote(k.Image)})
		if k.IsError() {
			f.ErrorKind = f.kindName[id]
		}
	}
}

func (f *frame) outcomeOf(r *grammar.Rule) string {
	switch r.Action {
	case grammar.Skip:
		return skipped
	case grammar.More:
		f.More = true
		return more
	default:
		return f.kindName[r.Kind]
	}
}

// accepts returns the constant that match returns for a rule of the automaton.
func (f *frame) accepts(rule automaton.Rule) string {
	if rule == automaton.NoRule {
		return noMatch
	}
	return f.outcomes[rule]
}

func (f *frame) addSpecial(r *grammar.Rule) (constant string, err error) {
	s := special{Constant: fmt.Sprintf("rule%d", len(f.Specials)+1), About: comment(r.Name), Outcome: f.outcomeOf(r)}
	if !r.Span.IsEmpty() {
		s.About = fmt.Sprintf("line %d: %s", f.lines.At(r.Span.Start), s.About)
	}
	for _, change := range r.Changes {
		switch change.Op {
		case grammar.Begin:
			s.Changes = append(s.Changes, "s.mode = "+f.Modes[change.To])
		case grammar.Push:
			s.Changes, f.Stack = append(s.Changes, "s.push("+f.Modes[change.To]+")"), true
		case grammar.Pop:
			s.Changes, f.Stack = append(s.Changes, "s.pop(start)"), true
		}
	}
	if r.Trailing != nil {
		err = s.cutTrailing(r)
		f.Trailing, f.Regexps = true, f.Regexps || s.Head != ""
	}
	f.Specials = append(f.Specials, s)
	return s.Constant, err
}
