package format

import (
	"cmp"
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
	"jmm/diag"
)

// The codes of warnings.
const (
	LoneState        diag.Code = "lone-state"         // a state that is in no transition
	UnreachableState diag.Code = "unreachable-state"  // no path leads to it from the start
	SimilarStates    diag.Code = "similar-states"     // Q1 beside q1
	Undeclared       diag.Code = "undeclared"         // not on the line that lists the states or the symbols
	NoAcceptingState diag.Code = "no-accepting-state" // in a JFLAP file
	CommaInClass     diag.Code = "comma-in-class"     // [a,b]
	LongLabel        diag.Code = "long-label"         // 0,1 on one transition of a JFLAP file
)

// maxWarnings is about a screenful.
const maxWarnings = 10

// warn adds a warning, unless the same has been said or much has.
func (d *draft) warn(w problem.Problem) {
	same := func(old problem.Problem) bool { return old.Message == w.Message }
	if len(d.warnings) < maxWarnings && !slices.ContainsFunc(d.warnings, same) {
		d.warnings = append(d.warnings, w)
	}
}

// warnOfState warns of a state, at the place where it first came up.
func (d *draft) warnOfState(s automaton.State, code diag.Code, message, hint string) {
	message = "the state " + d.Names[s] + " " + message
	d.warn(problem.Problem{Span: d.places[s], Code: code, Message: message, Hint: hint})
}

// warnOfSlips warns of states that play no part, which a mistyped name causes.
func (d *draft) warnOfSlips() {
	entered, twin := make([]bool, d.Len()), map[string]automaton.State{}
	for from, moves := range d.Moves {
		for _, m := range moves {
			entered[m.To] = entered[m.To] || int(m.To) != from
		}
	}
	const usualHint = "look for a missing transition or a mistyped name"
	spelling := slices.Repeat([]string{usualHint}, d.Len())
	for s := range automaton.State(d.Len()) {
		lower := strings.ToLower(d.Names[s])
		if other, ok := twin[lower]; ok {
			spelling[s] = d.Names[other] + " and " + d.Names[s] + " are different states, because capital letters count"
			spelling[other] = spelling[s]
		}
		twin[lower] = s
	}
	isLone := func(s automaton.State) bool { return d.transitions > 0 && !entered[s] && d.Moves[s] == nil }

	// One slip cuts off many states. Only the first of them gets a warning: a
	// state that nothing leads to, or else any state of a cycle.
	reached, start := make([]bool, d.Len()), d.Starts[0]
	d.Reach(start, reached)
	before := len(d.warnings)
	if isLone(start) {
		d.warnOfState(start, LoneState, "is in no transition", spelling[start])
	}
	for _, inCycles := range []bool{false, true} {
		for s := range automaton.State(d.Len()) {
			if reached[s] || entered[s] && !inCycles {
				continue
			}
			if d.Reach(s, reached); isLone(s) {
				d.warnOfState(s, LoneState, "is in no transition", spelling[s])
			} else if !isLone(start) {
				d.warnOfState(s, UnreachableState, "cannot be reached from the start", spelling[s])
			}
		}
	}
	// With q0 a Q1 for q0 a q1, q1 may still be reached in another way.
	for s := range automaton.State(d.Len()) {
		isDeadEnd := d.Moves[s] == nil && d.Accept[s] == automaton.NoRule
		if isDeadEnd && len(d.warnings) == before && spelling[s] != usualHint {
			d.warnOfState(s, SimilarStates, "has no transition and does not accept", spelling[s])
		}
	}
	slices.SortStableFunc(d.warnings, func(a, b problem.Problem) int { return a.Span.Start - b.Span.Start })
}

// warnOfUndeclared warns of the states that came up after the first so many.
func (r *typedReader) warnOfUndeclared(declared int) {
	message := "is not on the line that lists the states"
	if r.isTable {
		message = "has no row in the table"
	}
	for s := automaton.State(declared); int(s) < r.Len(); s++ {
		r.warnOfState(s, Undeclared, message, "check its spelling; capital letters count")
	}
}

var listInClass = lazy(`^\[\w(?:-\w)?(?:, ?\w(?:-\w)?)+\]$`)

// warnOfLabels warns of symbols that were probably meant as ε, or are mistyped.
func (r *typedReader) warnOfLabels() {
	standIn := r.standInForEpsilon()
	for _, t := range r.found {
		for _, l := range t.on {
			warn := func(code diag.Code, message, hint string) {
				r.warn(problem.Problem{Span: l.span(), Code: code, Message: message, Hint: hint})
			}
			switch symbol, single := onlyRune(l.text); {
			case l.symbols == nil || len(r.warnings) == maxWarnings:
			case single && (regex.IsLambda(symbol) || regex.LooksLikeEpsilon(symbol)):
				r.warn(regex.NotEpsilon(l.offset, symbol))
			case (l.text == standIn || l.text == "→") && !r.alphabet.Contains(symbol):
				warn(diag.LookAlike, l.text+" is a symbol here, not the empty string",
					"for the empty string write ε or eps; for the symbol write "+l.symbols.Class())
			case l.symbols.Contains(',') && listInClass().MatchString(l.text):
				warn(CommaInClass, "inside [ ], a comma is one of the symbols", "write a,b or [ab]")
			case r.alphabet != nil && len(l.symbols.Minus(r.alphabet)) > 0:
				warn(Undeclared, l.text+" is not in the alphabet",
					"add it to the line that lists the symbols; for the empty string write ε or eps")
			}
		}
	}
}

// standInForEpsilon returns the character, such as e or $, that someone who
// could not type ε seems to have used, or "". It gives itself away when all the
// other symbols are a, b, c, 0 or 1, and no transition is on ε.
func (r *typedReader) standInForEpsilon() string {
	usual, hasUsual, standIn := regex.SetOf('a', 'b', 'c', '0', '1'), false, ""
	for _, t := range r.found {
		for _, l := range t.on {
			switch {
			case len(l.text) == 1 && strings.ContainsAny(l.text, "eE$&^_-") && cmp.Or(standIn, l.text) == l.text:
				standIn = l.text
			case l.symbols == nil || len(l.symbols.Minus(usual)) > 0:
				return ""
			default:
				hasUsual = true
			}
		}
	}
	if !hasUsual {
		return ""
	}
	return standIn
}
