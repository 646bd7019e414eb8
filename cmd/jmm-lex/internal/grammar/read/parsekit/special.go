package parsekit

import (
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/regex"
)

// noteSpecialTokens looks for tokens that overrule a convention of the scanner.
func (b *Builder) noteSpecialTokens() {
	var errorRules []grammar.Rule
	for _, r := range b.Rules {
		if r.Action == grammar.Skip {
			continue
		}
		b.KeepsCtrlZ = b.KeepsCtrlZ || grammar.SinglesOut(r.Pattern, '\x1a')
		b.KeepsMark = b.KeepsMark || grammar.SinglesOut(r.Pattern, '\ufeff')
		if b.Kinds[r.Kind].IsError() {
			errorRules = append(errorRules, r)
		}
	}
	// A language of log files has the reserved word "error". If that is all that
	// the token ERROR matches, then it does not stand for bad input.
	takesOtherText := func(r grammar.Rule) bool { return !spellsError(r.Pattern) }
	if errorRules != nil && !slices.ContainsFunc(errorRules, takesOtherText) {
		b.Kinds[errorRules[0].Kind].IsWord = true
	}
}

// spellsError reports whether a pattern matches only words such as "error",
// "ERR" and "#error": it has no loop, and starts to spell the word.
func spellsError(pattern *regex.Node) bool {
	const mostCharacters = 20 // both cases of a few letters
	symbols := grammar.Symbols(pattern)
	has := func(letter string) bool {
		return len(symbols.Intersect(regex.SetOf([]rune(letter+strings.ToUpper(letter))...))) > 0
	}
	return grammar.IsFinite(pattern) && grammar.Length(pattern) != 1 && symbols.Len() <= mostCharacters &&
		has("e") && has("r")
}
