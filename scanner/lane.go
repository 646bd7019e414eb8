package scanner

import (
	"jmm/scanner/internal/fastlane"
	"jmm/token"
)

// This file joins the switch to the fast lane, which finds most tokens of plain
// Java by other means. While the lane hands out tokens, the cursor stays behind.

type lane = fastlane.Lane

// openLane turns the lane on, if the options ask for nothing that it lacks.
func (s *Scanner) openLane(opts Options) {
	s.lane = fastlane.Closed()
	if opts.Dialect.Has(token.Java) && !opts.Plain && !opts.Trivia && opts.Trace == nil {
		s.lane = fastlane.New(s.src)
	}
}

// resumeLane reports whether the lane has the next token. If not, it leaves the
// cursor where the switch must go on.
func (s *Scanner) resumeLane() bool {
	s.leaveLane()
	at := s.lane.Resume(fastlane.Place{Offset: s.pos, Line: s.line})
	s.pos, s.line = at.Offset, at.Line
	return s.lane.Ready()
}

// leaveLane moves the cursor past the tokens that the lane has handed out.
func (s *Scanner) leaveLane() {
	beforeLast, last := s.lane.Leave()
	if beforeLast.Kind != token.EOF {
		s.remember(beforeLast)
	}
	if last.Kind != token.EOF {
		s.remember(last)
		s.pos, s.line = last.End(), int(last.Line) // the lane takes no token of several lines
	}
}
