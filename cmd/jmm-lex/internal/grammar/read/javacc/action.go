package javacc

import (
	"slices"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/action"
)

// Java code is never run. This file finds the code that, if it were, could
// change the tokens.

// An effect is a way in which a piece of code could change the tokens.
type effect struct {
	at       grammar.Span
	what     string // "" if there is none
	switches bool   // it may change the lexical state
}

func (p *parser) warnOf(e effect, who string) {
	p.Warn(e.at, grammar.IgnoredAction, who+" "+e.what+", which could change the tokens", "Java code is never run, so JavaCC may scan otherwise")
}

func (p *parser) checkAction(s *spec, rule *grammar.Rule, methods map[string]effect) {
	if e := p.effectOf(action.Tokens(p.Source, s.code), methods); e.what != "" {
		rule.MaySwitch = e.switches
		p.warnOf(e, "the action of "+rule.Name)
	}
}

// managerEffects returns the effect of each method in TOKEN_MGR_DECLS.
func (p *parser) managerEffects() map[string]effect {
	type method struct {
		name string
		body []action.Token
	}
	var methods []method
	for _, span := range p.managerCode {
		name := ""
		for t := action.TokenAt(p.Source, span.Start+1); t.End < span.End; t = action.TokenAt(p.Source, t.End) {
			switch {
			case t.Class == action.Word && action.TokenAt(p.Source, t.End).Text == "(":
				name = t.Text
			case t.Text == "{":
				t.End = action.Block(p.Builder, t.Start)
				methods = append(methods, method{name, action.Tokens(p.Source, t.Span)})
				name = ""
			}
		}
	}
	// Each round follows calls one level further, and few helpers go deeper.
	const rounds = 4
	effects := map[string]effect{}
	for range rounds {
		for _, m := range methods {
			if e := p.effectOf(m.body, effects); e.what != "" {
				effects[m.name] = e
			}
		}
	}
	if e, ok := effects["CommonTokenAction"]; ok && p.commonAction {
		p.warnOf(e, "CommonTokenAction")
	}
	return effects
}

// checkParserCode warns, once, if the parser switches the lexical state.
func (p *parser) checkParserCode() {
	var first effect
	for _, span := range p.parserCode {
		tokens := action.Tokens(p.Source, span)
		if i := slices.IndexFunc(tokens, isText("SwitchTo")); i >= 0 {
			p.markStates(tokens, i)
			if first.what == "" {
				first = effect{at: tokens[i].Span, what: "calls SwitchTo"}
			}
		}
	}
	if first.what != "" {
		p.warnOf(first, "the parser")
	}
}

// effectOf returns the first effect of some code, given those of the methods
// that it may call.
func (p *parser) effectOf(tokens []action.Token, methods map[string]effect) effect {
	var first effect
	for i, t := range tokens {
		after := func(n int) string {
			if i+n < len(tokens) {
				return tokens[i+n].Text
			}
			return ""
		}
		assigned := after(1) == "=" && after(2) != "=" || isOneOf(after(1), "+-") && after(2) == "="
		what, switches := "", false
		switch {
		case t.Class != action.Word:
		case t.Text == "SwitchTo":
			what, switches = "calls SwitchTo", true
		case t.Text == "curLexState" && assigned:
			what, switches = "sets curLexState", true
		case t.Text == "throw":
			what = "throws an exception"
		case after(1) == "(" && slices.Contains([]string{"backup", "readChar", "BeginToken", "ReInit", "getNextToken"}, t.Text):
			what = "calls " + t.Text
		case after(1) == "(" && methods[t.Text].what != "":
			what, switches = "calls "+t.Text, methods[t.Text].switches
		case assigned && (t.Text == "matchedToken" || t.Text == "jjmatchedKind"):
			what = "sets " + t.Text
		case assigned && i > 0 && isOneOf(tokens[i-1].Text, ".>") && slices.Contains([]string{"kind", "image", "next"}, t.Text):
			what = "sets a token's " + t.Text
		}
		if first.what == "" {
			first.at, first.what = t.Span, what
		}
		if switches && !first.switches {
			first.switches = true
			p.markStates(tokens, i)
		}
	}
	return first
}

// markStates notes the states to which code may switch, from the switch at an
// index on: those that the code names or, if it names none, any.
func (p *parser) markStates(tokens []action.Token, from int) {
	named := false
	for _, t := range tokens[from:] {
		if state, ok := p.State(t.Text); ok {
			p.States[state].EnteredByCode, named = true, true
		}
	}
	if !named && tokens[from].Text == "SwitchTo" {
		for i := range p.States {
			p.States[i].EnteredByCode = true
		}
	}
}

func isText(text string) func(action.Token) bool {
	return func(t action.Token) bool { return t.Text == text }
}
