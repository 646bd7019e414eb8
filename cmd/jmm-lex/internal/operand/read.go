// Package operand reads the X of a command line, which is an expression, a
// stored automaton or a part of a grammar.
package operand

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"jmm/cmd/internal/source"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/load"
	"jmm/cmd/jmm-lex/internal/grammar/read"
	"jmm/cmd/jmm-lex/internal/problem"
	"jmm/cmd/jmm-lex/internal/regex"
)

// maxFileSize is room for the JSON of a DFA at the default limit of states.
const maxFileSize = 64 << 20

// A Reader reads the operands of one command. A mistake in a text comes back as
// a *problem.Located.
type Reader struct {
	Stdin io.Reader
	Warn  func(problem.Source, []problem.Problem)
	Note  func(message string) // a warning that has no place

	definitions regex.Definitions
	usedStdin   bool
}

// Define adds a definition, written as name=expression.
func (r *Reader) Define(text string) error {
	if r.definitions == nil {
		r.definitions = regex.Definitions{}
	}
	return problem.Source{Name: "<definition>", Text: text}.Locate(r.definitions.Define(text))
}

// Read reads an expression, @FILE or @G:TOKEN.
func (r *Reader) Read(arg string) (Operand, error) {
	path, isPath := strings.CutPrefix(arg, "@")
	if !isPath {
		r.checkExpression(arg)
		expr, err := r.definitions.Parse(arg)
		return fromExpression(expr, problem.Source{Name: "<expression>", Text: arg}.Locate(err))
	}
	// A file's own name may hold a colon, as on Windows.
	_, err := os.Stat(path)
	if colon := strings.LastIndex(path, ":"); err != nil && colon > 0 && !strings.ContainsAny(path[colon:], `/\`) {
		x, err := fromExpression(tokenExpression(path[:colon], path[colon+1:]))
		x.Path = path[:colon]
		return x, err
	}
	text, err := r.readFile(path)
	if errors.Is(err, os.ErrNotExist) {
		return Operand{}, fmt.Errorf(`there is no file %q; write \@ to start an expression with @, or @GRAMMAR:TOKEN for a token`, path)
	} else if err != nil {
		return Operand{}, fmt.Errorf("cannot read %q: %w", path, source.Cause(err))
	}
	if path == "-" {
		path = "<stdin>"
	}
	nfa, warnings, err := format.Read(text)
	src := problem.Source{Name: path, Text: text}
	r.Warn(src, warnings)
	return Operand{NFA: nfa, Path: path}, src.Locate(err)
}

// beforeLambda matches an expression up to a λ that is not escaped, quoted or in a class.
var beforeLambda = regexp.MustCompile(`^(?s:\\.|\[(?:\\.|[^\\\]])*\]|"(?:\\.|[^\\"])*"|[^\\\["λ])*λ`)

// checkExpression warns of an expression that was probably meant otherwise.
func (r *Reader) checkExpression(text string) {
	// A file named as one symbol is chance.
	if file, err := os.Stat(text); err == nil && file.Mode().IsRegular() && len(text) > 1 {
		r.Note(fmt.Sprintf("%q is taken as an expression; for the file of that name, write %q", text, "@"+text))
	}
	if upTo := beforeLambda.FindString(text); upTo != "" {
		r.Warn(problem.Source{Name: "<expression>", Text: text}, []problem.Problem{format.LambdaAt(len(upTo) - len("λ"))})
	}
}

func fromExpression(expr *regex.Node, err error) (Operand, error) {
	if err != nil {
		return Operand{}, err
	}
	nfa, err := automaton.Thompson(expr)
	return Operand{Expr: expr, NFA: nfa}, err
}

func (r *Reader) readFile(path string) (string, error) {
	in := r.Stdin
	switch {
	case path != "-":
		file, err := os.Open(path)
		if err != nil {
			return "", err
		}
		defer file.Close() //nolint:errcheck // it is only read
		in = file
	case r.usedStdin:
		return "", errors.New("only one operand can be @-, the standard input")
	default:
		r.usedStdin = true
	}
	data, err := io.ReadAll(io.LimitReader(in, maxFileSize+1))
	if err != nil {
		return "", err
	}
	if len(data) > maxFileSize {
		return "", fmt.Errorf("the limit for an automaton is %d MB", maxFileSize>>20)
	}
	text, err := source.Decode(string(data), source.Encoding{})
	return text.UTF8, err
}

// tokenExpression returns what @G:TOKEN stands for.
func tokenExpression(arg, name string) (*regex.Node, error) {
	g, err := load.Grammar(arg, read.Unknown)
	if err != nil {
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
	return nil, fmt.Errorf("%s has no token %q; it has %s",
		visible.String(arg), name, visible.String(strings.Join(names, " ")))
}
