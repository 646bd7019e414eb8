//go:build peers

package grammar

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"jmm/tests/internal/harness"
)

// Where Debian's jlex puts things.
const jlexJar, jlexSample = "/usr/share/java/JLex.jar", "/usr/share/doc/jlex/examples/sample.lex"

// randomJLex returns a spec with no empty match, on which JLex would never end.
func randomJLex(random *rand.Rand) string {
	n := notation{
		atoms: []string{"a", "b", "c", "B", `"ab"`, `"a "+`, `\n`, `\r`, `\141`, `\x62`, ".", "[a-c]", "[b1-]",
			`[^a\n]`, `[ {D}]`, "{M}", "{M}+"},
		repeat: []string{"+"},
		maybe:  []string{"*", "?"},
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%%%%\n%%class Lexer\n%%type String\n%%char\n%%state S, T\n%s\nD = 0-9\nM = %s\n%%%%\n",
		pick(random, "", "", "", "%ignorecase"), pick(random, "a|b", "ab", "(c|1)", `"b"1`))
	for i := range 3 + random.IntN(6) {
		pattern := pick(random, "", "", "", "", "^") + n.pattern(random, random.IntN(3))
		if random.IntN(5) == 0 {
			pattern += "[a-c]$" // JLex cuts a line end off the text even if the pattern matched it
		}
		fmt.Fprintf(&b, "%s %s { %s %s }\n", pick(random, "", "", "<S>", "<YYINITIAL>", "<YYINITIAL,T>"), pattern,
			pick(random, "", "", "yybegin(S);", "yybegin(T);", "yybegin(YYINITIAL);"), pick(random, "",
				fmt.Sprintf(`return "K%d";`, i), `return "K";`))
	}
	return regexp.MustCompile(`(?m)^ `).ReplaceAllString(b.String(), "") +
		pick(random, "", `.|\n|\r { return "ANY"; }`+"\n", `[^#] { }`+"\n")
}

func TestTokensAgreeWithJLex(t *testing.T) {
	check(t, harness.DependOnCheckout())
	random, dir := rand.New(rand.NewPCG(8, 1)), t.TempDir()
	var trials []trial
	for i := range 150 {
		tr := newTrial(t, dir, strconv.Itoa(i), "g.lex", randomJLex(random))
		tr.addRandomInputs(t, random, "a", "a", "a", "b", "b", "c", "ab", "A", "B", "1", "\n", "\r\n", "\r", " ")
		trials = append(trials, tr)
	}
	minic := newTrial(t, dir, "minic", "g.lex",
		strings.Replace(lex(t, "", "grammar", "minic"), "%class MiniC", "%class Lexer\n%char", 1))
	minic.addRandomInputs(t, random, strings.Split(`if|int|x|_|1|.|e|+|-|=|<|&&|!|"|\|/|*|/*|*/|(|;|#| |`+"\n", "|")...)
	trials = append(trials, minic)

	runJava(t, "RunJLex", jlexJar, trials)
	count := 0
	for _, tr := range trials {
		count += peer{place: offset, stopsAtError: true}.compare(t, tr)
	}
	t.Logf("%d tokens of %d specs", count, len(trials))
	lex(t, "", "lint", jlexSample)
}
