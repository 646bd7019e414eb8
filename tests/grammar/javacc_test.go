//go:build peers

package grammar

import (
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"jmm/tests/internal/harness"
)

// Where Debian's javacc and javacc-doc put things.
const javaccJar, javaccDoc = "/usr/share/java/javacc.jar", "/usr/share/doc/javacc"

var javacc = peer{stopsAtError: true, place: func(r record) string {
	if r.Text == "" {
		return "" // JavaCC gives an empty token the place of the character before it
	}
	return fmt.Sprintf("%d:%d", r.Line, r.Col)
}}

// randomJavaCC returns a grammar that keeps clear of JavaCC's faults with
// IGNORE_CASE. It does not fold a range that starts mid-alphabet, or a negated
// list in a choice, and it confuses rules if only some in a state ignore case.
func randomJavaCC(random *rand.Rand) string {
	n := notation{
		atoms: []string{
			`"a"`, `"b"`, `"c"`, `"B"`, `"ab"`, `"\n"`, `"\u00e9"`, `["a"-"c"]`, `["b","1"]`, `["B","\n"]`,
		},
		space:  " ",
		repeat: []string{"+", "{2}", "{1,3}", "{2,}"},
		maybe:  []string{"*", "?"},
	}
	option, marker := false, ""
	switch random.IntN(6) {
	case 0:
		option = true
	case 1:
		marker = "[IGNORE_CASE]"
	default:
		n.atoms = append(n.atoms, `~["a","\n"]`)
	}
	var b strings.Builder
	fmt.Fprintf(&b, "options { IGNORE_CASE = %t; }\nPARSER_BEGIN(P) class P {} PARSER_END(P)\n", option)
	fmt.Fprintf(&b, "TOKEN: { <#PART: %s \"1\"> }\n", n.pattern(random, 1))
	n.atoms = append(n.atoms, "<PART>")
	// JavaCC refuses a string that is defined twice, so each is used once.
	literals := []string{`"a"`, `"b"`, `"c"`, `"ab"`, `"abc"`, `"1"`, `"\r\n"`, `" "`, `"cc"`, `"b1"`, `"ba"`}
	random.Shuffle(len(literals), func(i, j int) { literals[i], literals[j] = literals[j], literals[i] })
	for i := range 3 + random.IntN(7) {
		if random.IntN(6) == 0 && marker == "" {
			fmt.Fprintf(&b, "void p%d(): { String s = \"aa\"; } { %s { s = \"bb\"; } [ %[2]s ] }\n", i, literals[i])
			continue
		}
		body := pick(random, literals[i], literals[i], "("+n.pattern(random, 1)+")+",
			n.pattern(random, 0)+" "+n.pattern(random, 2))
		fmt.Fprintf(&b, "%s %s %s: { <T%d: %s> %s }\n", pick(random, "", "", "<S>", "<*>", "<S, DEFAULT>"),
			pick(random, "TOKEN", "TOKEN", "TOKEN", "SKIP", "MORE", "SPECIAL_TOKEN"), marker,
			i, body, pick(random, "", "", ": S", ": DEFAULT"))
	}
	last := pick(random, `<S> TOKEN: { <LAST: "#"> : DEFAULT }`, `<S> SKIP: { "#" } <*> TOKEN: { <ANY: ~[]> }`,
		`<S> SKIP: { <""> : DEFAULT } TOKEN: { <ANY: ~["#"]> }`, `<S> MORE: { <~[]> } TOKEN: { <ERROR: ~[]> }`)
	return b.String() + strings.ReplaceAll(last, ": {", marker+": {")
}

// JavaCC 7.0.12 plainly goes against five of the random grammars.
var javaccFaults = map[int]string{
	2:   `((~["a","\n"]){1,3})+ matches "abÉ"`,
	11:  `with IGNORE_CASE, ["B","\n"] (... | "a") does not match "\na"`,
	101: `with IGNORE_CASE, (["a"-"c"] | "a")+ matches "1A"`,
	141: `"c" "B" matches "éB"`,
	149: `(...){2,} matches with one repetition`,
}

func TestTokensAgreeWithJavaCCOnRandomGrammars(t *testing.T) {
	check(t, harness.DependOnCheckout())
	random, dir := rand.New(rand.NewPCG(7, 1)), t.TempDir()
	var trials []trial
	for i := range 150 {
		tr := newTrial(t, dir, strconv.Itoa(i), "g.jj", randomJavaCC(random))
		tr.addRandomInputs(t, random, "a", "a", "a", "b", "b", "c", "ab", "A", "B", "1", "\n", "\r\n", "é", "É", " ")
		if javaccFaults[i] == "" {
			trials = append(trials, tr)
		}
	}
	runJava(t, "RunJavaCC", javaccJar, trials)
	count := 0
	for _, tr := range trials {
		count += javacc.compare(t, tr)
	}
	t.Logf("%d tokens of %d grammars", count, len(trials))
}

// readMaybeZipped returns a file's name and text, both without any .gz.
func readMaybeZipped(t *testing.T, path string) (name, text string) {
	name, zipped := strings.CutSuffix(filepath.Base(path), ".gz")
	if text = read(t, path); zipped {
		unzipped, err := gzip.NewReader(strings.NewReader(text))
		check(t, err)
		data, err := io.ReadAll(unzipped)
		check(t, err)
		text = string(data)
	}
	return name, text
}

// JavaCC counts a character beyond U+FFFF as two, and decodes escapes in a token's text.
var unlikeInJavaCC = regexp.MustCompile(`[\x{10000}-\x{10FFFF}]|\\u`)

// addDerivedInputs writes a grammar's derived tests, and pieces cut from them at
// random, which may have errors.
func (tr trial) addDerivedInputs(t *testing.T, random *rand.Rand) {
	lex(t, tr.dir, "tests", tr.grammar, "-o", "derived")
	var pieces []string
	for _, path := range glob(t, tr.dir, "derived", "*.java") {
		text := []rune(unlikeInJavaCC.ReplaceAllString(read(t, path), "é"))
		tr.write(t, filepath.Base(path)+".in", string(text[:min(len(text), 60_000)]))
		for range 50 {
			start := random.IntN(len(text))
			pieces = append(pieces, strings.TrimLeft(string(text[start:min(len(text), start+8)]), "u"))
		}
	}
	check(t, os.RemoveAll(filepath.Join(tr.dir, "derived")))
	tr.addRandomInputs(t, random, pieces...)
}

// Actions are taken out of what JavaCC generates, since they are not run here.
func TestTokensAgreeWithJavaCCOnItsExamplesAndOurGrammars(t *testing.T) {
	check(t, harness.DependOnCheckout())
	random, dir := rand.New(rand.NewPCG(7, 2)), t.TempDir()
	trials := []trial{
		newTrial(t, dir, "j--", "j--.jj", lex(t, "", "grammar", "j--")),
		newTrial(t, dir, "java", "java.jj", lex(t, "", "grammar", "java")),
	}
	check(t, filepath.WalkDir(javaccDoc, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.Contains(filepath.Base(path), ".jj") {
			return err
		}
		name, source := readMaybeZipped(t, path)
		tr := newTrial(t, dir, strconv.Itoa(len(trials)), name, source)
		if regexp.MustCompile(`(?i)OUTPUT_LANGUAGE|USER_TOKEN_MANAGER\s*=\s*true`).MatchString(source) ||
			name == "ExpressParser.jj" {
			lex(t, tr.dir, "lint", name) // JavaCC makes no scanner in Java of these; it refuses Express's BNF
			return os.RemoveAll(tr.dir)
		}
		trials = append(trials, tr)
		return nil
	}))
	if len(trials) < 40 {
		t.Fatalf("only %d grammars: is javacc-doc installed?", len(trials))
	}
	for _, tr := range trials {
		tr.addDerivedInputs(t, random)
	}
	runJava(t, "RunJavaCC", javaccJar, trials)
	count := 0
	for _, tr := range trials {
		count += javacc.compare(t, tr)
	}
	t.Logf("%d tokens of %d grammars", count, len(trials))
}

func TestJavaCCAcceptsOurGrammarsAsTheyAre(t *testing.T) {
	check(t, harness.DependOnCheckout())
	for name := range dialects {
		tr := newTrial(t, t.TempDir(), name, "g.jj", lex(t, "", "grammar", name))
		if out := run(t, tr.dir, "javacc", tr.grammar); !strings.Contains(out, "Parser generated successfully") {
			t.Errorf("%s: %s", name, out)
		}
	}
}
