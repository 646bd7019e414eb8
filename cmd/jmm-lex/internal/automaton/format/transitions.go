package format

import (
	"cmp"
	"regexp"
	"strings"
	"sync"

	"jmm/cmd/jmm-lex/internal/problem"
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
	byState    = shape(`FROM~:~ON(?:~ARROW~| )TOEND`)                      // q0: a -> q1, b -> q2
	sameState  = shape(`ON(?:~ARROW~| )TOEND`)                             // the second half of that
	chained    = shape(`FROM~TAIL~ON~ARROW~(?P<to>` + anyState + `)~TAIL`) // 0 -a-> 1 -b-> 2

	// The first that matches is taken.
	shapes = []func() *regexp.Regexp{
		simpleTransition,
		unlabelled,
		shape(`FROM~ARROW~TO~\[label="?ON"?\]END`),                          // as in Graphviz
		shape(`(?:[\\\pL∂]+~)?[(\[]~FROM~,~ON~[)\]]~(?:ARROW|:?=|:)~TOEND`), // δ(q0,a) = q1
		shape(`[(<]~FROM~,~ON~,~TO~[)>]END`),                                // (q0,a,q1)
		shape(`FROM~,~ON~(?:,|ARROW|=|:)~TOEND`),                            // q0,a,q1 and q0,a -> q1
		chained,
		shape(`FROM~(?:ARROW|TAIL)~ON~ARROW~TOEND`), // q0 -a-> q1
		shape(`FROM~TAIL~\(ON\)~ARROW~TOEND`),       // q0 -(a)-> q1
		byState,
		shape(`FROM ON~ARROW~TOEND`),                    // q0 a -> q1
		shape(`FROM~ARROW~TO(?:~[:,]~| (?:on )?)ONEND`), // q0 -> q1: a
		spaced,
	}
)

// readTransitions reads a line that has one transition, or several.
func (r *typedReader) readTransitions(line phrase) error {
	// Each transition means another search of the rest of the line.
	const longestWithSeveral = 1000
	// Most lines of a large file are like "7 a 8". They need no search.
	if words := strings.Split(line.text, " "); len(words) == 3 && isWord(words[0]) && isWord(words[2]) &&
		len(words[1]) == 1 && isWord(words[1]) {
		on := line.from(len(words[0]) + 1)
		to := []phrase{on.from(2)}
		r.found = append(r.found, transition{
			line.slice(0, len(words[0])), []label{{on.slice(0, 1), regex.SetOf(rune(on.text[0]))}}, to,
		})
		return nil
	}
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

func firstMatch(patterns []func() *regexp.Regexp, p phrase) (index int, submatches []int) {
	for i, pattern := range patterns {
		if m := pattern().FindStringSubmatchIndex(p.text); m != nil {
			return i, m
		}
	}
	return 0, nil
}

func isTransition(line phrase) bool {
	_, m := firstMatch(shapes, line)
	return m != nil
}

const (
	transitionShape = "a transition is a state, a symbol and a state, such as: 0 a 1"
	oneSymbol       = "a transition reads one symbol: write a character, a class such as [a-z], ε, " +
		"or a list such as a,b"
)

var threeWords = lazy(`^([^\s\pZ]+)(?:` + blank + `+(` + symbolList + `|[^\s\pZ]+))?` +
	`(?:` + blank + `+([^\s\pZ]+)` + gap + `(.*))?$`)

// explain says what is wrong with a line that has none of the shapes. It takes
// the line for an attempt at the simplest one.
func (r *typedReader) explain(line phrase) error {
	m := threeWords().FindStringSubmatchIndex(line.text)
	if m == nil {
		return errorAt(line.offset, transitionShape)
	}
	from, on, to, extra := line.group(m, 1), line.group(m, 2), line.group(m, 3), line.group(m, 4)
	if _, err := nameOf(from); err != nil {
		hint := "other ways to write one are 0 -a-> 1 and δ(0,a) = 1; a table needs a first line with its symbols"
		if len(r.lines) == 1 {
			hint = "if this is an expression, give it on the command line in place of the file's name"
		}
		return &problem.Problem{Span: from.span(), Code: Malformed, Message: transitionShape, Hint: hint}
	}
	if on.text == `\` {
		return errorAt(on.offset, `write \\ for a backslash, or [ ] for a blank`)
	}
	if on.text != "" && to.text != "" {
		if _, err := r.readLabels(on, false); err != nil {
			return err
		}
	}
	if isComment(to.text) {
		return errorAt(line.offset+len(line.text), transitionShape)
	}
	if _, err := nameOf(to); err != nil {
		return err
	}
	return errorAt(max(extra.offset, to.offset), "the line goes on after its transition; %s", transitionShape)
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
	l, runes := label{phrase: item}, []rune(item.text)
	var err error
	switch first, last := runes[0], runes[len(runes)-1]; {
	case len(runes) == 1:
		if !r.isEpsilon(first) && (!lambdaIsEmpty || !regex.IsLambda(first)) {
			l.symbols = regex.SetOf(first)
		}
	case wholeEpsilon().MatchString(item.text):
	case wholeRange().MatchString(item.text):
		if l.symbols = regex.NewSet(regex.Range{Lo: first, Hi: last}); first > last {
			err = errorAt(item.offset, "the range is the wrong way round: %c comes after %c", first, last)
		}
	case first != '[' && first != '\\': // it is in quotes
		if !r.isEpsilon(runes[1]) {
			l.symbols = regex.SetOf(runes[1])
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
