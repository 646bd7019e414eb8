package format

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/diag"
)

// The codes of warnings.
const (
	Lambda    diag.Code = "lambda"
	LoneState diag.Code = "lone-state"
)

// LambdaAt returns the warning for a λ at an offset. JFLAP and some books write
// it for ε.
func LambdaAt(offset int) problem.Problem {
	return problem.Problem{
		Span: problem.Span{Start: offset, End: offset + len("λ")}, Code: Lambda,
		Message: "λ is a symbol here, not the empty string",
		Hint:    "write ε or () for the empty string, or [λ] for the letter",
	}
}

// A mention is a state's name after start or accept.
type mention struct {
	state  automaton.State
	offset int
}

// warnOfLoneStates warns of a start or accepting state that no move has, as its
// name is probably mistyped.
func (r *textReader) warnOfLoneStates() {
	const most = 10
	if r.moves == 0 {
		return
	}
	known := make([]bool, r.Len())
	for from, moves := range r.Moves {
		for _, m := range moves {
			known[from], known[m.To] = true, true
		}
	}
	for _, m := range r.mentions {
		if name := r.Names[m.state]; !known[m.state] && len(r.warnings) < most {
			known[m.state] = true
			r.warnings = append(r.warnings, problem.Problem{
				Span: problem.Span{Start: m.offset, End: m.offset + len(name)}, Code: LoneState,
				Message: "the state " + name + " is in no move", Hint: "check its spelling; case counts",
			})
		}
	}
	slices.SortFunc(r.warnings, func(a, b problem.Problem) int { return a.Span.Start - b.Span.Start })
}
