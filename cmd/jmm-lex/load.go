package main

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/report"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/read"
	"jmm/cmd/jmm-lex/internal/regex"
	"jmm/diag"
	"jmm/token"
)

// A loaded is the G of a command line.
type loaded struct {
	Grammar *grammar.Grammar
	Path    string
	Syntax  read.Syntax

	text    string
	locator *token.Locator
	stderr  io.Writer
	style   report.Style
}

// loadGrammar reads G, and shows the place of any error in it. It leaves the
// grammar's warnings for the caller to show.
func loadGrammar(cmd *cobra.Command, arg string, syntax read.Syntax) (*loaded, error) {
	g := &loaded{stderr: cmd.ErrOrStderr(), style: plainStyle(cmd)}
	return g, g.fail(g.read(arg, syntax))
}

func (g *loaded) read(arg string, syntax read.Syntax) (err error) {
	if g.Path, g.text, err = findGrammar(arg); err != nil {
		return err
	}
	g.locator = token.NewLocator(g.text)
	if g.Syntax = syntax; syntax == read.Unknown {
		g.Syntax = read.Detect(g.Path, g.text)
	}
	if g.Syntax == read.Unknown {
		return fmt.Errorf("%s does not look like a grammar; if it is one, give --syntax %s", visible.String(g.Path), read.Choices)
	}
	if g.Grammar, err = g.Syntax.Read(g.text); err != nil || utf8.ValidString(g.text) {
		return err
	}
	return g.checkEncoding()
}

// checkEncoding refuses a grammar whose patterns hold bytes that are not UTF-8.
// Old grammars often have such bytes in comments, where they do no harm.
func (g *loaded) checkEncoding() error {
	const marker = '\U0010FFF0' // for private use, so no grammar names it
	marked, err := g.Syntax.Read(strings.ToValidUTF8(g.text, string(marker)))
	for i, r := range g.Grammar.Rules {
		if err != nil || i >= len(marked.Rules) || !grammar.Symbols(r.Pattern).Equal(grammar.Symbols(marked.Rules[i].Pattern)) {
			return &grammar.Problem{Span: r.Span, Code: grammar.Malformed, Message: r.Name + " holds bytes that are not UTF-8", Hint: "save the grammar as UTF-8"}
		}
	}
	return nil
}

// compile returns the grammar's machine, which has a DFA if that needs at most
// maxStates states.
func (g *loaded) compile(maxStates int) (*engine.Machine, error) {
	m, err := engine.Compile(g.Grammar, maxStates)
	return m, g.fail(err)
}

// compileDFA is compile for a command that cannot do without the DFA.
func (g *loaded) compileDFA(maxStates int) (*engine.Machine, error) {
	if maxStates < 1 {
		return nil, errors.New("--max-states must be 1 or more")
	}
	m, err := g.compile(maxStates)
	if err == nil && m.DFA == nil {
		return nil, fmt.Errorf("%s: %w; --max-states raises the limit, and scan works without a DFA", visible.String(g.Path), m.TooLarge)
	}
	return m, err
}

// fail shows an error that is a *grammar.Problem, and then returns errReported.
// It returns any other as it is.
func (g *loaded) fail(err error) error {
	problem, ok := errors.AsType[*grammar.Problem](err)
	if !ok {
		return err
	}
	g.show(diag.Error, *problem)
	return errReported
}

func (g *loaded) warn(problems []grammar.Problem) {
	for _, p := range problems {
		g.show(diag.Warning, p)
	}
}

func (g *loaded) show(severity diag.Severity, p grammar.Problem) {
	fmt.Fprint(g.stderr, g.style.Diagnostic(g.Path, g.text, diag.Diagnostic{
		Severity: severity, Code: diag.Code(p.Code), Pos: g.locator.Position(p.Span.Start), End: p.Span.End, Message: p.Message, Hint: p.Hint,
	}))
}

// tokenExpression returns what @G:TOKEN stands for.
func tokenExpression(arg, name string) (*regex.Node, error) {
	g := &loaded{}
	err := g.read(arg, read.Unknown)
	if problem, ok := errors.AsType[*grammar.Problem](err); ok {
		return nil, fmt.Errorf("%s:%s: %s", visible.String(g.Path), g.locator.Position(problem.Span.Start), visible.String(problem.Message))
	} else if err != nil {
		return nil, err
	}
	if expr := g.Grammar.Expression(name); expr != nil {
		return expr, nil
	}
	const shown = 100
	var names []string
	for _, kind := range g.Grammar.Kinds[grammar.Skipped+1:] {
		names = append(names, kind.Name)
	}
	if len(names) > shown {
		names = append(names[:shown], "...")
	}
	return nil, fmt.Errorf("%s has no token %q; it has %s", visible.String(arg), name, visible.String(strings.Join(names, " ")))
}
