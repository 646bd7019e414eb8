package ebnf

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/read/parsekit"
	"jmm/cmd/jmm-lex/internal/regex"
)

// Read returns the grammar in source. The only error is a *grammar.Problem.
func Read(source string) (*grammar.Grammar, error) {
	spec, err := Parse(source)
	if err != nil {
		return nil, err
	}
	return spec.Grammar, nil
}

// Parse is Read, and also returns the rules as they were written.
func Parse(source string) (*Spec, error) {
	var productions []*Production
	g, err := parsekit.Build("EBNF", source, func(b *parsekit.Builder) {
		productions = parse(b)
		r := resolver{Builder: b, byName: map[string]*Production{}, user: map[*Production]*Production{}}
		r.addRules(productions)
	})
	if err != nil {
		return nil, err
	}
	return &Spec{g, productions}, nil
}

// A resolver writes out the names in rules.
type resolver struct {
	*parsekit.Builder
	byName map[string]*Production
	user   map[*Production]*Production // the first to use each
	done   []*Production               // each after those that it uses
	path   []*Production               // those being written out
}

func (r *resolver) addRules(productions []*Production) {
	if len(productions) == 0 {
		return
	}
	for _, p := range productions {
		if first := r.byName[p.Name]; first != nil {
			r.Fail(p.Span, "%s is already defined, on line %d", p.Name, r.Lines.At(first.Span.Start))
		}
		r.byName[p.Name] = p
	}
	for _, p := range productions {
		r.Definitions[p.Name] = r.production(p, p.Span)
	}

	states := []grammar.StateID{r.DeclareState("INITIAL", grammar.Span{})}
	for _, p := range productions {
		rule := grammar.Rule{Name: p.Name, Span: p.Span, States: states, Pattern: p.Body.Pattern}
		switch {
		case strings.EqualFold(p.Name, "skip"):
			rule.Action, rule.Kind = grammar.Skip, grammar.Skipped
		case r.user[p] != nil:
			continue
		case p.Name == r.Kinds[grammar.EOF].Name:
			r.Fail(p.Span, "a token cannot be named EOF, which is the end of the input")
		default:
			rule.Kind = r.Kind(p.Name, p.Span)
			r.Spell(rule.Kind, grammar.Spelling(rule.Pattern))
		}
		r.Add(rule)
	}
	r.Add(grammar.Rule{
		Name: "white space", States: states, Pattern: regex.Symbol(Blanks), Action: grammar.Skip, Kind: grammar.Skipped,
	})
	r.addParts()
}

// addParts notes the rules that are no tokens. Those for one character are left
// out: nobody takes them for tokens.
func (r *resolver) addParts() {
	single := map[*Production]bool{}
	for _, p := range r.done {
		single[p] = isOneCharacter(p.Body, single)
	}
	for _, p := range slices.Backward(r.done) {
		if r.user[p] == nil || single[p] {
			continue
		}
		alias := strings.ToUpper(p.Name)
		for r.byName[alias] != nil {
			alias += "_"
		}
		r.Parts = append(r.Parts, grammar.Part{
			Name: p.Name,
			Hint: fmt.Sprintf("%s matches here, but is no token, since %s uses it; "+
				"to make it one, add the rule: %s = %[1]s .", p.Name, r.user[p].Name, alias),
		})
	}
}

// isOneCharacter reports whether e is a choice of single characters, given
// which of the rules that it uses are.
func isOneCharacter(e *Expr, single map[*Production]bool) bool {
	switch e.Op {
	case Literal:
		return utf8.RuneCountInString(e.Text) == 1
	case Range:
		return true
	case Name:
		return single[e.Rule]
	default:
		return (e.Op == Choice || e.Op == Sequence && len(e.Subs) == 1) &&
			!slices.ContainsFunc(e.Subs, func(sub *Expr) bool { return !isOneCharacter(sub, single) })
	}
}

// production returns the pattern of p, which is named at a place.
func (r *resolver) production(p *Production, at grammar.Span) *regex.Node {
	if p.Body.Pattern != nil {
		return p.Body.Pattern
	}
	if i := slices.Index(r.path, p); i >= 0 {
		var cycle strings.Builder
		for _, step := range r.path[i:] {
			cycle.WriteString(step.Name + " -> ")
		}
		r.FailHint(at, "a token must be regular: repeat with { } instead",
			"%s is recursive: %s%s", p.Name, cycle.String(), p.Name)
	}
	r.path = append(r.path, p)
	defer func() { r.path, r.done = r.path[:len(r.path)-1], append(r.done, p) }()
	return r.expr(p.Body)
}

func (r *resolver) expr(e *Expr) *regex.Node {
	defer r.Nest(e.Span)()
	subs := make([]*regex.Node, len(e.Subs))
	for i, sub := range e.Subs {
		subs[i] = r.expr(sub)
	}
	switch e.Op {
	case Literal:
		e.Pattern = regex.Literal(e.Text)
	case Range:
		e.Pattern = regex.Symbol(regex.NewSet(regex.Range{Lo: e.Lo, Hi: e.Hi}))
	case Name:
		if e.Rule = r.byName[e.Text]; e.Rule == nil {
			r.FailHint(e.Span, `text to be matched needs quotes: "`+e.Text+`"`, "%s is not defined", e.Text)
		}
		if r.user[e.Rule] == nil {
			r.user[e.Rule] = r.path[len(r.path)-1]
		}
		e.Pattern = r.production(e.Rule, e.Span)
	case Sequence:
		e.Pattern = regex.Concat(subs...)
	case Choice:
		e.Pattern = regex.Alt(subs...)
	case Option:
		e.Pattern = regex.Optional(subs[0])
	case Repetition:
		e.Pattern = regex.Star(subs[0])
	}
	return e.Pattern
}
