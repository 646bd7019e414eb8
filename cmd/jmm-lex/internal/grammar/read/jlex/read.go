// Package jlex reads a spec for JLex: its directives, macros, states and rules.
package jlex

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
	"jmm/cmd/jmm-lex/internal/grammar/read/parsekit"
	"jmm/cmd/jmm-lex/internal/regex"
)

// Read returns the grammar in source. The only error is a *grammar.Problem.
func Read(source string) (*grammar.Grammar, error) {
	return parsekit.Build(source, func(b *parsekit.Builder) {
		b.EmptyMatches, b.CRStartsLine, b.AnchoredFirst = true, true, true
		b.DeclareState("YYINITIAL", grammar.Span{})
		p := &parser{Input: parsekit.Input{Builder: b}, rules: action.ForJava(b), macros: map[string]grammar.Span{}}
		p.Begin(0)
		p.section("directives", func() {})
		p.nextLine()
		p.section("rules", p.declaration)
		for p.skipSpace(); p.Rest() != ""; p.skipSpace() {
			p.rule()
		}
		p.finish()
	})
}

type parser struct {
	parsekit.Input
	rules      *action.Rules
	macros     map[string]grammar.Span
	atEnd      *grammar.Rule // %eofval
	ignoreCase bool

	next            item
	quoted, inClass bool
}

const (
	blanks    = " \t\f"
	unlimited = math.MaxInt
)

var name = regexp.MustCompile(`^\w+`)

func (p *parser) nextLine() { p.Take(grammar.NextLine(p.Source, p.Offset()) - p.Offset()) }

func (p *parser) restOfLine() grammar.Span {
	return grammar.Span{Start: p.Offset(), End: grammar.LineEnd(p.Source, p.Offset())}
}

// section reads each line up to the %% that opens the next section.
func (p *parser) section(next string, readLine func()) {
	for ; !p.Accept("%%"); p.nextLine() {
		if p.Rest() == "" {
			p.Fail(p.Here(), "the spec has no %%%% before its %s", next)
		}
		readLine()
	}
}

func (p *parser) declaration() {
	p.TakeAll(blanks, unlimited)
	switch {
	case p.AtLineEnd() || p.skipComment():
	case p.Rest()[0] == '%':
		p.directive()
	default:
		p.macro()
	}
}

// comment matches a comment that cannot be a rule: JLex has no comments outside
// Java code, but specs written for its successors do.
var comment = regexp.MustCompile(`^/[/*]\S*([ \t]+[^ \t{]|[ \t]*[\r\n]|[ \t]*$)`)

func (p *parser) skipComment() bool {
	if !comment.MatchString(p.Rest()) {
		return false
	}
	end := p.restOfLine().End
	if strings.HasPrefix(p.Rest(), "/*") {
		length := strings.Index(p.Rest()[2:], "*/")
		if length < 0 {
			return false
		}
		end = p.Offset() + length + len("/**/")
	}
	p.Take(end - p.Offset())
	return true
}

func (p *parser) skipSpace() {
	for more := true; more; more = p.skipComment() {
		p.TakeAll(blanks+"\r\n", unlimited)
	}
}

func (p *parser) directive() {
	start := p.Take(1).Start
	word := name.FindString(p.Rest())
	p.Take(len(word))
	at := grammar.Span{Start: start, End: p.Offset()}
	switch word {
	case "", "init", "eof", "eofval", "initthrow", "eofthrow", "yylexthrow":
		p.codeBlock(word, at)
	case "state":
		p.declareStates()
	case "ignorecase":
		p.ignoreCase = true
	case "char", "line", "cup", "class", "function", "type", "implements", "integer", "intwrap", "yyeof", "notunix", "full", "unicode", "public":
		// These shape the Java class, or allow characters that are always allowed here.
	default:
		p.FailHint(at, "if the spec is for JFlex: its additions to JLex cannot be read", "JLex has no directive %%%s", word)
	}
}

// codeBlock reads %word{ ... %word}, from after the word.
func (p *parser) codeBlock(word string, open grammar.Span) {
	if !p.Accept("{") {
		p.Fail(open, "expected { after %%%s", word)
	}
	closer := "%" + word + "}"
	length := strings.Index(p.Rest(), closer)
	if length < 0 {
		p.Fail(open, "this %%%s{ has no %s", word, closer)
	}
	switch code := p.Take(length); word {
	case "":
		p.rules.Declare(code)
	case "init":
		p.rules.Start(code)
	case "eof":
		p.rules.Close(code)
	case "eofval":
		p.atEnd = p.rules.AtEnd(grammar.Rule{Name: "%eofval", Span: open}, code)
	}
}

func (p *parser) declareStates() {
	for p.TakeAll(blanks, unlimited); !p.AtLineEnd(); p.TakeAll(blanks+",", unlimited) {
		state := name.FindString(p.Rest())
		if state == "" {
			p.Fail(p.Here(), "expected the name of a state")
		}
		p.DeclareState(state, p.Take(len(state)))
	}
}

// macro reads NAME = pattern. A later definition replaces an earlier one.
func (p *parser) macro() {
	defined := name.FindString(p.Rest())
	if defined == "" {
		p.Fail(p.Here(), "expected a macro, a directive or %%%%")
	}
	at := p.Take(len(defined))
	p.TakeAll(blanks, unlimited)
	p.Accept("=")
	p.TakeAll(blanks, unlimited)
	text := p.restOfLine()
	line := p.Source[text.Start:text.End]
	if text.End = text.Start + patternLength(line); text.IsEmpty() {
		p.Fail(at, "the macro %s is empty", defined)
	}
	if extra := action.TokenAt(p.Source[:text.Start+len(line)], text.End); extra.Class != action.End && extra.Class != action.OpenComment {
		p.FailHint(extra.Span, "a blank ends a pattern, unless it is quoted; JFlex, which allows blanks, is not read", "JLex would drop the rest of this macro")
	}
	p.macros[defined] = text
}

// patternLength returns how much of a line comes before its first blank that is
// not quoted, escaped or in a class.
func patternLength(line string) int {
	quoted, inClass := false, false
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case c == '\\' && (!quoted || strings.HasPrefix(line[i+1:], `"`)):
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '[' || c == ']':
			inClass = c == '['
		case !inClass && strings.IndexByte(blanks, c) >= 0:
			return i
		}
	}
	return len(line)
}

// opensGroup matches a { that does not start the name of a macro.
var opensGroup = regexp.MustCompile(`^\{(\s|$)`)

// rule reads <STATES> ^pattern$ { action }.
func (p *parser) rule() {
	r := grammar.Rule{States: p.stateList()}
	if opensGroup.MatchString(p.Rest()) {
		p.FailHint(p.Here(), "in JLex, put the states before each rule", "a group of rules in braces is JFlex, which is not read")
	}
	start := p.Offset()
	spelling := grammar.Spelling(p.pattern(false).Pattern)
	p.Begin(start)
	whole := p.pattern(p.ignoreCase)
	r.Pattern, r.AtLineStart = whole.Pattern, whole.atLineStart
	r.Span = grammar.Span{Start: start, End: p.Offset()}
	r.Name = p.FirstLine(r.Span)

	if p.TakeAll(blanks+"\r\n", unlimited); !strings.HasPrefix(p.Rest(), "{") {
		p.FailHint(r.Span, "a blank ends a pattern, unless it is quoted", "expected an action in braces after this pattern")
	}
	action := p.Take(action.Block(p.Builder, p.Offset()) - p.Offset())
	if !whole.atLineEnd {
		p.rules.Add(r, spelling, action)
		return
	}
	// A line ends with CRLF, with one character, or with the input.
	for _, r.Trailing = range []*regex.Node{regex.Literal("\r\n"), regex.Symbol(lineEnds), nil} {
		r.AtInputEnd = r.Trailing == nil
		p.rules.Add(r, spelling, action)
	}
}

func (p *parser) stateList() []grammar.StateID {
	if strings.HasPrefix(p.Rest(), "<<EOF>>") {
		p.FailHint(p.Here(), "JLex has %eofval instead", "an <<EOF>> rule is JFlex, which is not read")
	}
	if !p.Accept("<") {
		return p.AllStates()
	}
	var states []grammar.StateID
	for more := true; more; more = p.Accept(",") {
		p.TakeAll(blanks, unlimited)
		state := name.FindString(p.Rest())
		if state == "" {
			p.FailHint(p.Here(), `to match a < at the start of a pattern, write "<"`, "expected the name of a state")
		}
		at := p.Take(len(state))
		id, ok := p.State(state)
		if !ok {
			p.FailHint(at, "declare it with %state "+state, "the state %s is not declared", state)
		}
		states = append(states, id)
		p.TakeAll(blanks, unlimited)
	}
	if !p.Accept(">") {
		p.Fail(p.Here(), "expected > or a comma")
	}
	p.TakeAll(blanks+"\r\n", unlimited)
	return slices.Compact(slices.Sorted(slices.Values(states)))
}

func (p *parser) finish() {
	for i := range p.States {
		p.States[i].AtEnd = p.atEnd
	}
	p.rules.Finish()
	anchored := slices.DeleteFunc(slices.Clone(p.Rules), func(r grammar.Rule) bool { return !r.AtLineStart })
	p.Rules = append(anchored, slices.DeleteFunc(p.Rules, func(r grammar.Rule) bool { return r.AtLineStart })...)

	// JLex never looks at a macro by itself, so one that is no pattern is left out.
	for defined, text := range p.macros {
		_ = p.Try(func() {
			p.Begin(len(p.Source))
			p.Paste(defined, text, text)
			p.Definitions[defined] = p.pattern(p.ignoreCase).Pattern
		})
	}
}
