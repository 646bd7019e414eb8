package engine

import (
	"cmp"
	"fmt"

	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/diag"
)

// The codes of the errors that only a grammar can give.
const (
	NoMatch         diag.Code = "no-match"         // a rule starts to match, and none finishes
	ErrorToken      diag.Code = "error-token"      // the grammar's own token ERROR
	UnfinishedToken diag.Code = "unfinished-token" // the input ends after MORE
	EndlessMatch    diag.Code = "endless-match"    // only the empty string matches, again and again
	EmptyStateStack diag.Code = "empty-stack"      // a pop with nothing pushed
)

func (s *Scanner) report(code diag.Code, start, end int, message, hint string) {
	if s.Report != nil {
		s.Report(diag.Diagnostic{Code: code, Pos: s.locator.Position(start), End: end, Message: message, Hint: hint})
	}
}

// check reports what is wrong with the last match, which a rule won.
func (s *Scanner) check(r *rule) {
	c := &s.matcher
	if c.Fault == EmptyStack {
		s.report(EmptyStateStack, c.Start, c.End, "the rule "+r.Name+" pops a state, but none was pushed", "")
	}
	if r.isError {
		if s.start != s.lastErrorEnd { // a run of them is one mistake
			s.report(ErrorToken, s.start, c.End, Excerpt(c.src[s.start:c.End])+" matches only the grammar's ERROR rule", "")
		}
		s.lastErrorEnd = c.End
	}
}

// reportUnmatched reports a run of count characters, of which first is the first.
func (s *Scanner) reportUnmatched(first Match, state grammar.StateID, end, count int) {
	c := &s.matcher
	code, hint := diag.IllegalCharacter, ""
	r, _ := c.machine.Decode(c.src, first.Start)
	message := fmt.Sprintf("illegal character %s", visible.Describe(r))
	if count > 1 {
		message = fmt.Sprintf("%d illegal characters, starting with %s", count, visible.Describe(r))
	}
	switch stopper, _ := c.machine.Decode(c.src, first.Stop); {
	case r == BadEscape:
		code, message = diag.BadUnicodeEscape, `\u needs four hexadecimal digits`
	case first.Fault == Stuck:
		code, message = EndlessMatch, fmt.Sprintf("only the empty string matches before %s, and it would do so for ever", visible.Describe(r))
	case first.Stop > first.Start:
		code, message = NoMatch, "no rule matches the text that starts "+Excerpt(c.src[first.Start:first.Stop])
		if stopper == EndOfInput {
			hint = "the input ends before the token does"
		} else if stopper != BadEscape && !first.Recalled {
			hint = fmt.Sprintf("no token goes on with %q", stopper)
		}
	}
	hint = cmp.Or(c.machine.partHint(c.src[first.Start:], first.Stop-first.Start), hint)
	if state != grammar.Initial {
		message += " in the state " + c.machine.Grammar.States[state].Name
	}
	s.report(code, first.Start, end, message, hint)
}

func (s *Scanner) reportUnfinished() {
	src := s.matcher.src
	s.report(UnfinishedToken, s.start, len(src), "the input ends inside the token that starts "+Excerpt(src[s.start:]), "")
}

// Excerpt returns the start of a text in quotes, on one line, for a message.
func Excerpt(text string) string {
	const longest = 32 // characters
	count := 0
	for i := range text {
		if count++; count > longest {
			return fmt.Sprintf("%q...", text[:i])
		}
	}
	return fmt.Sprintf("%q", text)
}
