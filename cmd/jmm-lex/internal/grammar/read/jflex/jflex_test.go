package jflex_test

import (
	"fmt"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/read/jflex"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

var read = readtest.Reader(jflex.Read)

const rules = "%%\n%%\n"

// matching returns a case in which one pattern makes the token X, and any other
// character the token O.
func matching(name, pattern, input, want string) readtest.Scan {
	source := rules + pattern + " { return X; }\n[^] { return O; }"
	return readtest.Scan{Name: name, Grammar: source, Input: input, Want: want}
}

var scans = []readtest.Scan{
	{"all three sections", `package calc;
%% // the directives
%public %final
%class Lexer<T> /* a comment
                   /* that nests */ */
%implements A, B
%function next
%{
  /* fields go between %{ and %} */
%} ignored
%init{
%init}
Number = {Digit}+   // defined below
       | "0x" { Digit }+
Digit =
  [0-9]
Blank = \r |
        \n | [ \t]
%%
/* numbers */
{Number}
  { return symbol(sym.NUM); }  // a comment
{Blank} { }`, "12 0x3\n", "NUM(12) NUM(0x3)"},
	{"CRLF", "%%\r\nD = [0-9]\r\n%%\r\nx |\r\n{D}+ { return N; }\r\n", "1x", "N(1) N(x)"},
	{"a macro is a group", "%%\nM = a|b\n%%\n{M}* c { return X; }", "abac", "X(abac)"},
	{"a later macro replaces", "%%\nM = a\nM = b\nUnused = {None}\n%%\n{M} { return X; }", "b", "X(b)"},
	{"a negation in a macro", "%%\nM = \"<\" ~\">\"\n%%\n{M} { return X; }", "<a><>", "X(<a>) X(<>)"},
	{"a macro in a class", "%%\nD = [0-9]\n%%\n[{D}x]+ { return X; }", "1x2", "X(1x2)"},
	{"%caseless spares classes", "%%\nM = \"f\"\n%caseless\n%%\ni{M} { return IF; }\n[a] { return A; }", "iFaA",
		"IF(iF) A(a) !illegal-character"},
	{"but not properties", "%%\n%caseless\n%%\n[\\p{Lu}] { return A; }\n\\p{Lu} { return B; }", "aA", "B(a) A(A)"},

	matching("quotes group, and blanks mean nothing", `"a b"+ c`, "a ba bc", "X(a ba bc)"),
	matching("counts", `a{2} b {1, 2}`, "aabbb", "X(aabb) O(b)"),
	matching("escapes", `\b\t\f\101\x42\u00e9\U01F600\u{63 64}\.\q "\"\n\ud83d\ude00"`, "\b\t\fABé😀cd.q\"\n😀",
		"X(\b\t\fABé😀cd.q\"\n😀)"),
	matching("a dot matches no line end", `.`, "é\r\f\u2028", "X(é) O(\r) O(\f) O(\u2028)"),
	matching(`\R`, `\R`, "\r\n\u0085", "X(\r\n) X(\u0085)"),
	matching("up to", `"/*" ~"*/"`, "/* a **/*/", "X(/* a **/) O(*) O(/)"),
	matching("negation", `!(![a-z]+ | "if")`, "if iff", "X(i) X(f) O( ) X(iff)"),
	matching("! takes in a repetition", `a !b* c`, "abc", "O(a) O(b) O(c)"),
	matching("operators in classes", `[a-e--[bd]] [a-c&&b-z] [a-c~~b-d] [x||y]`, "abdxbbdx",
		"X(abdx) O(b) O(b) O(d) O(x)"),
	matching("^ negates a whole class", `[^a-c--b]`, "abd", "O(a) X(b) X(d)"),
	matching("dashes and quotes in a class", `[-a][a-]["]-"]`, "--]", "X(--])"),
	matching("the empty class", `a [] | b`, "ab", "O(a) X(b)"),
	matching("Java's letters", `[:jletter:][:jletterdigit:]*`, "$é1 2", "X($é1) O( ) O(2)"),
	matching("short names", `\d \s \w \D \S \W`, "٣\u00a0_ab!", "X(٣\u00a0_ab!)"),
	matching("properties", `\p{Lu} \P{Uppercase Letter} \p{Script=Greek} [[:digit:]] \p{XID_Start}`, "Aaλ1b",
		"X(Aaλ1b)"),
	matching("a blank before a named class is dropped", `[ \d]`, "1 ", "X(1) O( )"),
	matching("lookahead", `[a-z]+ / " "* "("`, "fn (", "X(fn) O( ) O(()"),
	matching("$ needs a line end", `a$`, "a\fa", "X(a) O(\f) O(a)"),
	matching("lookahead and $", `a / b $`, "abab\n", "O(a) O(b) X(a) O(b) O(\n)"),
	matching("^", `^[a\n]`, "a\r\n\u2028aa", "X(a) O(\r) O(\n) O(\u2028) X(a) O(a)"),

	{"states and groups", "%%\n%state S\n%x X, Y // why\n%%\ns { yybegin(S); }\nx { yybegin(X); }\n" +
		"<X> {\n  a { return A; }\n  <S> b { yybegin(Y); }\n}\n<Y>\n{ <S> c { return C; }\n}",
		"sbcx", "C(c) !illegal-character"},
	{"a state's own <<EOF>> wins", "%%\n%x S\n%%\n<<EOF>> { return ANY; }\na { yybegin(S); }\n" +
		"<S> <<EOF>> { return OWN; }\n<S> <<EOF>> { return LATE; }", "a", "OWN()"},
	{"<<EOF>> shares an action", rules + "<<EOF>> |\n\\n { return END; }", "\n", "END(\n) END()"},
}

func TestScans(t *testing.T) { read.CheckScans(t, scans) }
func FuzzRead(f *testing.F)  { read.Fuzz(f, scans) }

func TestProperties(t *testing.T) {
	const samples = "aZ7_+ \t\x01é\u0378"
	for name, want := range map[string]string{
		"ASCII": "aZ7_+ \t\x01", "Assigned": "aZ7_+ \t\x01é", "Lower": "aé", "Upper": "Z", "Alnum": "aZ7é", "Math": "+",
		"XDigit": "a7", "Blank": " \t", "Graph": "aZ7_+é", "Print": "aZ7_+ é", "XID_Continue": "aZ7_é", "gc:Pc": "_",
	} {
		members := read.Compile(t, rules+`[\p{`+name+`}&&^[]] { }`).Grammar.Rules[0].Pattern.Set
		got := strings.Join(strings.FieldsFunc(samples, func(r rune) bool { return !members.Contains(r) }), "")
		if got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestErrors(t *testing.T) {
	read.CheckErrors(t, map[string]string{
		"class A {}":              "1:11: the spec has no %% before its directives",
		"%%\n%colum\n%%":          "2:1: JFlex has no directive %colum",
		"%%\n%include a.flex\n%%": "2:1: %include is not followed, because a grammar must be one file",
		"%%\nD [0-9]\n%%":         "2:1: expected = after D",
		"%%\n= a\n%%":             "2:1: expected a macro, a directive or %%",
		"%%\nM = a/b\n%%": "2:6: / starts a lookahead; " +
			"a rule can have one, outside parentheses and macros",
		"%%\nM = a { }\n%%":            "2:7: { cannot stand here",
		"%%\nM = a{M}\n%%\n{M} { }":    "2:6: M is recursive: M -> M",
		"%%\nM = ab\n%%\n[{M}] { }":    "4:2: the macro M is no class of characters, so it cannot stand inside one",
		"%%\n/* a /* b */\n%%":         "2:1: this comment is never closed",
		rules + "a { SKIP }":           "3:3: the macro SKIP is not defined",
		rules + "<S> a { }":            "3:2: the state S is not declared",
		rules + "a return A;\nb { }":   "3:1: expected an action in braces after this pattern",
		rules + "a { };\nb { }":        "3:6: only a comment can follow an action on its line",
		rules + "a { }\n%%\n":          "4:1: a spec for JFlex has no section after its rules",
		rules + "a { }\n%include b\n":  "4:1: %include is not followed, because a grammar must be one file",
		rules + "a { }\n}":             "4:1: this } closes nothing",
		rules + "a |\n":                "3:1: the action | needs a rule after it",
		rules + "<YYINITIAL> {\na { }": "3:1: this group of rules is never closed",
		rules + "(a { }":               "3:1: this ( is never closed",
		rules + "(a |\nb) { }": "3:4: a | at the end of " +
			"a line is an action, and cannot stand inside parentheses",
		rules + `\p{Nope} { }`:           "3:1: the Unicode property Nope is not known here",
		rules + "a) { }":                 "3:2: this ) closes nothing",
		rules + "[a\n":                   "3:1: this [ is never closed",
		rules + "\"a { }":                "3:1: this quoted text is never closed",
		rules + "a$b { }":                "3:2: $ can only end a pattern",
		rules + "a^ { }":                 "3:2: ^ can only start a rule",
		rules + "+ { }":                  "3:1: + has nothing before it to repeat",
		rules + "! { }":                  "3:1: ! needs a pattern after it",
		rules + "a| { }":                 "3:4: a pattern is missing here",
		rules + "a{2,} { }":              "3:2: this count cannot stand here",
		rules + "[z-a] { }":              "3:2: this range runs backwards",
		rules + `[a-\d] { }`:             "3:2: this range must end with a single character",
		rules + `[\u{61 62}] { }`:        "3:2: in a class, this escape must hold one character",
		rules + `\U110000 { }`:           "3:1: there is no character beyond U+10FFFF",
		rules + `\p{Block:Greek} { }`:    "3:1: the Unicode property Block:Greek is not known here",
		rules + `!([ab]* a [ab]{20}) {}`: "3:1: the pattern after this ! is too large to negate",
	})
}

func TestRefusals(t *testing.T) {
	read.CheckRefusals(t, map[string]string{
		rules + "a{ }":         "3:2: JFlex refuses an action that touches its pattern",
		rules + "a { } b { }":  "3:7: JFlex refuses a rule that does not start its line",
		rules + "[a^] { }":     "3:3: JFlex refuses a ^ in this place of a class",
		rules + "[a-c-e] { }":  "3:5: JFlex refuses a - in this place of a class",
		rules + "a$ |\nb { }":  "3:1: JFlex refuses the action | after a lookahead",
		rules + "a b{0} { }":   "3:4: JFlex refuses the count {0}",
		rules + "[-a\\^-] { }": "",
	})
}

func TestMacrosThatDoubleAreReadAtOnce(t *testing.T) {
	source := "%%\nD0 = a\n"
	for i := range 99 {
		source += fmt.Sprintf("D%d = {D%d} {D%[2]d}\n", i+1, i)
	}
	if _, err := jflex.Read(source + "%%\n~{D99} { }"); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Errorf("got %v", err)
	}
}
