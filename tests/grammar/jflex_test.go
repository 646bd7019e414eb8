//go:build peers

package grammar

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"unicode"

	"jmm/tests/internal/harness"
)

// Where Debian's jflex puts things.
const (
	jflexJars     = "/usr/share/java/jflex.jar:/usr/share/java/cup_runtime.jar"
	jflexExamples = "/usr/share/doc/jflex/examples"
)

// randomJFlex returns a spec with no empty match, on which JFlex would never end.
func randomJFlex(random *rand.Rand) string {
	n := notation{
		atoms: []string{
			"a", "b", "c", "B", `"ab"`, `"a "+`, `\n`, `\r`, `\141`, `\u0062`, `"\n"`, ".", `\R`,
			"[a-c]", "[b1-]", `[^a\n]`, "[^]", `\d`, `\s`, `\W`, `\p{Lu}`, `[\P{L}é]`,
			"[:jletter:]", "[[:letter:]--a]", "[a-c&&[^b]]", "[a-b~~b-c]", `~"ab"`, "~[b1]",
		},
		space:  pick(random, "", " "),
		repeat: []string{"+", "{2}", "{1,3}"},
		maybe:  []string{"*", "?", "{0,2}"},
	}
	var b strings.Builder
	fmt.Fprintf(&b,
		"%%%%\n%%class Lexer\n%%type String\n%%char\n%%state S\n%%xstate X\n%s\nM = %s\n  | {C}\nC = [c1]\n%%%%\n",
		pick(random, "", "", "", "%caseless"), n.pattern(random, 1))
	n.atoms = append(n.atoms, "{M}", "{M}+", "(a !(b* | [^]* c [^]*) c)")
	for i := range 3 + random.IntN(6) {
		pattern := pick(random, "", "", "", "", "^") + n.pattern(random, random.IntN(3)) +
			pick(random, "", "", "", "", " [a-c] $", " / "+n.pattern(random, 0)+pick(random, "", " b*"))
		action := fmt.Sprintf("{ %s %s }", pick(random, "", "", "yybegin(S);", "yybegin(X);", "yybegin(YYINITIAL);"),
			pick(random, "", fmt.Sprintf(`return "K%d";`, i), `return "K";`))
		if random.IntN(6) == 0 && !strings.ContainsAny(pattern, "/$") {
			fmt.Fprintf(&b, "%s |\n%s %s\n", pattern, n.pattern(random, 1), action)
			continue
		}
		fmt.Fprintf(&b, pick(random, "%s %s\n", "%s\n  %s\n", "<S> %s %s\n", "<X, YYINITIAL> %s %s\n",
			"<X> {\n  <S> %s %s\n}\n"), pattern, action)
	}
	return b.String() + pick(random, "", `<X, S, YYINITIAL> [^] { return "ANY"; }`+"\n", "<X, S, YYINITIAL> [^] { }\n")
}

func TestTokensAgreeWithJFlex(t *testing.T) {
	check(t, harness.DependOnCheckout())
	random, dir := rand.New(rand.NewPCG(8, 4)), t.TempDir()
	var trials []trial
	for i := range 150 {
		tr := newTrial(t, dir, strconv.Itoa(i), "g.jflex", randomJFlex(random))
		tr.addRandomInputs(t, random, "a", "a", "a", "b", "b", "c", "ab", "A", "B", "1", "\n", "\r\n", "\r", " ", "\f",
			"é")
		trials = append(trials, tr)
	}
	runJava(t, "RunJFlex", jflexJars, trials)
	count := 0
	for _, tr := range trials {
		count += peer{place: offset, stopsAtError: true}.compare(t, tr)
	}
	t.Logf("%d tokens of %d specs", count, len(trials))
}

// The characters are older than JFlex's tables, so that Go's say the same of them.
// U+200D is left out: JFlex 1.7.0 lacks it in \w, against its own manual.
func TestUnicodePropertiesAgreeWithJFlex(t *testing.T) {
	check(t, harness.DependOnCheckout())
	classes := strings.Fields(`[:jletter:] [:jletterdigit:] [:letter:] [:digit:] [:uppercase:] [:lowercase:] \d \s \w`)
	for name := range strings.FieldsSeq(`Any ASCII Assigned Alpha Alnum Cased Math XDigit Blank Graph Print Punct Cntrl
		ID_Start ID_Continue XID_Start XID_Continue L Lm Mark Sc Greek Script=Han Dash Hex_Digit`) {
		classes = append(classes, `\p{`+name+"}")
	}
	chars := []rune("ǅʰ\u0301ͺλЖ٣ำ\u1680\u200e\u2028€ⅷ∑゛中\ue000\ufeffＦ😀")
	for r := rune(1); r <= unicode.MaxLatin1; r++ {
		chars = append(chars, r)
	}
	spec, input := "%%\n%class Lexer\n%type String\n%char\n%%\n", ""
	for i, class := range classes {
		spec += fmt.Sprintf(`"%02d" %s { return "IN"; }`+"\n", i, class)
		for _, r := range chars {
			input += fmt.Sprintf("%02d%c", i, r)
		}
	}
	tr := newTrial(t, t.TempDir(), "properties", "g.jflex", spec+`[0-9]{2} [^] { return "OUT"; }`+"\n")
	tr.write(t, "0.in", input)
	runJava(t, "RunJFlex", jflexJars, []trial{tr})
	peer{place: offset, stopsAtError: true}.compare(t, tr)
}

func TestEachExampleOfJFlexIsRead(t *testing.T) {
	check(t, harness.DependOnCheckout())
	seen := 0
	check(t, filepath.WalkDir(jflexExamples, func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, "flex") && filepath.Ext(path) != "" {
			seen++
			for _, code := range lint(t, path) {
				if code == "tool-refuses" || code == "ignored-text" {
					t.Errorf("%s: %s", path, code)
				}
			}
		}
		return err
	}))
	if seen < 8 {
		t.Errorf("only %d examples", seen)
	}
}
