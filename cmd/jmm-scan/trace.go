package main

import (
	"fmt"
	"os"
	"path"
	"runtime"
	"strings"
	"sync"
	"time"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/visible"
	"jmm/scanner"
	"jmm/token"
)

// tracer is a scanner that writes down its walk through the switch, for --trace.
// It learns where each character was read from Go's call stack, so the trace
// shows a student's own code with no help from that code.
type tracer struct {
	scanner *scanner.Scanner
	in      batch.Input
	places  *token.Locator // not the scanner's, which the timer must not touch

	mu       sync.Mutex // the timer in next writes from another goroutine
	steps    []step     // not yet written
	headed   bool       // the current token's position has been written
	start    int        // where the current token starts
	pos      int        // the end of the last character taken
	furthest int        // the greatest offset seen so far
	visits   int        // how often that offset has been seen
}

// step is a stretch of the source that one line of the scanner looked at or took.
type step struct {
	verb     verb
	from, to int
	atEnd    bool // it includes the end of the input
	site     site
}

// verb is what a step did.
type verb string

const (
	sees   verb = "sees"
	takes  verb = "takes"
	undoes verb = "undoes" // the cursor was put back, so this text will be read again
)

// site is a line of the scanner's code.
type site struct {
	function, file string
	line           int
}

func (s site) String() string { return fmt.Sprintf("%s, %s:%d", s.function, s.file, s.line) }

func newTracer(in batch.Input, opts scanner.Options) *tracer {
	t := &tracer{in: in}
	t.in.Text = strings.TrimPrefix(in.Text, "\uFEFF") // as the scanner does
	t.places = token.NewLocator(in.Text)
	// With trivia, white space and comments get a walk of their own.
	opts.Trivia, opts.Trace = true, t.note
	t.scanner = scanner.New(in.Text, opts)
	return t
}

// Next returns the next token that the user asked for, and traces all up to it.
func (t *tracer) Next() token.Token {
	for {
		if next := t.next(); t.in.Trivia || !next.Kind.IsTrivia() {
			return next
		}
	}
}

func (t *tracer) next() token.Token {
	// The walk so far must appear even if the scanner panics, or never returns.
	const patience = 300 * time.Millisecond
	defer time.AfterFunc(patience, t.flush).Stop()
	defer t.flush()

	next := t.scanner.Next()
	t.mu.Lock()
	defer t.mu.Unlock()
	t.writeSteps()
	fmt.Fprintf(t.in.Trace, "  gives  %s\n", strings.TrimSpace(next.Kind.String()+" "+shorten(next.Text)))
	t.start, t.pos, t.headed = next.End(), next.End(), false
	return next
}

// note is called by the scanner for each character that it looks at or takes.
func (t *tracer) note(offset int, text string, taken bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	here := step{verb: sees, from: offset, to: offset + len(text), atEnd: text == "", site: caller()}
	if offset < t.pos {
		t.steps = append(t.steps, step{verb: undoes, from: offset, to: t.pos})
		t.pos = offset
	}
	if taken {
		here.verb, t.pos = takes, here.to
	}
	t.add(here)

	const tooOften = 1000 // a sound scanner comes to one character a dozen times at most
	if offset > t.furthest {
		t.furthest, t.visits = offset, 0
	}
	if offset == t.furthest {
		t.visits++
	}
	if t.visits > tooOften {
		t.giveUp(here)
	}
}

// add joins a step to an earlier one of the same line. So the loop that reads
// "int" gives two steps rather than five: it sees "nt ", and it takes "nt".
func (t *tracer) add(s step) {
	const longestLoop, mostKept = 8, 200
	for i := len(t.steps) - 1; i >= max(0, len(t.steps)-longestLoop) && t.steps[i].verb != undoes; i-- {
		if old := &t.steps[i]; old.verb == s.verb && old.site == s.site && old.from <= s.from && s.from <= old.to {
			old.to, old.atEnd = max(old.to, s.to), old.atEnd || s.atEnd
			return
		}
	}
	if t.steps = append(t.steps, s); len(t.steps) > mostKept {
		t.writeSteps()
	}
}

// giveUp ends the program, since there is no way to stop a loop from outside it.
func (t *tracer) giveUp(last step) {
	t.writeSteps()
	fmt.Fprintf(os.Stderr, "jmm-scan: the scanner is stuck at %s%s, where it %s %s again and again in %s\n"+
		"Does a loop lack a call of advance, or a test for eof?\n",
		t.in.TracePrefix, t.places.Position(last.from), last.verb, t.show(last), last.site)
	os.Exit(int(batch.Unable))
}

func (t *tracer) flush() {
	t.mu.Lock()
	defer t.mu.Unlock()
	if len(t.steps) > 0 {
		t.writeSteps()
	}
}

func (t *tracer) writeSteps() {
	var out strings.Builder
	if !t.headed {
		fmt.Fprintf(&out, "%s%s\n", t.in.TracePrefix, t.places.Position(t.start))
	}
	for _, s := range t.steps {
		if s.verb == undoes {
			fmt.Fprintf(&out, "  %-6s %s\n", s.verb, t.show(s))
		} else {
			fmt.Fprintf(&out, "  %-6s %-14s in %s\n", s.verb, t.show(s), s.site)
		}
	}
	fmt.Fprint(t.in.Trace, out.String())
	t.steps, t.headed = t.steps[:0], true
}

var quoting = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

// show returns a step's characters in quotes.
func (t *tracer) show(s step) string {
	text := `"` + shorten(quoting.Replace(t.in.Text[s.from:s.to])) + `"`
	switch {
	case !s.atEnd:
		return text
	case s.from == s.to:
		return "eof"
	}
	return text + " eof"
}

// shorten makes text fit on a line of the trace.
func shorten(text string) string {
	const longest = 40
	if head := visible.Head(text, longest); head != text {
		return visible.String(head) + "…"
	}
	return visible.String(text)
}

// caller returns the line of the scanner that called peek, advance or one of
// the cursor's other helpers.
func caller() site {
	var stack [16]uintptr
	frames := runtime.CallersFrames(stack[:runtime.Callers(3, stack[:])]) // without Callers, caller and note
	for {
		frame, more := frames.Next()
		name := path.Base(frame.File)
		// A function's name starts with its package, as in jmm/scanner.(*Scanner).word.
		ours := strings.Contains(frame.Function, "/") && strings.HasSuffix(name, ".go")
		if ours && name != "cursor.go" && name != "decode.go" || !more {
			_, function, _ := strings.Cut(path.Base(frame.Function), ".")
			file := path.Join(path.Base(path.Dir(frame.File)), name)
			return site{strings.TrimPrefix(function, "(*Scanner)."), file, frame.Line}
		}
	}
}
