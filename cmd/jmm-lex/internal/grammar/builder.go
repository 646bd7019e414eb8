package grammar

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf16"

	"jmm/cmd/jmm-lex/internal/regex"
)

const (
	// MaxNesting bounds brackets, and definitions that use definitions, so that
	// a reader's stack stays small.
	MaxNesting = 1000
	// MaxRepeat bounds the counts in r{n,m}, as flex does.
	MaxRepeat = 32767

	// Kinds are numbered in 16 bits.
	maxKinds = math.MaxUint16
	// A rule may apply in every state, and the automaton has a move for each
	// such pair. These keep the moves within about 100 MB.
	maxStates       = 2000
	maxRulesInState = 1_000_000
)

// A Builder is a Grammar that a reader is filling in.
type Builder struct {
	Grammar
	Lines Lines

	kinds        map[string]KindID
	states       map[string]StateID
	spellings    map[KindID]string
	rulesInState int
	depth        int
}

// Build returns the grammar that read makes of source. The only error is a
// *Problem, which read gives by calling Fail.
func Build(source string, read func(*Builder)) (*Grammar, error) {
	b := &Builder{
		Grammar:   Grammar{Source: source, Definitions: map[string]*regex.Node{}},
		Lines:     Lines{Text: source},
		kinds:     map[string]KindID{},
		states:    map[string]StateID{},
		spellings: map[KindID]string{},
	}
	for _, name := range []string{EOF: "EOF", Illegal: "ILLEGAL", Skipped: "SKIP"} {
		b.Kinds = append(b.Kinds, Kind{name, "<" + name + ">"})
	}
	if problem := b.Try(func() { read(b) }); problem != nil {
		return nil, problem
	}
	if len(b.Rules) == 0 {
		return nil, &Problem{Span: Span{len(source), len(source)}, Code: Malformed, Message: "the grammar has no rules that match text"}
	}
	return &b.Grammar, nil
}

// Try calls read, and returns the problem on which it fails, or nil.
func (b *Builder) Try(read func()) (problem *Problem) {
	defer func(depth int) {
		switch failure := recover().(type) {
		case nil:
		case *Problem:
			problem, b.depth = failure, depth
		default:
			panic(failure)
		}
	}(b.depth)
	read()
	return nil
}

// Fail gives up reading, and does not return.
func (b *Builder) Fail(at Span, format string, args ...any) { b.FailHint(at, "", format, args...) }

// FailHint is Fail with advice.
func (b *Builder) FailHint(at Span, hint, format string, args ...any) {
	panic(&Problem{at, Malformed, fmt.Sprintf(format, args...), hint})
}

// Warn adds a warning.
func (b *Builder) Warn(at Span, code Code, message, hint string) {
	b.Warnings = append(b.Warnings, Problem{at, code, message, hint})
}

// FirstLine returns the start of some source, to name a rule that has no name.
func (b *Builder) FirstLine(span Span) string {
	const longest = 60 // characters
	name := fmt.Sprintf("%.*s", longest, b.Source[span.Start:LineEnd(b.Source[:span.End], span.Start)])
	if len(name) < span.End-span.Start {
		name += "..."
	}
	return name
}

// Nest enters a bracket or a definition, and returns the function that leaves it.
func (b *Builder) Nest(at Span) (leave func()) {
	if b.depth++; b.depth > MaxNesting {
		b.Fail(at, "brackets and definitions are nested more than %d deep", MaxNesting)
	}
	return func() { b.depth-- }
}

// Kind returns the kind with a name, adding it if it is new.
func (b *Builder) Kind(name string, at Span) KindID {
	id, ok := b.kinds[name]
	if !ok {
		if len(b.Kinds) == maxKinds {
			b.Fail(at, "the grammar has more than %d kinds of token", maxKinds)
		}
		id = KindID(len(b.Kinds))
		b.kinds[name] = id
		b.Kinds = append(b.Kinds, Kind{name, "<" + name + ">"})
	}
	return id
}

// Spell records what one rule for a kind matches: a single string, or "" for
// anything else. A kind shows its spelling if all its rules agree on it.
func (b *Builder) Spell(id KindID, spelling string) {
	if earlier, ok := b.spellings[id]; ok && earlier != spelling {
		spelling = ""
	}
	b.spellings[id] = spelling
	kind := &b.Kinds[id]
	kind.Image = "<" + kind.Name + ">"
	if spelling != "" {
		kind.Image = Quote(spelling)
	}
}

// DeclareState returns the state with a name, adding it if it is new. The first
// one declared is Initial.
func (b *Builder) DeclareState(name string, at Span) StateID {
	id, ok := b.states[name]
	if !ok {
		if len(b.States) == maxStates {
			b.Fail(at, "the grammar has more than %d lexical states", maxStates)
		}
		id = StateID(len(b.States))
		b.states[name] = id
		b.States = append(b.States, State{Name: name, Span: at})
	}
	return id
}

// State returns the state with a name, and whether it has been declared.
func (b *Builder) State(name string) (StateID, bool) {
	id, ok := b.states[name]
	return id, ok
}

// AllStates returns every state declared so far.
func (b *Builder) AllStates() []StateID {
	all := make([]StateID, len(b.States))
	for i := range all {
		all[i] = StateID(i)
	}
	return all
}

// Add adds a rule, below all the others.
func (b *Builder) Add(r Rule) {
	if b.rulesInState += len(r.States); b.rulesInState > maxRulesInState {
		b.Fail(r.Span, "the grammar is too large: its states have more than %d rules in all", maxRulesInState)
	}
	b.Rules = append(b.Rules, r)
}

// Quote returns text as a Java string literal in ASCII, as JavaCC shows it.
func Quote(text string) string {
	const plain, escaped = "\b\t\n\f\r\"'\\", `btnfr"'\`
	quoted := []byte{'"'}
	for _, unit := range utf16.Encode([]rune(text)) {
		switch i := strings.IndexRune(plain, rune(unit)); {
		case i >= 0:
			quoted = append(quoted, '\\', escaped[i])
		case unit < ' ' || unit > '~':
			quoted = fmt.Appendf(quoted, `\u%04x`, unit)
		default:
			quoted = append(quoted, byte(unit))
		}
	}
	return string(append(quoted, '"'))
}
