package lint_test

import (
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/engine/lint"
	"jmm/cmd/jmm-lex/internal/grammar/read"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

func TestCheck(t *testing.T) {
	const comment = `SKIP: { "/*" : C } <C> SKIP: { "*/" : DEFAULT | <~[]> }`
	const flexComment = "%x C\n%%\n\"{\" BEGIN(C);\n<C>\"}\" BEGIN(0);\n<C>.|\\n\n"
	for _, test := range []struct{ name, source, want, hint string }{
		{"a keyword after identifiers", "TOKEN: { <ID: ([\"a\"-\"z\"])+>\n| <IF: \"if\"> }",
			`2:4: IF can never win: ID, on line 1, comes first and also matches "if"`, ""},
		{"shadowed by two rules together", "%%\na ;\nb ;\n[ab] ;", `4:1: [ab] can never win: a, on line 2, comes first and also matches "a"`, ""},
		{"shadowed only in part", "%%\na ;\n[ab] ;", "", ""},
		{"shadowed in a state", "%x S\n%%\ns BEGIN(S);\n<S>. BEGIN(0); return A;\n<S>x ;", `5:4: x can never win: ., on line 4, comes first and also matches "x"`, `try "sx"`},
		{"shadowed in only one state", "%s S\n%%\n<S>a BEGIN(0); return A;\na BEGIN(S);", "", ""},
		{"shadowed with its context", "%%\nab ;\na/b ;", `3:1: a/b can never win: ab, on line 2, comes first and also matches "ab"`, ""},
		{"one part of a rule is shadowed", "%%\n\"+\" return PLUS;\n[+-] return yytext[0];", "", ""},
		{"a rule for nothing", `TOKEN: { <A: "\0"> | "b" }`, "1:11: A can never win: it matches nothing that a text file can hold", ""},
		{"EBNF's own white space", `skip = " " | "\t" | "\r" | "\n". A = "a".`, "", ""},

		{"the empty string", `TOKEN: { <A: ("a")*> }`, "1:11: A matches the empty string", `on "!" the scanner makes no progress`},
		{"the empty string in EBNF", `A = ["a"].`, "1:1: A matches the empty string", ""},

		{"a token named DEFAULT", `TOKEN: { <DEFAULT: "a"> }`,
			"1:11: JavaCC refuses a token named DEFAULT, which is the name of a lexical state", "rename it, say to DEFAULT_, which is shown as DEFAULT"},
		{"a token named as a state", `TOKEN: { <S: "a"> : S } <S> TOKEN: { "b" : DEFAULT }`, "1:11: JavaCC refuses a token named S, which is the name of a lexical state", ""},
		{"a token named in Java's words", `TOKEN: { <int: "a"> }`, "1:11: JavaCC refuses a token named int, which is a reserved word", ""},
		{"a token named in JavaCC's words", `TOKEN: { <SKIP: "a"> }`, "1:11: JavaCC refuses a token named SKIP, which is a reserved word", ""},
		{"names that JavaCC takes", `TOKEN: { <DEFAULT_: "a"> | <INT: "b"> | <options: "c"> }`, "", ""},

		{"never entered", `TOKEN: { "a" } <S> TOKEN: { "b" : DEFAULT }`, "1:17: the state S is never entered", ""},
		{"entered only by a loser", "%x S\n%%\n. ;\na BEGIN(S);",
			"1:4: the state S is never entered\n" + `4:1: a can never win: ., on line 3, comes first and also matches "a"`, ""},
		{"never left", `TOKEN: { "a" : S } <S> TOKEN: { "b" : S }`, "1:21: the state S is never left", `after "a"`},
		{"left by a pop", "%x S\n%%\na yy_push_state(S);\n<S>b yy_pop_state(); return B;", "", ""},
		{"entered and left by code", "%x S\n%%\na if (x) BEGIN(S);\n<S>b if (x) BEGIN(0);",
			"3:10: actions are not run, and these could change the scan: a conditional BEGIN (lines 3, 4)", ""},

		{"a comment of SKIPs", comment, `1:9: the input can end in the state C with no error, as "/*" does`, ""},
		{"a comment of MOREs", `MORE: { "/*" : C } <C> SKIP: { "*/" : DEFAULT } <C> MORE: { <~[]> }`, "", ""},
		{"a line comment", `SKIP: { "//" : C } <C> SKIP: { "\n" : DEFAULT | <~[]> }`, "", ""},
		{"a comment with <<EOF>>", "%x C\n%%\n\"{\" BEGIN(C);\n<C>\"}\" BEGIN(0);\n<C>.|\\n\n<C><<EOF>> return ERROR;", "", ""},
		{"an <<EOF>> that reports and stops", flexComment + `<C><<EOF>> { yyerror("open"); yyterminate(); }`, "", ""},
		{"an <<EOF>> that counts and returns 0", flexComment + `<C><<EOF>> { errors++; return 0; }`, "", ""},
		{"an <<EOF>> that only stops", flexComment + `<C><<EOF>> { BEGIN(0); yyterminate(); }`, `3:1: the input can end in the state C with no error, as "{" does`, ""},
		{"a comment with no rule for its text", `SKIP: { "/*" : C } <C> SKIP: { "*/" : DEFAULT }`, `1:9: the input can end in the state C with no error, as "/*" does`, ""},
		{"a state that leads on", `SKIP: { "+" : A } <A> SKIP: { "1" : B } <B> TOKEN: { "=" : DEFAULT }`, "", ""},
		{"a comment without <<EOF>>", "%x C\n%%\n\"{\" BEGIN(C);\n<C>\"}\" BEGIN(0);\n<C>.|\\n", `3:1: the input can end in the state C with no error, as "{" does`, ""},
		{"a comment in one rule", `SKIP: { <C: "/*" (~["*"])* "*/"> } TOKEN: { <DIV: "/"> | <STAR: "*"> }`,
			`1:10: C gives no error if it is never closed: "/*" scans as DIV STAR`, ""},
		{"whose opening is no token", `SKIP: { <C: "/*" (~["*"])* "*/"> } TOKEN: { <STAR: "*"> }`, "", ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			var got, hints []string
			for _, p := range lint.Check(readtest.Reader(read.Detect("", test.source).Read).Compile(t, test.source)) {
				got, hints = append(got, readtest.Describe(test.source, &p)), append(hints, p.Hint)
			}
			if strings.Join(got, "\n") != test.want || !strings.HasPrefix(strings.Join(hints, "\n"), test.hint) {
				t.Errorf("got  %q, with the hints %q\nwant %q, %q", got, hints, test.want, test.hint)
			}
		})
	}
}
