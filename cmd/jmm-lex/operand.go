package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/source"
	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/automaton/steps"
	"jmm/cmd/jmm-lex/internal/regex"
)

// maxFileSize is room for the JSON of a DFA at the default limit of states.
const maxFileSize = 64 << 20

// An operand is an X of the command line.
type operand struct {
	expr *regex.Node // nil for a stored automaton
	nfa  *automaton.NFA
	path string // of the file that it came from, if any
}

// isStoredDFA reports whether x is the user's own DFA.
func (x operand) isStoredDFA() bool { return x.expr == nil && x.nfa.IsDeterministic() }

// unreached returns a paragraph of working about the user's states that are in
// no state of d, the DFA of x, or "" if there are none.
func (x operand) unreached(d *automaton.DFA) string {
	if x.expr != nil {
		return ""
	}
	return steps.Unreached(x.nfa, d)
}

// An operandReader reads the operands of one command.
type operandReader struct {
	cmd         *cobra.Command
	definitions regex.Definitions
	usedStdin   bool
}

func newOperandReader(cmd *cobra.Command, definitions []string) (*operandReader, error) {
	r := &operandReader{cmd: cmd, definitions: regex.Definitions{}}
	for _, text := range definitions {
		if err := r.definitions.Define(text); err != nil {
			return nil, pointAt(cmd, "<definition>", text, badExpression, err)
		}
	}
	return r, nil
}

// read reads an expression, @FILE or @G:TOKEN.
func (r *operandReader) read(arg string) (operand, error) {
	path, isPath := strings.CutPrefix(arg, "@")
	if !isPath {
		r.checkExpression(arg)
		expr, err := r.definitions.Parse(arg)
		return fromExpression(expr, pointAt(r.cmd, "<expression>", arg, badExpression, err))
	}
	// A file's own name may hold a colon, as on Windows.
	_, err := os.Stat(path)
	if colon := strings.LastIndex(path, ":"); err != nil && colon > 0 && !strings.ContainsAny(path[colon:], `/\`) {
		x, err := fromExpression(tokenExpression(path[:colon], path[colon+1:]))
		x.path = path[:colon]
		return x, err
	}
	text, err := r.readFile(path)
	if errors.Is(err, os.ErrNotExist) {
		return operand{}, fmt.Errorf(`there is no file %q; write \@ to start an expression with @, or @GRAMMAR:TOKEN for a token`, path)
	} else if err != nil {
		return operand{}, fmt.Errorf("cannot read %q: %w", path, source.Cause(err))
	}
	if path == "-" {
		path = "<stdin>"
	}
	nfa, warnings, err := format.Read(text)
	warnAt(r.cmd, path, text, warnings...)
	return operand{nfa: nfa, path: path}, pointAt(r.cmd, path, text, badAutomaton, err)
}

// beforeLambda matches an expression up to a λ that is not escaped, quoted or in a class.
var beforeLambda = regexp.MustCompile(`^(?s:\\.|\[(?:\\.|[^\\\]])*\]|"(?:\\.|[^\\"])*"|[^\\\["λ])*λ`)

// checkExpression warns of an expression that was probably meant otherwise.
func (r *operandReader) checkExpression(text string) {
	// A file named as one symbol is chance.
	if file, err := os.Stat(text); err == nil && file.Mode().IsRegular() && len(text) > 1 {
		r.cmd.PrintErrf("jmm-lex: warning: %q is taken as an expression; for the file of that name, write %q\n", text, "@"+text)
	}
	if upTo := beforeLambda.FindString(text); upTo != "" {
		warnAt(r.cmd, "<expression>", text, format.LambdaAt(len(upTo)-len("λ")))
	}
}

func fromExpression(expr *regex.Node, err error) (operand, error) {
	if err != nil {
		return operand{}, err
	}
	nfa, err := automaton.Thompson(expr)
	return operand{expr: expr, nfa: nfa}, err
}

func (r *operandReader) readFile(path string) (string, error) {
	in := r.cmd.InOrStdin()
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
