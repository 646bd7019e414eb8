package jlex

import (
	"regexp"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
	"jmm/cmd/jmm-lex/internal/grammar/read/parsekit"
)

// Java collects the Java code of a spec. JFlex took over JLex's directives for
// code, so its reader uses this type too.
type Java struct {
	*action.Rules
	in        *parsekit.Input
	endAction grammar.Span // the code of %eofval, or empty
	endSpan   grammar.Span // of the word %eofval
}

// NewJava returns a Java that reads from in.
func NewJava(in *parsekit.Input) *Java { return &Java{Rules: action.ForJava(in.Builder), in: in} }

var (
	blockOpener = regexp.MustCompile(`^%(|init|eof|eofval|initthrow|eofthrow|yylexthrow)\{`)
	function    = regexp.MustCompile(`^%function[ \t]+(\w+)`)
)

// Directive reads a block of code, such as %init{ ... %init}, or the name of the
// scanning method. It reports false if neither comes next.
func (j *Java) Directive() bool {
	if groups, _ := j.in.Match(function); groups != nil {
		j.Scans(groups[1])
		return true
	}
	groups, open := j.in.Match(blockOpener)
	if groups == nil {
		return false
	}
	switch word, code := groups[1], j.in.CodeBlock("%"+groups[1]+"}", open); word {
	case "":
		j.Declare(code)
	case "init":
		j.Start(code)
	case "eof":
		j.Close(code)
	case "eofval":
		j.endAction, j.endSpan = code, open
	}
	return true
}

// Finish gives %eofval to each state that has no <<EOF>> rule, and then works
// out what all the code does.
func (j *Java) Finish() {
	if !j.endAction.IsEmpty() {
		rule := j.AtEnd(grammar.Rule{Name: "%eofval", Span: j.endSpan, States: j.in.AllStates()}, j.endAction)
		j.in.SetDefaultEnd(rule)
	}
	j.Rules.Finish()
}
