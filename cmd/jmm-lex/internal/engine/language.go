package engine

import (
	"bufio"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/token"
)

// Language presents m to the code that the scanning commands share. Its scans
// add to assumed, which may be nil.
func (m *Machine) Language(assumed *Assumptions) batch.Language {
	// A kind is trivia if it is for text that rules drop.
	trivia := make([]bool, len(m.Grammar.Kinds))
	trivia[grammar.EOF], trivia[grammar.Illegal], trivia[grammar.Skipped] = true, true, true
	for _, r := range m.Grammar.Rules {
		trivia[r.Kind] = trivia[r.Kind] || r.Action != grammar.Emit
	}
	lang := batch.Language{
		Scan: func(in batch.Input) dump.Scanner {
			opts := Options{Trivia: in.Trivia, Report: in.Report}
			if assumed != nil {
				opts.Assume = assumed.add
			}
			if in.Trace == nil {
				return m.NewScanner(in.Text, opts)
			}
			out := bufio.NewWriter(in.Trace)
			opts.Trace = NewTracer(out, m, in.TracePrefix, in.Text).Step
			return flushing{m.NewScanner(in.Text, opts), out}
		},
		KeepsMark: m.Grammar.KeepsMark,
		IsTrivia:  func(kind token.Kind) bool { return trivia[kind] },
	}
	for _, kind := range m.Grammar.Kinds {
		lang.Kinds = append(lang.Kinds, dump.KindName{Name: kind.Name, Book: visible.String(kind.Image)})
	}
	return lang
}

// flushing ends a file's trace before its diagnostics are shown.
type flushing struct {
	*Scanner
	out *bufio.Writer
}

func (f flushing) Next() token.Token {
	t := f.Scanner.Next()
	if t.Kind == token.EOF {
		_ = f.out.Flush() // the writer keeps its error
	}
	return t
}
