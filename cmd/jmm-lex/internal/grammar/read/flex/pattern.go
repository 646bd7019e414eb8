package flex

import (
	"regexp"
	"strconv"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/read/parsekit"
	"jmm/cmd/jmm-lex/internal/regex"
)

// flags are what (?isx:...) turns on and off.
type flags struct{ ignoreCase, dotAll, spaced bool }

var (
	definitionUse = regexp.MustCompile(`^\{([A-Za-z_][\w-]*)\}`)
	counts        = regexp.MustCompile(`^\{(\d+)(,(\d*))?\}`)
	flagGroup     = regexp.MustCompile(`^\?([isx]*)(?:-([isx]*))?:`)
)

// settle passes over what is not part of the pattern. It also pastes a
// definition that starts with ^ or ends with $, which gets no parentheses.
func (p *parser) settle() {
	for {
		open := p.Here()
		switch {
		case p.Rest() == "" && p.Depth() > p.enclosed:
			p.Resume()
		case p.Accept("(?#"):
			p.skipPast(")", open)
		case p.flags.spaced && (p.TakeAll(blanks+"\r\n", unlimited) != "" || p.skipComment()):
		case !p.pasteAnchored():
			return
		}
	}
}

func (p *parser) pasteAnchored() bool {
	if !strings.HasPrefix(p.Rest(), "{") {
		return false
	}
	use := definitionUse.FindStringSubmatch(p.Rest())
	if use == nil {
		return false
	}
	text, ok := p.definitions[use[1]]
	if !ok || p.Source[text.Start] != '^' && p.Source[text.End-1] != '$' {
		return false
	}
	p.Paste(use[1], text, p.Take(len(use[0])))
	return true
}

func (p *parser) atPatternEnd() bool { return p.AtLineEnd() || startsWithOneOf(p.Rest(), blanks) }

func startsWithOneOf(text, chars string) bool { return strings.IndexByte(chars, text[0]) >= 0 }

// atDollar reports whether the next character is a $ that ends the pattern.
func (p *parser) atDollar() bool {
	after, ok := strings.CutPrefix(p.Rest(), "$")
	if ok && after == "" {
		after = p.Upcoming()
	}
	return ok && p.enclosed == 0 && !p.flags.spaced && (after == "" || startsWithOneOf(after, blanks+"\r\n"))
}

func (p *parser) choice() *regex.Node {
	var choices []*regex.Node
	for more := true; more; more = p.Accept("|") {
		choices = append(choices, p.sequence())
	}
	return regex.Alt(choices...)
}

func (p *parser) sequence() *regex.Node {
	var parts []*regex.Node
	for p.settle(); !p.atPatternEnd() && !startsWithOneOf(p.Rest(), "|)/") && !p.atDollar(); {
		parts = append(parts, p.repetitions(p.atom()))
	}
	if parts == nil {
		p.FailHint(p.Here(), "to match one of | ) / $ itself, put it in quotes", "a pattern is missing here")
	}
	return p.bytes.concat(parts)
}

func (p *parser) repetitions(n *regex.Node) *regex.Node {
	const mostInARow = 20 // each makes the tree deeper, and people write one
	for range mostInARow + 1 {
		p.settle()
		switch {
		case p.Accept("*"):
			n = regex.Star(n)
		case p.Accept("+"):
			n = regex.Plus(n)
		case p.Accept("?"):
			n = regex.Optional(n)
		case strings.HasPrefix(p.Rest(), "{") && counts.MatchString(p.Rest()):
			n = p.counted(n)
		default:
			return n
		}
	}
	p.Fail(p.Here(), "there are more than %d repetitions in a row", mostInARow)
	return nil
}

func (p *parser) counted(n *regex.Node) *regex.Node {
	match := counts.FindStringSubmatch(p.Rest())
	at := p.Take(len(match[0]))
	count := func(digits string) int {
		value, err := strconv.Atoi(digits)
		if err != nil || value > parsekit.MaxRepeat {
			p.Fail(at, "a count cannot be more than %d", parsekit.MaxRepeat)
		}
		return value
	}
	least := count(match[1])
	switch {
	case match[2] == "":
		return regex.Repeat(n, least, least)
	case match[3] == "":
		return regex.Repeat(n, least, regex.Unbounded)
	case count(match[3]) < least:
		p.Fail(at, "the first count is greater than the second")
	}
	return regex.Repeat(n, least, count(match[3]))
}

func (p *parser) atom() *regex.Node {
	switch at := p.Here(); {
	case p.Accept("("):
		return p.group(at)
	case p.Accept(`"`):
		return p.quoted(at)
	case p.Accept("."):
		if p.flags.dotAll {
			return regex.Symbol(regex.All())
		}
		return regex.Symbol(regex.SetOf('\n').Complement())
	}
	switch p.Rest()[0] {
	case '[':
		return p.classes()
	case '{':
		use := definitionUse.FindStringSubmatch(p.Rest())
		if use == nil {
			p.FailHint(p.Here(), `an action needs a blank before it; to match a brace, write "{"`, "expected {name} or a count such as {2,3}")
		}
		return p.expand(use[1], p.Take(len(use[0])))
	case '*', '+', '?':
		p.FailHint(p.Here(), `to match it, write "`+p.Rest()[:1]+`"`, "%s has nothing before it to repeat", p.Rest()[:1])
	}
	return p.character()
}

func (p *parser) group(open grammar.Span) *regex.Node {
	defer p.Nest(open)()
	defer func(outer flags) { p.flags = outer }(p.flags)
	if match := flagGroup.FindStringSubmatch(p.Rest()); match != nil {
		p.Take(len(match[0]))
		for letter, flag := range map[string]*bool{"i": &p.flags.ignoreCase, "s": &p.flags.dotAll, "x": &p.flags.spaced} {
			*flag = (*flag || strings.Contains(match[1], letter)) && !strings.Contains(match[2], letter)
		}
	}
	inner := p.choice()
	if !p.Accept(")") {
		if strings.HasPrefix(p.Rest(), "/") {
			p.unexpected()
		}
		p.FailHint(open, "a blank ends a pattern, unless it is quoted", "this ( is never closed")
	}
	return inner
}

// expand reads a definition, which is used at a place, as if in parentheses.
func (p *parser) expand(name string, at grammar.Span) *regex.Node {
	text, ok := p.definitions[name]
	if !ok {
		p.Fail(at, "%s is not defined", name)
	}
	defer p.Nest(at)()
	defer func(outer int) { p.enclosed = outer }(p.enclosed)
	p.Paste(name, text, at)
	p.enclosed = p.Depth()
	inner := p.choice()
	if p.Rest() != "" {
		p.unexpected()
	}
	p.Resume()
	if p.flags == p.options {
		p.Definitions[name] = inner
	}
	return inner
}

func (p *parser) unexpected() {
	switch {
	case strings.HasPrefix(p.Rest(), ")"):
		p.Fail(p.Here(), "this ) closes nothing")
	case strings.HasPrefix(p.Rest(), "/"):
		p.FailHint(p.Here(), `to match a slash, write "/"`, "trailing context cannot start inside parentheses or a definition")
	}
	p.FailHint(p.Here(), "a definition runs to the end of its line, so no comment can follow it", "a blank in a definition must be quoted")
}

func (p *parser) quoted(open grammar.Span) *regex.Node {
	var parts []*regex.Node
	for !p.Accept(`"`) {
		if p.AtLineEnd() {
			p.Fail(open, "this quoted text is never closed")
		}
		parts = append(parts, p.character())
	}
	return p.bytes.concat(parts)
}

func (p *parser) character() *regex.Node {
	start := p.Offset()
	r, isByte := p.symbol()
	return p.node(p.cased(regex.SetOf(r)), isByte, start)
}

// symbol reads a character or an escape, and reports whether it is an escape
// for a byte beyond ASCII.
func (p *parser) symbol() (r rune, isByte bool) {
	at := p.Here()
	if !p.Accept(`\`) {
		return p.TakeRune(), false
	}
	if p.AtLineEnd() {
		p.Fail(at, "this backslash has nothing after it")
	}
	digits, base := p.TakeAll("01234567", 3), 8
	if digits == "" && p.Accept("x") {
		if digits, base = p.TakeAll("0123456789abcdefABCDEF", 2), 16; digits == "" {
			return 'x', false
		}
	}
	if digits != "" {
		value, err := strconv.ParseUint(digits, base, 8)
		if err != nil {
			p.Fail(grammar.Span{Start: at.Start, End: p.Offset()}, "this escape is more than a byte")
		}
		return rune(value), highBytes.Contains(rune(value))
	}
	r = p.TakeRune()
	if i := strings.IndexRune("abfnrtv", r); i >= 0 {
		r = rune("\a\b\f\n\r\t\v"[i])
	}
	return r, false
}

// cased adds the other case of ASCII letters, if case is ignored.
func (p *parser) cased(set regex.Set) regex.Set {
	if !p.flags.ignoreCase {
		return set
	}
	return set.Union(grammar.BothCases(set.Intersect(ascii)))
}
