package homework

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/operand"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
)

// Table returns a heading, and a row for each verdict.
func Table(verdicts []Verdict) string {
	lines := []string{"answer\tstates\tdeterministic\tcomplete\tminimal\tverdict"}
	for _, v := range verdicts {
		facts := []string{"-", "-", "-", "-"}
		if v.States > 0 {
			facts = []string{strconv.Itoa(v.States)}
			for _, property := range allProperties {
				facts = append(facts, map[bool]string{true: "yes", false: "no"}[slices.Contains(v.Has, property)])
			}
		}
		lines = append(lines, visible.String(v.Name)+"\t"+strings.Join(facts, "\t")+"\t"+visible.String(v.String()))
	}
	return format.Align(lines)
}

// String returns the last column of the verdict's row.
func (v Verdict) String() string {
	switch {
	case v.Err != nil:
		return explain(v.Err)
	case v.Wrong != nil && v.Wrong.ByFirst:
		return "wrong: it should accept " + quote(v.Wrong.Text)
	case v.Wrong != nil:
		return "wrong: it should reject " + quote(v.Wrong.Text)
	case v.Lacking != nil && v.States == 0:
		return "fails: the language is correct, but this is not an automaton"
	case v.Lacking != nil:
		return "fails: the language is correct, but it is not " + v.Lacking.join(", not ")
	}
	return "right"
}

func quote(text []rune) string {
	if len(text) == 0 {
		return `"" (the empty string)`
	}
	return regex.Quote(text)
}

func explain(err error) string {
	if located, ok := errors.AsType[*problem.Located](err); ok {
		d := located.Diagnostic
		if d.Hint != "" {
			d.Message += "; " + d.Hint
		}
		return fmt.Sprintf("unreadable: at %s, %s", d.Pos, d.Message)
	}
	if _, ok := errors.AsType[*operand.MissingError](err); ok {
		return "unreadable: there is no such file"
	}
	if limit, ok := errors.AsType[*automaton.LimitError](err); ok {
		return "too large: " + limit.Reason
	}
	return "unreadable: " + err.Error()
}
