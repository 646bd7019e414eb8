package action

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
)

// A result is what an action hands to the parser.
type result struct {
	sort sort
	name string // of a named kind
}

type sort uint8

const (
	nothing   sort = iota // scanning goes on
	named                 // a token of a kind that the code names
	firstChar             // a token whose kind is its first character
	theEnd                // the parser is told that the input has ended
	unknown
)

// A meaning is what is understood of an action.
type meaning struct {
	result
	changes   []grammar.Change
	maySwitch bool
}

// understand reads an action. Where the rule can match a line end, any counter
// is taken to count lines.
func (r *Rules) understand(action grammar.Span, seesLineEnd bool) meaning {
	tokens := Tokens(r.Source, action)
	r.noteRisks(tokens)
	var m meaning
	var early []result // of returns that may not be reached
	doesMore := false
	for _, s := range statements(tokens) {
		s.conditional = s.conditional || early != nil
		switch first := s.tokens[0].Text; {
		case first == "return" || first == "yyterminate":
			m.result = r.returned(s.tokens, tokens)
			if !s.conditional {
				return m
			}
			early = append(early, m.result)
		case r.changesState(s, &m):
		case first == "break" || countsLines(s.tokens, seesLineEnd):
		default:
			doesMore = true
		}
	}
	switch {
	case early == nil && !doesMore:
	case early != nil && len(slices.Compact(early)) == 1 && endsInReturn(tokens):
		// However it goes, it returns the same.
	default:
		m.result = result{sort: unknown}
	}
	return m
}

// endsInReturn reports whether the last statement is a return that no condition
// governs, or that follows an else.
func endsInReturn(tokens []Token) bool {
	all := statements(tokens)
	last := all[len(all)-1]
	if last.tokens[0].Text != "return" || !last.conditional {
		return last.tokens[0].Text == "return"
	}
	before := text(tokens[:slices.Index(tokens, last.tokens[0])])
	return strings.HasSuffix(strings.TrimSuffix(before, "{"), "else")
}

// changesState reports whether s changes the lexical state, and adds the change
// to m if it is sure to be made.
func (r *Rules) changesState(s statement, m *meaning) bool {
	i := slices.IndexFunc(s.tokens, func(t Token) bool { _, ok := changeOps[t.Text]; return ok })
	if i < 0 {
		return false
	}
	verb, operand := s.tokens[i], s.tokens[i+1:]
	change, known := grammar.Change{Op: changeOps[verb.Text]}, true
	if args := arguments(operand); parenthesized(operand) == len(operand) && args != nil {
		operand = args[0] // a reentrant scanner passes itself after the state
	}
	if name := lastName(bare(operand)); change.Op != grammar.Pop && name != "0" {
		change.To, known = r.State(name)
	}
	switch called := text(s.tokens[:i]); {
	case s.conditional || called != "" && called != "this." && called != "this->":
		r.risk(verb, "a conditional "+verb.Text)
	case !known:
		r.risk(verb, verb.Text+" of a computed state")
	default:
		m.changes = append(m.changes, change)
		return true
	}
	m.maySwitch = true
	r.markStates(s.tokens[i:])
	return true
}

var changeOps = map[string]grammar.ChangeOp{
	"BEGIN": grammar.Begin, "yybegin": grammar.Begin,
	"yy_push_state": grammar.Push, "yy_pop_state": grammar.Pop,
}

var (
	// counter matches x++, ++x, x += e, x = x + e and x = 1, and captures x.
	counter = regexp.MustCompile(`^(?:\+\+([\w.>-]+)|([\w.>-]+)(?:\+\+|\+=.+|=\d+|=[\w.>-]+\+.+))$`)
	place   = regexp.MustCompile(`(?i)lin|col|row|pos|offset|char_?(num|no)|^(n?l[nc]?|lno)$`)
	// addsLength matches the end of a counter that grows by the length of the match.
	addsLength = regexp.MustCompile(`\+=?(yyleng|yylength\(\)|yytext\(\)\.length\(\)|strlen\(yytext\))$`)
	// helper matches a call such as newline() or count_lines(yytext).
	helper = regexp.MustCompile(`(?i)^[\w.>-]*(line|step)s?\w*\(.*\)$`)
)

// countsLines reports whether a statement only keeps track of the position.
func countsLines(tokens []Token, seesLineEnd bool) bool {
	if len(tokens) == 2 && tokens[0].Text == "int" { // a loop's variable
		return true
	}
	statement := text(tokens)
	if match := counter.FindStringSubmatch(statement); match != nil {
		return seesLineEnd || place.MatchString(match[1]+match[2]) || addsLength.MatchString(statement)
	}
	return seesLineEnd && helper.MatchString(statement)
}

// returned returns the result of a return statement in an action.
func (r *Rules) returned(statement, action []Token) result {
	value := bare(statement[1:])
	if len(value) == 1 && isAssigned(value[0].Text, action) {
		// A plain name in lower case may be one more variable.
		if value = onlyValue(value[0].Text, action); value == nil || len(value) == 1 && !isUpper(value[0].Text) {
			return result{sort: unknown}
		}
	}
	switch whole := text(value); {
	case statement[0].Text == "yyterminate", whole == "null", whole == "YY_NULL", whole == "0" && r.zeroEnds:
		return result{sort: theEnd}
	case whole == "yylex()" || whole == "next_token()":
		return result{sort: nothing}
	}
	// A token may be built, as by new Token(Token.X, ...) or symbol(sym.X).
	if open := slices.IndexFunc(value, isText("(")); open > 0 && open+parenthesized(value[open:]) == len(value) && kindOf(value).sort == unknown {
		maker := value[:open]
		if maker[0].Text == "new" {
			maker = maker[1:]
		}
		// Bison's C++ parsers have a function for each kind, as in yy::parser::make_X.
		if name, ok := strings.CutPrefix(lastName(maker), "make_"); ok && (isUpper(name) || strings.Contains(strings.ToLower(text(maker)), "parser::")) {
			return kindNamed(name)
		}
		for i, arg := range arguments(value[open:]) {
			if kind := kindOf(bare(arg)); lastName(maker) != "" && isConstant(bare(arg), kind, i == 0) {
				return kind
			}
		}
		return result{sort: unknown}
	}
	return kindOf(value)
}

func isUpper(name string) bool { return name == strings.ToUpper(name) }

// isConstant reports whether an argument is sure to be the kind of a token.
func isConstant(arg []Token, kind result, isFirst bool) bool {
	switch {
	case kind.sort == unknown:
		return false
	case kind.sort == firstChar || arg[0].Class != Word:
		return isFirst
	case isFirst && len(arg) > 1:
		return true
	}
	return isUpper(kind.name)
}

// kindOf returns the kind that a simple expression names.
func kindOf(value []Token) result {
	whole := text(value)
	switch {
	case slices.Contains([]string{"yytext[0]", "*yytext", "YYText()[0]", "yytext().charAt(0)", "yycharat(0)"}, whole):
		return result{sort: firstChar}
	case len(value) == 1 && value[0].Class == Char:
		if r, ok := charValue(whole); ok {
			return result{named, charName(r)}
		}
	case len(value) == 1 && value[0].Class == String:
		if inside := TokenAt(whole[1:], 0); inside.Class == Word && len(inside.Text) == len(whole)-2 {
			return kindNamed(inside.Text)
		}
	case lastName(value) != "" && !strings.HasPrefix(whole, "yytext") && !strings.HasPrefix(whole, "yylval"):
		return kindNamed(lastName(value))
	}
	return result{sort: unknown}
}

func kindNamed(name string) result {
	switch name {
	case "":
		return result{sort: unknown}
	case "EOF", "YYEOF":
		return result{sort: theEnd}
	}
	return result{named, name}
}

// lastName returns the X of X, a.b.X or a::b::X, or "" for anything else.
func lastName(tokens []Token) string {
	name := ""
	for _, t := range tokens {
		switch {
		case name == "" && (t.Class == Word || t.Class == Number && len(tokens) == 1):
			name = t.Text
		case t.Text == "." || t.Text == ":":
			name = ""
		default:
			return ""
		}
	}
	return name
}

func charValue(literal string) (rune, bool) {
	inside := literal[1 : len(literal)-1]
	if octal, ok := strings.CutPrefix(inside, `\`); ok {
		if n, err := strconv.ParseUint(octal, 8, 8); err == nil {
			return rune(n), true
		}
		if octal == `"` || octal == "?" {
			return rune(octal[0]), true
		}
	}
	r, _, rest, err := strconv.UnquoteChar(inside, '\'')
	return r, err == nil && rest == ""
}

// charName returns the name of the kind that is a character, as Bison has it.
func charName(r rune) string { return strconv.QuoteRuneToASCII(r) }
