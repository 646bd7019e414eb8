// Package flex reads a spec for flex: its definitions, start conditions and rules.
package flex

import (
	"math"
	"regexp"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
	"jmm/cmd/jmm-lex/internal/grammar/read/parsekit"
)

// Read returns the grammar in source. The only error is a *grammar.Problem.
func Read(source string) (*grammar.Grammar, error) {
	return parsekit.Build(source, func(b *parsekit.Builder) {
		p := &parser{Input: parsekit.Input{Builder: b}, rules: action.ForC(b), definitions: map[string]grammar.Span{}, bytes: byteTracker{}}
		p.inclusive = []grammar.StateID{b.DeclareState("INITIAL", grammar.Span{})}
		p.Begin(0)
		p.declarations()
		p.ruleSection()
		p.rules.Declare(grammar.Span{Start: p.Offset(), End: len(source)})
		p.rules.Finish()
		p.warnOfBytes()
		p.defineUnused()
	})
}

type parser struct {
	parsekit.Input
	rules       *action.Rules
	definitions map[string]grammar.Span
	inclusive   []grammar.StateID // where a rule without a state applies
	options     flags             // for the whole spec

	flags    flags // for the part of a pattern that is being read
	enclosed int   // the Depth of the innermost definition that stands in parentheses
	bytes    byteTracker
}

const (
	blanks    = " \t"
	unlimited = math.MaxInt
)

var (
	name = regexp.MustCompile(`^[A-Za-z_][\w-]*`)
	// storageDirective matches those that only say how flex stores things.
	storageDirective = regexp.MustCompile(`^(array|pointer|[aeknop]\d*)$`)
)

func (p *parser) nextLine() { p.Take(grammar.NextLine(p.Source, p.Offset()) - p.Offset()) }

func (p *parser) restOfLine() grammar.Span {
	return grammar.Span{Start: p.Offset(), End: grammar.LineEnd(p.Source, p.Offset())}
}

// declarations reads the first section, and the %% after it.
func (p *parser) declarations() {
	for ; !p.Accept("%%"); p.nextLine() {
		switch rest := p.Rest(); {
		case rest == "":
			p.Fail(p.Here(), "the spec has no %%%% before its rules")
		case p.skipCode(p.rules.Declare):
		case p.AtLineEnd() || strings.HasPrefix(rest, "#line"):
		case p.skipComment():
		case rest[0] == '%':
			p.directive()
		default:
			p.definition()
		}
	}
	p.nextLine()
}

// skipCode passes to the last line of a %{ ... %} block, or over an indented line.
// It hands the code to take.
func (p *parser) skipCode(take func(grammar.Span)) bool {
	start := p.Offset()
	switch {
	case p.Accept("%{"):
		p.skipPast("%}", grammar.Span{Start: start, End: p.Offset()})
		take(grammar.Span{Start: start + len("%{"), End: p.Offset() - len("%}")})
	case p.TakeAll(blanks, unlimited) != "":
		p.skipComment()
		p.Take(p.restOfLine().End - p.Offset())
		take(grammar.Span{Start: start, End: p.Offset()})
	default:
		return false
	}
	return true
}

func (p *parser) skipComment() bool {
	open := grammar.Span{Start: p.Offset(), End: p.Offset() + len("/*")}
	if !p.Accept("/*") {
		return false
	}
	p.skipPast("*/", open)
	return true
}

func (p *parser) skipPast(closer string, open grammar.Span) {
	length := strings.Index(p.Rest(), closer)
	if length < 0 {
		p.Fail(open, "this %s has no %s", p.Source[open.Start:open.End], closer)
	}
	p.Take(length + len(closer))
}

func (p *parser) directive() {
	line := p.restOfLine()
	p.Take(1)
	word := name.FindString(p.Rest())
	p.Take(len(word))
	switch word = strings.ToLower(word); {
	case word == "top":
		if p.TakeAll(blanks, unlimited); !strings.HasPrefix(p.Rest(), "{") {
			p.Fail(line, "expected { after %%top")
		}
		block := p.Take(action.Block(p.Builder, p.Offset()) - p.Offset())
		p.rules.Declare(grammar.Span{Start: block.Start + 1, End: block.End - 1})
	case word == "option":
		p.setOptions(strings.Fields(strings.ToLower(p.Source[p.Offset():line.End])))
	case storageDirective.MatchString(word):
	case strings.HasPrefix(word, "s") || strings.HasPrefix(word, "x"):
		p.declareStates(word[0] == 's')
	default:
		p.Fail(line, "flex has no such directive")
	}
}

func (p *parser) setOptions(options []string) {
	for _, option := range options {
		bare, negated := strings.CutPrefix(option, "no")
		switch bare {
		case "caseless", "case-insensitive":
			p.options.ignoreCase = !negated
		case "caseful", "case-sensitive":
			p.options.ignoreCase = negated
		}
	}
}

func (p *parser) declareStates(inclusive bool) {
	for p.TakeAll(blanks, unlimited); !p.AtLineEnd(); p.TakeAll(blanks+",", unlimited) {
		if p.skipComment() {
			continue
		}
		state := name.FindString(p.Rest())
		if state == "" {
			p.Fail(p.Here(), "expected the name of a start condition")
		}
		at := p.Take(len(state))
		if _, ok := p.State(state); ok {
			p.Fail(at, "the start condition %s is already declared", state)
		}
		if id := p.DeclareState(state, at); inclusive {
			p.inclusive = append(p.inclusive, id)
		}
	}
}

func (p *parser) definition() {
	defined := name.FindString(p.Rest())
	if defined == "" {
		p.FailHint(p.Here(), "indent code, or put it between %{ and %}", "expected a definition, a directive or %%%%")
	}
	at := p.Take(len(defined))
	if first, ok := p.definitions[defined]; ok {
		p.Fail(at, "%s is already defined, on line %d", defined, p.Lines.At(first.Start))
	}
	p.TakeAll(blanks, unlimited)
	text := p.restOfLine()
	if text.End = text.Start + len(strings.TrimRight(p.Source[text.Start:text.End], blanks)); text.IsEmpty() {
		p.Fail(at, "the definition of %s is empty", defined)
	}
	p.definitions[defined] = text
}

// defineUnused adds the definitions that no rule has used. flex never looks at
// those, so one that is malformed is left out.
func (p *parser) defineUnused() {
	for defined, text := range p.definitions {
		if p.Definitions[defined] == nil {
			_ = p.Try(func() {
				p.Begin(text.Start)
				p.flags, p.enclosed = p.options, 0
				p.expand(defined, text)
			})
		}
	}
}
