package jlex_test

import (
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/read/jlex"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

var read = readtest.Reader(jlex.Read)

const rules = "%%\n%%\n"

var scans = []readtest.Scan{
	{"all three sections", `import java.io.*;
%%
%{
  int n;
%}
%init{
  n = 0;
%init}
%eofval{
  return null;
%eofval}
%class Lexer
%line
// a comment
DIGIT = [0-9]
BLANK=[ \t]
%%
/* numbers */
{DIGIT}+
  { if (n > 0) { log("}"); }
    return new Token(Token.NUM, yytext()); }
{BLANK} { } // { return new Token(Token.SLASHES); }`, "12 3//", "NUM(12) NUM(3) SLASHES(//)"},
	{"a macro has no parentheses", "%%\nM = a|b\n%%\n{M}* { return X; }", "abb", "X(a) X(bb)"},
	{"a macro in a class", "%%\nD = 0-9\n%%\n[{D}x]+ { return X; }", "1x2", "X(1x2)"},
	{"quotes do not group", rules + `"ab"+ { return X; }`, "abbab", "X(abb) X(ab)"},
	{"one escape in quotes", rules + `"\n\" " { return X; }`, `\n" `, `X(\n" )`},
	{"escapes", rules + `\b\t\f\101\x42\u00e9\^C\ \. { return X; }`, "\b\t\fABé\x03 .", "X(\b\t\fABé\x03 .)"},
	{"classes", rules + `[+-]["a-c"][-x][^\n] { return X; }`, "---\r", "X(---\r)"},
	{"a range goes on from the one before", rules + `[a-c-e+-*] { return X; }`, "d+-", "X(d) X(+) !illegal-character"},
	{"a macro ends at its first blank", "%%\nA-B = a | b\n%%\n{A-B} { return X; }", "ab", "X(a) !illegal-character"},
	{"%} counts at the start of a line",
		"%%\n%{\n/* %} */\n%}\n%states A\n%%\n<A,YYINITIAL>a { return X; }", "a", "X(a)"},
	{"all surrogates", rules + `[\u0080-\uffff]+ { return X; }`, "é😀", "X(é😀)"},
	{"a dot matches no line end", rules + ". { return X; }", "a\r\n", "X(a) !illegal-character"},
	{"%ignorecase",
		"%%\n%ignorecase\n%%\nif { return IF; }\n[^a-z] { return NOT; }", "iF1X", "IF(iF) NOT(1) !illegal-character"},
	{"a rule without a state is in all",
		"%%\n%state A, B\n%%\n<YYINITIAL> a { yybegin(A); }\n<A,B>b { return B; }\nc { return C; }",
		"cabc", "C(c) B(b) C(c)"},
	{"^ beats a longer match",
		rules + "a+ { return A; }\n^a { return FIRST; }\n\\r|\\n { }", "aaa\ra", "FIRST(a) A(aa) FIRST(a)"},
	{"$ after a line end",
		rules + "2 { }\n\\r$ { return CR; }\n\\n { }", "\r\n\r\r2\r", "CR(\r) CR(\r) !no-match CR(\r)"},
	{"$ is any line end, or the end",
		rules + "a { return A; }\na$ { return LAST; }\n\\r|\\n { }", "aa\r\na\ra", "A(a) LAST(a) LAST(a) LAST(a)"},
}

func TestScans(t *testing.T) { read.CheckScans(t, scans) }
func FuzzRead(f *testing.F)  { read.Fuzz(f, scans) }

func TestErrors(t *testing.T) {
	read.CheckErrors(t, map[string]string{
		"class A {}":                            "1:11: the spec has no %% before its directives",
		"%%\nD = a\n":                           "3:1: the spec has no %% before its rules",
		"%%\n%xstate A\n%%":                     "2:1: JLex has no directive %xstate",
		"%%\n%init{\n%%":                        "2:1: this %init{ has no %init}",
		"%%\nM = a{M}\n%%\n{M} { }":             "2:6: M is recursive: M -> M",
		"%%\nD = [0]\nM = [{D} x]\n%%\n{M} { }": "3:9: this blank in a macro would end the pattern that uses it",
		rules + "{M} { }":                       "3:1: the macro M is not defined",
		rules + "<S> a { }":                     "3:2: the state S is not declared",
		rules + "a return A;":                   "3:1: expected an action in braces after this pattern",
		rules + "a{ return A; }":                "3:2: expected a macro, such as {DIGIT}",
		rules + "a { return A;":                 "3:3: this { is never closed",
		rules + "(a { }":                        "3:1: this ( is never closed",
		rules + "[a\n":                          "3:1: this [ is never closed",
		rules + "\"a { }":                       "3:7: the line ends inside quotes",
		rules + "a$b { }":                       "3:2: $ can only end a pattern",
		rules + "<<EOF>> { }":                   "3:1: JLex has no <<EOF>> rules",
		rules + "<YYINITIAL> {\na { }\n}":       "3:13: JLex has no groups of rules in braces",
		"%%\nM =\n%%":                           "2:1: the macro M is empty",
		"%%\n= a\n%%":                           "2:1: expected a macro, a directive or %%",
		"%%\n%state ;\n%%":                      "2:8: expected the name of a state",
		rules + "<YYINITIAL a { }":              "3:12: expected > or a comma",
		rules + `\^1 { }`:                       `3:1: \^ needs a letter after it, to name a control character`,
		rules + `\xg { }`:                       "3:1: this escape needs hexadecimal digits",
		rules + "a\\\n{ }":                      "3:2: this backslash has nothing after it",
		rules + "a) { }":                        "3:2: this ) closes nothing",
		rules + "a| { }":                        "3:3: a pattern is missing here",
		rules + "a** { }":                       "3:3: * cannot stand here",
	})
}

func TestWarnings(t *testing.T) {
	read.CheckWarnings(t, map[string]string{
		"%%\nM = a | b\n%%\n{M} { }":    "2:7: JLex drops the rest of this macro, because a blank ends a pattern",
		"%%\nM = a // why\n%%\n{M} { }": "",
		rules + "[z-a] { }":             "3:3: this range runs backwards, so JLex drops the dash and its end",
		"%%\nUNUSED = [z-a]\n%%\na { }": "",
	})
}

func TestRefusals(t *testing.T) {
	const rule = "%%\na { }"
	read.CheckRefusals(t, map[string]string{
		"%%\nD [0-9]\n" + rule:       "2:1: JLex refuses a macro without =",
		"%%\n %line\n" + rule:        "2:1: JLex refuses a directive that is indented",
		"%%\n%{ int n; %}\n" + rule:  "2:11: JLex refuses a %} that does not start its line",
		"%%\n// the macros\n" + rule: "2:1: JLex refuses a comment outside Java code",
		"%%\n//OLD = a\n" + rule:     "",
		rules + "a { } /* why */":    "3:7: JLex refuses a comment outside Java code",
		rules + "é { }":              "3:1: JLex refuses a character beyond U+007F here",
		"%%\n%full\n%%\né { }":       "",
	})
}
