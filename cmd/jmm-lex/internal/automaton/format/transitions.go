package format

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/regex"
)

// The pieces from which the patterns of lines are made.
const (
	blank     = `[\s\v\x{85}\pZ]`
	gap       = blank + `*`
	wordState = `[\pL\pN_'’′]+`
	anyState  = `(?:` + wordState + `|∅|\{(?:[^{}]|\{[^{}]*\})*\}|\[[^\[\]]*\]|\([^()]*\))`
	stateList = anyState + `(?:` + gap + `,` + gap + anyState + `)*`

	epsilonName = `(?i:\\?(?:varepsilon|epsilon|lambda)|eps)|\(\)|""|''`
	escape      = `\\u[0-9A-Fa-f]{4}\\u[0-9A-Fa-f]{4}|\\u\{\w*\}|\\u\w{4}|\\x\w\w|\\.`
	bareRange   = `[0-9A-Za-z](?:[-–…]|\.\.\.?)[0-9A-Za-z]`
	symbol      = epsilonName + `|\[(?:\\.|[^\]\\])*\]|` + escape + `|` + bareRange + `|["'“‘][^,]["'”’]|` +
		`[^\s\v\x{85}\pZ\[\\]`
	separator  = gap + `[,|]` + gap
	symbolList = `(?:` + symbol + `)(?:` + separator + `(?:` + symbol + `))*?`

	arrowTail = `[-–—─=]+`
	arrowHead = `(?:[-–—─=]+>|[-–—─=]*[→⟶⇒↦])`
	lineEnd   = gap + `[,;.]?` + gap + `(?:(?:#|//).*)?$`
)

// lazy compiles a pattern when it is first needed. Most runs need none of these.
func lazy(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// shape makes the pattern of one way to write a transition. In the template,
// FROM, ON and TO are its three parts, ~ is any number of blanks, and END is the
// end of the line or a comma before another transition.
func shape(template string) func() *regexp.Regexp {
	return lazy(`^` + strings.NewReplacer(
		"FROM", `(?P<from>`+anyState+`)`,
		"ON", `(?P<on>`+symbolList+`|\{`+symbolList+`\})`,
		"TO", `(?P<to>`+stateList+`|[-–—])`,
		"ARROW", arrowHead,
		"TAIL", arrowTail,
		"END", `(?:`+lineEnd+`|`+gap+`(?P<more>[,;]))`,
		"~", gap,
		" ", blank+`+`,
	).Replace(template))
}

var (
	// simpleTransition is "q0 a q1". A [ with only a state after it is no class.
	simpleTransition = lazy(`^(?P<from>` + wordState + `)` + blank + `+(?P<on>\[|` + symbolList + `)` + blank +
		`+(?P<to>` + wordState + `)` + lineEnd)

	spaced     = shape(`FROM ON TOEND`)                                    // q0 a q1, q2
	unlabelled = shape(wordState + `~--?>~` + anyState + `END`)            // q0 --> q1 is not on a -
	byState    = shape(`FROM~:~ON(?:~(?:ARROW|>)~| )TOEND`)                // q0: a -> q1, b -> q2
	sameState  = shape(`ON(?:~ARROW~| )TOEND`)                             // the second half of that
	chained    = shape(`FROM~TAIL~ON~ARROW~(?P<to>` + anyState + `)~TAIL`) // 0 -a-> 1 -b-> 2

	// The first that matches is taken.
	shapes = []func() *regexp.Regexp{
		simpleTransition,
		unlabelled,
		shape(`FROM~ARROW~TO~\[label="?ON"?\]END`),                          // as in Graphviz
		shape(`(?:[\\\pL∂]+~)?[(\[]~FROM~,~ON~[)\]]~(?:ARROW|:?=|:)~TOEND`), // δ(q0,a) = q1
		shape(`[(<]~FROM~,~ON~,~TO~[)>]END`),                                // (q0,a,q1)
		shape(`\(~\(~FROM~,~ON~\)~,~TO~\)END`),                              // ((q0,a),q1)
		shape(`FROM~,~ON~(?:,|ARROW|=|:)~TOEND`),                            // q0,a,q1 and q0,a -> q1
		chained,
		shape(`FROM~(?:ARROW|TAIL)~ON~ARROW~TOEND`),   // q0 -a-> q1
		shape(`FROM~TAIL~\(ON\)~ARROW~TOEND`),         // q0 -(a)-> q1
		shape(`FROM~ARROW~\|ON\|~TOEND`),              // as in Mermaid
		shape(`FROM on ON,? (?:go(?:es)? )?to TOEND`), // q0 on a goes to q1
		byState,
		shape(`FROM ON~(?:ARROW|:)~TOEND`), // q0 a -> q1
		shape(`FROM~ARROW~TO(?:~[:,]~| (?:on )?)ON` + lineEnd), // q0 -> q1: a, b
		shape(`FROM~ARROW~TO(?:~[:,]~| (?:on )?)ONEND`),        // q0 -> q1: a, q1 -> q2: b
		spaced,
	}
)

// longestWithSeveral bounds a line of several parts, since each means another search of the rest.
const longestWithSeveral = 1000

// readTransitions reads a line that has one transition, or several.
func (r *typedReader) readTransitions(line phrase) error {
	if t, ok := asPlain(line); ok {
		return r.readPlain(t)
	}
	if fiveTuple().MatchString(line.text) { // which would pass for a transition on =
		return errorWithHint(line, "the five parts of an automaton cannot be read from one pair of parentheses",
			"write each on a line of its own, as in q0 = A and F = {B, C}")
	}
	line = withoutFrame(line)
	candidates, from := shapes, line
	for rest := line; ; {
		i, m := firstMatch(candidates, rest)
		if m == nil || m[1] < len(rest.text) && len(line.text) > longestWithSeveral {
			return r.explain(rest)
		}
		re := candidates[i]()
		part := func(name string) phrase { return rest.group(m, re.SubexpIndex(name)) }
		if re == unlabelled() {
			return errorAt(rest.offset, "this arrow has no symbol; write it as 0 -a-> 1, or as 0 -ε-> 1")
		}
		if re != sameState() {
			from = part("from")
		}
		// In the simplest shape, λ has always been a letter.
		on, err := r.readLabels(part("on"), re != simpleTransition() && re != spaced())
		if err != nil {
			return err
		}
		to := part("to").list()
		if strings.Trim(to[0].text, "-–—") == "" { // δ(q0,a) = -
			to = nil
		}
		r.found = append(r.found, transition{from, on, to})
		switch candidates = shapes; {
		case re == chained():
			rest = rest.from(part("to").offset - rest.offset)
			continue
		case part("more").text == "":
			return nil
		case re == byState() || re == sameState():
			candidates = append([]func() *regexp.Regexp{sameState}, shapes...)
		}
		rest = rest.from(m[1]).trimmed()
	}
}

var (
	lineLead = lazy(`^(?:[-•]|\d+[.)]|(?i:transition):?)` + blank + `+`)
	setLead  = lazy(`^(?:(?:[δΔM]|(?i:delta|transitions))` + gap + `[:=]` + gap + `\{` + gap + `)?` +
		`([δm]?\(.*?)` + gap + `\}?$`)
)

// withoutFrame cuts off what may stand around transitions: the dash or number of a list,
// as in "- q0 a q1", or the braces of "δ = {(q0,a,q1), (q1,b,q2)}".
func withoutFrame(line phrase) phrase {
	if m := setLead().FindStringSubmatchIndex(line.text); m != nil {
		inner := line.group(m, 1)
		if strings.Count(inner.text, "{") == strings.Count(inner.text, "}") && isTransition(inner) {
			return inner
		}
		if open := line.from(m[2]); m[2] > 0 && isTransition(open) { // the last brace closes a set of states
			return open
		}
	}
	if m := lineLead().FindStringIndex(line.text); m != nil && isTransition(line.from(m[1])) && !isTransition(line) {
		return line.from(m[1])
	}
	return line
}

func firstMatch(patterns []func() *regexp.Regexp, p phrase) (index int, submatches []int) {
	for i, pattern := range patterns {
		if m := pattern().FindStringSubmatchIndex(p.text); m != nil {
			return i, m
		}
	}
	return 0, nil
}

func isTransition(line phrase) bool {
	if _, ok := asPlain(line); ok {
		return true
	}
	_, m := firstMatch(shapes, line)
	return m != nil
}

// A label is one item of what a transition reads.
type label struct {
	phrase
	symbols regex.Set // empty for ε
}

var (
	listItem     = lazy(`^(` + symbol + `)(?:` + separator + `|$)`)
	wholeEpsilon = lazy(`^(?:` + epsilonName + `)$`)
	wholeRange   = lazy(`^` + bareRange + `$`)
)

// readLabels reads a list such as "a, b, ε".
func (r *typedReader) readLabels(list phrase, lambdaIsEmpty bool) ([]label, error) {
	// The list {a,b} is in braces, but {,} is the two braces themselves.
	if last := len(list.text) - 1; last > 1 && list.text[0] == '{' && list.text[last] == '}' &&
		!isSymbolList().MatchString(list.text) {
		list = list.slice(1, last)
	}
	var labels []label
	for list.text != "" {
		item := list
		if _, single := onlyRune(list.text); single {
			list = list.from(len(list.text))
		} else if m := listItem().FindStringSubmatchIndex(list.text); m != nil {
			item, list = list.group(m, 1), list.from(m[1])
		} else {
			_, err := r.readSymbols(list.text, list.offset)
			return nil, cmp.Or(err, errorAt(list.offset, oneSymbol))
		}
		l, err := r.readLabel(item, lambdaIsEmpty)
		if err != nil {
			return nil, err
		}
		if labels = append(labels, l); len(labels) > maxTransitions {
			return nil, tooManyTransitions(item.offset)
		}
	}
	return labels, nil
}

// readLabel reads something that the pattern symbol has matched.
func (r *typedReader) readLabel(item phrase, lambdaIsEmpty bool) (label, error) {
	l := label{phrase: item}
	first, width := utf8.DecodeRuneInString(item.text)
	last, _ := utf8.DecodeLastRuneInString(item.text)
	var err error
	switch {
	case width == len(item.text):
		if !r.isEpsilon(first) && (!lambdaIsEmpty || !regex.IsLambda(first)) {
			l.symbols = regex.SetOf(first)
		}
	case first == '[':
		l.symbols, err = r.readSymbols(item.text, item.offset)
	case wholeEpsilon().MatchString(item.text):
	case wholeRange().MatchString(item.text):
		if l.symbols = regex.NewSet(regex.Range{Lo: first, Hi: last}); first > last {
			err = errorAt(item.offset, "the range is the wrong way round: %c comes after %c", first, last)
		}
	case first != '\\': // it is in quotes
		if quoted, _ := utf8.DecodeRuneInString(item.text[width:]); !r.isEpsilon(quoted) {
			l.symbols = regex.SetOf(quoted)
		}
	default:
		l.symbols, err = r.readSymbols(item.text, item.offset)
	}
	return l, err
}

// isEpsilon reports whether a character, alone on a transition, is the empty string.
func (d *draft) isEpsilon(r rune) bool {
	return r == 'ε' || r == 'ϵ' || d.notation != regex.Default && (regex.IsLambda(r) || regex.LooksLikeEpsilon(r))
}
