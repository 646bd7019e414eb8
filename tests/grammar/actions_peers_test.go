//go:build peers

package grammar

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"jmm/tests/internal/harness"
)

// A language writes random actions. They use the variables m and n, the boolean
// on, the function step, and the states S and X.
type language struct {
	numbers []string // besides constants and variables
	effects []string // statements that act on the scan
	endings []string // what may end an action; %s is a condition
}

func (l language) number(random *rand.Rand, depth int) string {
	if depth == 0 {
		return pick(random, append([]string{"m", "n", "n", "0", "1", "2", "'b'"}, l.numbers...)...)
	}
	x, y := l.number(random, depth-1), l.number(random, random.IntN(depth))
	return pick(random, x, "("+x+" + "+y+")", "("+x+" - "+y+")", x+" % 3", "("+x+" & "+y+")", x+" / 2", "step("+x+")",
		"("+l.condition(random, depth-1)+" ? "+x+" : "+y+")")
}

func (l language) condition(random *rand.Rand, depth int) string {
	compared := l.number(random, depth) + pick(random, " == ", " != ", " < ", " >= ") + l.number(random, 0)
	if depth == 0 {
		return pick(random, compared, compared, "on", "!on")
	}
	other := l.condition(random, depth-1)
	return pick(random, compared, "("+compared+" && "+other+")", "("+other+" || "+compared+")", "!("+other+")")
}

func (l language) statement(random *rand.Rand, depth int) string {
	if depth == 0 {
		return pick(random, pick(random, l.effects...), pick(random, l.effects...), "n++;", "--m;", "on = !on;",
			"n = "+l.number(random, 1)+" % 5;", "m += "+l.number(random, 1)+" % 3;", "on = "+l.condition(random, 1)+";",
			"if (--n == 0) m = 0;")
	}
	a, b, when := l.statement(random, depth-1), l.statement(random, random.IntN(depth)), l.condition(random, 1)
	return pick(random, a+" "+b, "if ("+when+") { "+a+" }", "if ("+when+") { "+a+" } else { "+b+" }",
		"switch ("+l.number(random, 1)+") { case 0: "+a+" case 2: m++; break; default: "+b+" }",
		fmt.Sprintf("for (int i%d = 0; i%[1]d < 3; i%[1]d++) { if (%s) %s; n++; }",
			depth, when, pick(random, "break", "continue")))
}

func (l language) action(random *rand.Rand) string {
	ending := strings.ReplaceAll(pick(random, l.endings...), "%s", l.condition(random, 1))
	return "{ " + l.statement(random, random.IntN(3)) + " " + ending + " }"
}

// actionPatterns suit all three tools but for their brackets. Each is two characters or more.
var actionPatterns = []string{"aa", "ab", "abc", "ba", "bb", "cab", "cc"}

func addActionInputs(t *testing.T, tr trial, random *rand.Rand) {
	for i := range 8 {
		text := ""
		for range random.IntN(60) {
			text += pick(random, "a", "a", "b", "b", "c", "ab", ";")
		}
		tr.write(t, fmt.Sprintf("%d.in", i), text+";;")
	}
}

func TestActionsAgreeWithFlex(t *testing.T) {
	check(t, harness.DependOnCheckout())
	c := language{
		numbers: []string{"yyleng", "YY_START", "LIMIT"},
		effects: []string{"BEGIN(S);", "BEGIN X;", "BEGIN(INITIAL);", "m = YY_START;", "BEGIN(n & 1);", "ENTER(S);"},
		endings: []string{
			"", "return 300;", "if (%s) return 301;", "return %s ? 302 : 303;", "return yytext[1];", "yymore();",
			"if (%s) yyless(yyleng - 1); return 304;", "yyless(yyleng - 1); if (%s) yymore();",
			"if (%s) break; return 305;",
			"{ int c; while ((c = input()) == 'a') n++; unput(c); } if (%s) return 306;",
			"if (%s) unput('1');", "unput('2'); unput('1');", "if (%s && n == 4) yyterminate();",
		},
	}
	random, dir, count := rand.New(rand.NewPCG(15, 1)), t.TempDir(), 0
	for i := range 60 {
		spec := "%option noyywrap\n%{\n#define LIMIT 2\n#define ENTER(s) do { BEGIN(s); n = 0; } while (0)\n" +
			"int m, n = 1, on;\nstatic int step(int k) { return k > LIMIT ? k - 1 : k + 1; }\n%}\n%s S\n%x X\n%%\n"
		for _, pattern := range actionPatterns {
			spec += pick(random, "", "<*>", "<*>", "<S,X>") + pattern + " " + c.action(random) + "\n"
		}
		tr := newTrial(t, dir, strconv.Itoa(i), "g.l", spec+"<*>1[2ab] return 310;\n<*>. return 311;\n")
		addActionInputs(t, tr, random)
		runFlex(t, tr)
		// The driver works out offsets from lengths, which these actions upset.
		for _, input := range glob(t, tr.dir, "*.in") {
			rows := regexp.MustCompile(`\t\d+\t`).ReplaceAllString(read(t, input+".out"), "\t\t")
			tr.write(t, filepath.Base(input)+".out", rows)
		}
		count += peer{place: func(record) string { return "" }}.compare(t, tr)
	}
	t.Logf("%d tokens", count)
}

const javaDeclarations = "int m, n = 1; boolean on; static int step(int k) { return k > 2 ? k - 1 : k + 1; }"

func TestActionsAgreeWithJFlex(t *testing.T) {
	check(t, harness.DependOnCheckout())
	java := language{
		numbers: []string{"yylength()", "yytext().length()", "yycharat(1)"},
		effects: []string{"yybegin(S);", "yybegin(X);", "yybegin(YYINITIAL);", "on = yystate() == S;"},
		endings: []string{
			"", `return "A";`, `if (%s) return "B";`, `return %s ? "C" : "D";`, `if (%s) yypushback(1); return "E";`,
			"yypushback(yylength() - 1);", `if (yytext().endsWith("b")) return "F";`,
		},
	}
	random, dir := rand.New(rand.NewPCG(15, 2)), t.TempDir()
	var trials []trial
	for i := range 40 {
		spec := "%%\n%class Lexer\n%type String\n%char\n%state S\n%xstate X\n%{\n" + javaDeclarations + "\n%}\n%%\n"
		for _, pattern := range actionPatterns {
			spec += pick(random, "", "<YYINITIAL, S, X> ", "<S, X> ") + pattern + " " + java.action(random) + "\n"
		}
		trials = append(trials, newTrial(t, dir, strconv.Itoa(i), "g.jflex",
			spec+`<YYINITIAL, S, X> [^] { return "ANY"; }`))
		addActionInputs(t, trials[i], random)
	}
	runJava(t, "RunJFlex", jflexJars, trials)
	for _, tr := range trials {
		peer{place: offset}.compare(t, tr)
	}
}

func TestActionsAgreeWithJavaCC(t *testing.T) {
	check(t, harness.DependOnCheckout())
	java := language{
		effects: []string{"SwitchTo(S);", "SwitchTo(X);", "SwitchTo(DEFAULT);", "on = curLexState == S;"},
	}
	endings := map[string][]string{
		"TOKEN": {"", "if (%s) matchedToken.kind = ANY;", "if (%s) input_stream.backup(1);", "n = image.length();"},
		"SKIP":  {"", "if (%s) input_stream.backup(1);"},
		"MORE":  {"", "if (%s) input_stream.backup(1);"},
	}
	random, dir := rand.New(rand.NewPCG(15, 3)), t.TempDir()
	var trials []trial
	for i := range 40 {
		spec := "PARSER_BEGIN(P) class P {} PARSER_END(P)\nTOKEN_MGR_DECLS: { " + javaDeclarations + " }\n"
		for _, pattern := range actionPatterns {
			block := pick(random, "TOKEN", "TOKEN", "SKIP", "MORE")
			java.endings = endings[block]
			spec += fmt.Sprintf("%s %s: { <R%s: \"%[3]s\" (\"!\")?> %s %s }\n", pick(random, "", "<*>", "<S, X>"),
				block,
				pattern, java.action(random), pick(random, "", "", "", ": S"))
		}
		trials = append(trials, newTrial(t, dir, strconv.Itoa(i), "g.jj",
			spec+`<DEFAULT, S, X> TOKEN: { <ANY: ["a"-"c", ";"]> }`))
		addActionInputs(t, trials[i], random)
	}
	runJava(t, "RunJavaCC", javaccJar, trials)
	for _, tr := range trials {
		javacc.compare(t, tr)
	}
}

func TestScanWarnsOfJustTheCharactersThatJavaCCFailsOn(t *testing.T) {
	check(t, harness.DependOnCheckout())
	const rules = `PARSER_BEGIN(P) class P {} PARSER_END(P)
		TOKEN: { <STRING: "\"" (~["\""])* "\""> | <CHAR: "'" ~["'"] "'"> }
		SKIP: { "(" : NOTE } <NOTE> SKIP: { ")" : DEFAULT | <~[]> }`
	var trials []trial
	for i, head := range []string{"UNICODE_INPUT = false;", "UNICODE_INPUT = true;",
		"UNICODE_INPUT = false; JAVA_UNICODE_ESCAPE = true;"} {
		tr := newTrial(t, t.TempDir(), strconv.Itoa(i), "g.jj", "options { "+head+" }\n"+rules)
		for j, input := range []string{`"é"`, `"中"`, `"😀"`, `'中'`, `'😀'`, `(中😀)`} {
			tr.write(t, fmt.Sprintf("%d.in", j), input)
		}
		lex(t, tr.dir, "tests", tr.grammar, "-o", "derived")
		for _, derived := range glob(t, tr.dir, "derived", "*.java") {
			tr.write(t, filepath.Base(derived)+"-derived.in", read(t, derived))
		}
		trials = append(trials, tr)
	}
	runJava(t, "RunJavaCC", javaccJar, trials)
	for _, tr := range trials {
		for _, input := range glob(t, tr.dir, "*.in") {
			out, err := exec.Command(harness.Exe(bin, "jmm-lex"), "scan", filepath.Join(tr.dir, tr.grammar),
				input).CombinedOutput()
			check(t, err)
			warns, fails := strings.Contains(string(out), "[wide-character]"),
				strings.Contains(read(t, input+".out"), "error")
			if warns != fails || fails && strings.Contains(filepath.Base(input), "derived") {
				t.Errorf("%s: scan warns %t, and JavaCC fails %t", input, warns, fails)
			}
		}
	}
}
