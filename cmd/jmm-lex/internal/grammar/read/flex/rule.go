package flex

import (
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
	"jmm/cmd/jmm-lex/internal/regex"
)

// A head is a rule up to its action.
type head struct {
	grammar.Rule
	spelling  string
	stateless bool
}

// A scope is <STATES>{ ... }, whose states apply to each rule inside.
type scope struct {
	open   grammar.Span
	states []grammar.StateID
}

// ruleSection reads the second section, and any %% after it.
func (p *parser) ruleSection() {
	for p.Rest() != "" && (p.skipCode(p.rules.Start) || p.AtLineEnd()) {
		p.nextLine()
	}
	var (
		scopes  = []scope{{}}
		waiting []head // rules whose action is |
	)
	for p.Rest() != "" && !p.Accept("%%") {
		p.TakeAll(blanks, unlimited)
		switch {
		case p.AtLineEnd(), strings.HasPrefix(p.Rest(), "%{") && p.skipCode(p.rules.Declare):
			p.nextLine()
			continue
		case p.skipComment():
			continue
		case len(scopes) > 1 && p.Accept("}"):
			scopes = scopes[:len(scopes)-1]
			continue
		}

		start := p.Offset()
		states := union(scopes[len(scopes)-1].states, p.stateList())
		if p.Offset() > start && p.opensScope() {
			scopes = append(scopes, scope{grammar.Span{Start: start, End: p.Offset()}, states})
			continue
		}
		waiting = append(waiting, p.head(states))
		if p.TakeAll(blanks, unlimited); p.Accept("|") {
			p.nextLine()
			continue
		}
		code := p.action()
		for _, h := range waiting {
			p.add(h, code)
		}
		waiting = nil
	}

	if len(scopes) > 1 {
		p.Fail(scopes[len(scopes)-1].open, "this scope is never closed")
	}
	if waiting != nil {
		p.Fail(waiting[len(waiting)-1].Span, "the action | needs a rule after it")
	}
}

func union(a, b []grammar.StateID) []grammar.StateID {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

// stateList reads <A,B> or <*>, if one comes next.
func (p *parser) stateList() []grammar.StateID {
	if strings.HasPrefix(p.Rest(), "<<EOF>>") || !p.Accept("<") {
		return nil
	}
	if p.Accept("*>") {
		return p.AllStates()
	}
	var states []grammar.StateID
	for more := true; more; more = p.Accept(",") {
		state := name.FindString(p.Rest())
		if state == "" {
			p.FailHint(p.Here(), `to match a < at the start of a pattern, write "<"`, "expected the name of a start condition")
		}
		at := p.Take(len(state))
		id, ok := p.State(state)
		if !ok {
			p.FailHint(at, "declare it with %x "+state+" or %s "+state, "the start condition %s is not declared", state)
		}
		states = append(states, id)
	}
	if !p.Accept(">") {
		p.Fail(p.Here(), "expected > or a comma")
	}
	return states
}

// opensScope passes over the { of a scope, which may be on the next line.
func (p *parser) opensScope() bool {
	after, ok := strings.CutPrefix(strings.TrimLeft(p.Rest(), blanks+"\r\n"), "{")
	if !ok || definitionUse.MatchString(p.Source[len(p.Source)-len(after)-1:]) {
		return false
	}
	p.Take(len(p.Rest()) - len(after))
	return true
}

// head reads ^pattern/context, pattern$ or <<EOF>>.
func (p *parser) head(states []grammar.StateID) head {
	h := head{Rule: grammar.Rule{States: states}, stateless: len(states) == 0}
	if h.stateless {
		h.States = p.inclusive
	}
	p.TakeAll(blanks, unlimited)
	start := p.Offset()
	if strings.HasPrefix(p.Rest(), "{") && !definitionUse.MatchString(p.Rest()) {
		p.FailHint(p.Here(), `to match a brace, write "{"`, "an action must start on the line of its pattern")
	}
	if !p.Accept("<<EOF>>") {
		if p.options.ignoreCase { // read it twice: first for its spelling
			p.pattern(&h.Rule, flags{})
			h.spelling = grammar.Spelling(h.Pattern)
			p.Begin(start)
		}
		p.pattern(&h.Rule, p.options)
		if h.spelling == "" {
			h.spelling = grammar.Spelling(h.Pattern)
		}
	}
	h.Span = grammar.Span{Start: start, End: p.Offset()}
	h.Name = p.FirstLine(h.Span)
	return h
}

func (p *parser) pattern(r *grammar.Rule, f flags) {
	p.flags = f
	p.settle()
	r.AtLineStart = p.Accept("^")
	r.Pattern = p.choice()
	if slash := p.Here(); p.Accept("/") {
		if r.Trailing = p.choice(); p.atDollar() || strings.HasPrefix(p.Rest(), "/") {
			p.Fail(slash, "a rule can have only one trailing context, be it / or $")
		}
	} else if p.atDollar() {
		p.Take(1)
		r.Trailing = regex.Literal("\n")
	}
	if p.settle(); !p.atPatternEnd() || p.Depth() > 0 {
		p.unexpected()
	}
}

// action reads code up to the first line end that is outside braces.
func (p *parser) action() grammar.Span {
	start := p.Offset()
	if p.Accept("%{") {
		p.skipPast("%}", grammar.Span{Start: start, End: p.Offset()})
		defer p.nextLine()
		return grammar.Span{Start: start + len("%{"), End: p.Offset() - len("%}")}
	}
	var line grammar.Span
	for p.TakeAll(blanks, unlimited); !p.AtLineEnd(); p.TakeAll(blanks, unlimited) {
		if p.skipComment() {
			continue
		}
		if line.Start = p.Offset(); line.Start >= line.End {
			line = p.restOfLine()
		}
		switch t := action.TokenAt(p.Source[:line.End], line.Start); t.Text {
		case "{":
			p.Take(action.Block(p.Builder, t.Start) - line.Start)
		case "}":
			p.Fail(t.Span, "this } closes nothing")
		default:
			p.Take(t.End - line.Start)
		}
	}
	defer p.nextLine()
	return grammar.Span{Start: start, End: p.Offset()}
}

func (p *parser) add(h head, code grammar.Span) {
	if h.Pattern != nil {
		p.rules.Add(h.Rule, h.spelling, code)
		return
	}
	rule := p.rules.AtEnd(h.Rule, code)
	if h.stateless {
		rule.States = p.AllStates()
	}
	for _, id := range rule.States {
		if state := &p.States[id]; state.AtEnd == nil {
			state.AtEnd = rule
		} else if !h.stateless {
			p.Fail(h.Span, "the start condition %s already has an <<EOF>> rule, on line %d", state.Name, p.Lines.At(state.AtEnd.Span.Start))
		}
	}
}
