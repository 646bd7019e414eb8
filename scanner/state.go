package scanner

import (
	"iter"
	"strings"

	"jmm/diag"
	"jmm/token"
)

// Options configure a Scanner. The zero Options scan j--.
type Options struct {
	Dialect token.Dialect

	// Trivia makes Next return comments, white space and illegal text too,
	// so that the tokens' texts add up to the source.
	Trivia bool

	// Report is called for each error and warning, before Next returns the
	// token that holds it. If it is nil, [Scanner.Diagnostics] collects them.
	Report func(diag.Diagnostic)

	// CharName gives a character's name for messages, such as NUMBER SIGN, or
	// "". If it is nil they have only the code point: Go has no table of names.
	CharName func(rune) string
}

// Scanner holds the state of one scan. It is not safe for concurrent use.
type Scanner struct {
	cursor
	start        int  // where the token being scanned starts
	trivia       bool // Options.Trivia
	shortcutsEnd int  // Next takes shortcuts before this offset

	whole   string // src, and any final Ctrl-Z
	locator *token.Locator

	report      func(diag.Diagnostic)
	charName    func(rune) string
	diagnostics []diag.Diagnostic
	quietUntil  int // tokens that start before this offset report nothing

	flaw struct{ message, hint string } // see badNumber
}

// New returns a Scanner for src, which is UTF-8 text. A byte-order mark at its
// start is dropped, and offsets count from after it.
func New(src string, opts Options) *Scanner {
	src = strings.TrimPrefix(src, "\uFEFF")
	s := &Scanner{
		cursor:   newCursor(strings.TrimSuffix(src, string(ctrlZ)), opts.Dialect),
		trivia:   opts.Trivia,
		whole:    src,
		locator:  token.NewLocator(src),
		report:   opts.Report,
		charName: opts.CharName,
	}
	if !opts.Trivia {
		s.shortcutsEnd = len(s.src) - 3*reach // room for white space, then a word
	}
	return s
}

// All returns the tokens that remain, without EOF.
func (s *Scanner) All() iter.Seq[token.Token] {
	return func(yield func(token.Token) bool) {
		for t := s.Next(); t.Kind != token.EOF && yield(t); t = s.Next() {
		}
	}
}

// Position returns the line and column of an offset, such as a token's Offset
// or End. It is quickest when asked in source order.
func (s *Scanner) Position(offset int) token.Position { return s.locator.Position(offset) }

// Diagnostics returns the errors and warnings so far, if Options.Report is nil.
func (s *Scanner) Diagnostics() []diag.Diagnostic { return s.diagnostics }

// Mark is a place between two tokens, to which a parser can return.
type Mark struct{ at cursor }

// Mark returns the place before the next token.
func (s *Scanner) Mark() Mark { return Mark{s.cursor} }

// Reset goes to a place that Mark returned for this Scanner. Text that is
// scanned again gives no diagnostic a second time.
func (s *Scanner) Reset(m Mark) {
	s.quietUntil = max(s.quietUntil, s.pos)
	s.cursor = m.at
}

// has reports whether the dialect includes a feature.
func (s *Scanner) has(feature token.Dialect) bool { return s.dialect.Has(feature) }

// text returns as much of the current token as has been read.
func (s *Scanner) text() string { return s.src[s.start:s.pos] }
