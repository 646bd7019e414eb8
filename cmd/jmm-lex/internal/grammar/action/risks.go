package action

import (
	"fmt"
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
)

// A risk is something in a spec's code that could change the scan.
type risk struct {
	what string
	at   grammar.Span
}

var (
	inputCalls  = []string{"yyless", "yymore", "unput", "yyunput", "input", "yyinput", "yypushback", "yy_set_bol"}
	bufferCalls = []string{"yyrestart", "yy_switch_to_buffer", "yypush_buffer_state", "yypop_buffer_state"}
)

// noteCode looks through code that is no rule's action for what could change
// the scan. The rules must have been added.
func (r *Rules) noteCode(span grammar.Span) {
	tokens := Tokens(r.Source, span)
	r.noteOuterRisks(tokens)
	for _, s := range statements(tokens) {
		if i := slices.IndexFunc(s.tokens, func(t Token) bool { _, ok := changeOps[t.Text]; return ok }); i >= 0 {
			r.risk(s.tokens[i], s.tokens[i].Text+" outside the rules")
			r.markStates(s.tokens[i:])
		}
	}
}

func (r *Rules) markStates(tokens []Token) {
	for _, t := range tokens {
		if state, ok := r.State(t.Text); ok {
			r.States[state].EnteredByCode = true
		}
	}
}

// noteRisks looks through a rule's action.
func (r *Rules) noteRisks(tokens []Token) {
	if r.inAction == nil {
		r.inAction = map[string]bool{}
	}
	for i, t := range tokens {
		r.inAction[t.Text] = true
		if t.Text == "REJECT" || isCall(tokens, i, inputCalls) || isCall(tokens, i, bufferCalls) {
			r.risk(t, t.Text)
		}
	}
}

// noteOuterRisks looks through functions and macros. It is usual for main to
// choose the buffer, so that counts only in a function that an action calls.
func (r *Rules) noteOuterRisks(tokens []Token) {
	depth, function := 0, ""
	for i, t := range tokens {
		switch {
		case t.Text == "{":
			depth++
		case t.Text == "}":
			depth--
		case t.Text == "REJECT", isCall(tokens, i, inputCalls), isCall(tokens, i, bufferCalls) && r.inAction[function]:
			r.risk(t, t.Text+" outside the rules")
		case depth == 0 && t.Text == "(" && i > 0:
			function = tokens[i-1].Text
		}
	}
}

// isCall reports whether a call of one of some functions starts at an index.
func isCall(tokens []Token, i int, functions []string) bool {
	declares := i > 0 && slices.Contains([]string{"int", "void", "char", "define"}, tokens[i-1].Text)
	return !declares && i+1 < len(tokens) && tokens[i+1].Text == "(" && slices.Contains(functions, tokens[i].Text)
}

func (r *Rules) risk(at Token, what string) { r.risks = append(r.risks, risk{what, at.Span}) }

// Finish adds the one warning that lists all the code that could change the scan.
func (r *Rules) Finish() {
	for _, span := range r.code {
		r.noteCode(span)
	}
	for _, span := range r.endCode {
		for _, t := range Tokens(r.Source, span) {
			if state, ok := r.State(t.Text); ok {
				r.States[state].EndHandledByCode = true
			}
		}
	}
	for i, state := range r.States {
		r.States[i].EndHandledByCode = state.EndHandledByCode || r.reports[state.AtEnd]
	}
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
