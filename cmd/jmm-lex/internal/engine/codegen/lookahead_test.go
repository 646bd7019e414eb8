package codegen

import (
	"errors"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/read/ebnf"
)

// A § marks the place of the conflict.
func TestDirectRefusesWhatOneSymbolCannotDecide(t *testing.T) {
	for marked, want := range map[string]string{
		`T = "<" | §"<=" .`:                      `T: "<" can start this choice`,
		`T = { "a" } §"a" .`:                     `T: "a" can start this,`,
		`T = [ "a" ] [ "b" ] §"ac" .`:            `T: "a" can start this,`,
		`T = ( "x" | "" ) §"x" .`:                `T: "x" can start this,`,
		`T = "x" §{ "a" [ "a" ] } .`:             `T: "a" can start another round`,
		`T = d §"5" . d = "0" { "0"|...|"9" } .`: `T: "5" can start this,`,
		`T = "x" u . u = "ab" | §"a"|...|"z" .`:  `u: "a" can start this choice`,
		`T = "x" | [ "y" ] "z" | §"z" "z" .`:     `T: "z" can start this choice`,
	} {
		spec, err := ebnf.Parse(strings.Replace(marked, "§", "", 1))
		if err != nil {
			t.Fatal(err)
		}
		_, err = Direct(spec, Options{Package: "p"})
		p, ok := errors.AsType[*grammar.Problem](err)
		if !ok || p.Code != NeedsLookahead || !strings.Contains(p.Message, want) ||
			p.Span.Start != strings.Index(marked, "§") {
			t.Errorf("%s: got %#v, want %s at the mark", marked, err, want)
		}
	}
}
