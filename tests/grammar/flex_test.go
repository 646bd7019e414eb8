//go:build peers

package grammar

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"jmm/tests/internal/harness"
)

// Where Debian's flex puts its examples.
const flexExamples = "/usr/share/doc/flex/examples"

func randomFlex(random *rand.Rand) string {
	n := notation{
		atoms: []string{
			"a", "b", "c", "B", `"ab"`, `"a "+`, `\n`, `\141`, `\x62`, ".", "[a-c]", "[]b1-]", `[^a\n]`,
			"[[:upper:][:digit:]]", "[[:^alpha:]]", "[a-c]{-}[b]", "(?i:a)", "(?s:.)",
		},
		repeat: []string{"+", "{2}", "{1,3}", "{2,}"},
		maybe:  []string{"*", "?", "{0,2}"},
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%%option stack noyywrap %s\n%%s S\n%%x X\nM %s|c\n%%%%\n",
		pick(random, "", "", "", "case-insensitive"), n.pattern(random, 1))
	n.atoms = append(n.atoms, "({M})", "{M}+")
	for i := range 3 + random.IntN(6) {
		pattern := pick(random, "", "", "", "", "^") + n.pattern(random, random.IntN(3)) +
			pick(random, "", "", "", "", "$", "/"+n.pattern(random, random.IntN(2)))
		action := fmt.Sprintf("{ %s %s }",
			pick(random, "", "", "", "BEGIN(S);", "BEGIN X;", "BEGIN(INITIAL);", "yy_push_state(X);"),
			pick(random, "", fmt.Sprintf("return %d;", 300+i), "return 299;", "return yytext[0];"))
		// After |, flex takes any trailing context for one of varying length.
		if random.IntN(8) == 0 && !strings.ContainsAny(pattern, "/$") {
			fmt.Fprintf(&b, "%s |\n%s %s\n", pattern, n.pattern(random, 1), action)
			continue
		}
		fmt.Fprintf(&b, pick(random, "%s %s\n", "%s %s\n", "<S>%s %s\n", "<X,INITIAL>%s %s\n", "<*>%s %s\n",
			"<X>{\n  %s %s\n}\n"), pattern, action)
	}
	return b.String() + pick(random, "", "<X>1 { yy_push_state(S); yy_push_state(X); yy_pop_state(); }\n") +
		pick(random, "", "<X><<EOF>> { BEGIN(INITIAL); return 298; }\n")
}

// runFlex builds a trial's scanner and runs it. It reports false if flex warns
// that it may cut trailing context in the wrong place.
func runFlex(t *testing.T, tr trial) bool {
	flex := exec.Command("flex", "-o", "scanner.c", tr.grammar)
	flex.Dir = tr.dir
	out, err := flex.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s\n%s", err, out, read(t, filepath.Join(tr.dir, tr.grammar)))
	}
	if strings.Contains(string(out), "dangerous trailing context") {
		return false
	}
	driver, err := filepath.Abs(filepath.Join("testdata", "run_flex.c"))
	check(t, err)
	run(t, tr.dir, "cc", "-w", "-I.", "-o", "scanner", driver)
	for _, input := range glob(t, tr.dir, "*.in") {
		tr.write(t, filepath.Base(input)+".out", run(t, tr.dir, filepath.Join(tr.dir, "scanner"), input))
	}
	return true
}

func TestTokensAgreeWithFlex(t *testing.T) {
	check(t, harness.DependOnCheckout())
	random, dir := rand.New(rand.NewPCG(8, 2)), t.TempDir()
	count, specs := 0, 0
	for i := range 150 {
		tr := newTrial(t, dir, strconv.Itoa(i), "g.l", randomFlex(random))
		tr.addRandomInputs(t, random, "a", "a", "a", "b", "b", "c", "ab", "A", "B", "1", "\n", "\n", "]", " ")
		if runFlex(t, tr) {
			count, specs = count+peer{place: offset}.compare(t, tr), specs+1
		}
	}
	if specs < 100 {
		t.Errorf("only %d specs were compared", specs)
	}
	t.Logf("%d tokens of %d specs", count, specs)
}

func TestFlexBuildsOurJSON(t *testing.T) {
	check(t, harness.DependOnCheckout())
	// The driver knows kinds only by number.
	source, number := lex(t, "", "grammar", "json"), 300
	source = regexp.MustCompile(`return \w+`).ReplaceAllStringFunc(source,
		func(string) string { number++; return fmt.Sprint("return ", number) })
	tr := newTrial(t, t.TempDir(), "json", "g.l", source)
	tr.addRandomInputs(t, rand.New(rand.NewPCG(8, 3)),
		strings.Split(`"|"|\|u00e9|n|0|1|-|.|e|true|{|,| |`+"\n", "|")...)
	if !runFlex(t, tr) || (peer{place: offset}).compare(t, tr) == 0 {
		t.Error("no tokens were compared")
	}
}

func TestEachExampleOfFlexIsReadOrRefusedAtItsLine(t *testing.T) {
	check(t, harness.DependOnCheckout())
	seen := 0
	check(t, filepath.WalkDir(flexExamples, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !regexp.MustCompile(`\.(l|lex)(\.gz)?$`).MatchString(path) {
			return err
		}
		seen++
		name, source := readMaybeZipped(t, path)
		tr := newTrial(t, t.TempDir(), "example", name, source)
		_, ours := harness.Output(tr.dir, harness.Exe(bin, "jmm-lex"), "lint", name)
		_, theirs := harness.Output(tr.dir, "flex", "-o", "scanner.c", name)
		switch {
		case ours == nil:
		case !regexp.MustCompile(regexp.QuoteMeta(name) + `:\d+:\d+: error: `).MatchString(ours.Error()):
			t.Errorf("the message has no place: %v", ours)
		case theirs == nil && !strings.Contains(ours.Error(), "has no rules"):
			t.Errorf("flex reads what we refuse: %v", ours)
		}
		return nil
	}))
	if seen < 20 {
		t.Errorf("only %d examples", seen)
	}
}
