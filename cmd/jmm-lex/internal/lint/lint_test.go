package lint_test

import (
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/lextest"
	"jmm/cmd/jmm-lex/internal/lint"
	"jmm/cmd/jmm-lex/internal/notation"
)

func TestCheck(t *testing.T) {
	const comment = `SKIP: { "/*" : C } <C> SKIP: { "*/" : DEFAULT | <~[]> }`
	for _, test := range []struct{ name, source, want, hint string }{
		{"a keyword after identifiers", "TOKEN: { <ID: ([\"a\"-\"z\"])+>\n| <IF: \"if\"> }",
			`2:4: IF can never win: ID, on line 1, comes first and also matches "if"`, ""},
		{"shadowed by two rules together", "%%\na ;\nb ;\n[ab] ;", `4:1: [ab] can never win: a, on line 2, comes first and also matches "a"`, ""},
		{"shadowed only in part", "%%\na ;\n[ab] ;", "", ""},
		{"shadowed in a state", "%x S\n%%\ns BEGIN(S);\n<S>. BEGIN(0);\n<S>x ;", `5:4: x can never win: ., on line 4, comes first and also matches "x"`, `try "sx"`},
		{"shadowed in only one state", "%s S\n%%\n<S>a BEGIN(0);\na BEGIN(S);", "", ""},
		{"shadowed with its context", "%%\nab ;\na/b ;", `3:1: a/b can never win: ab, on line 2, comes first and also matches "ab"`, ""},
		{"one part of a rule is shadowed", "%%\n\"+\" return PLUS;\n[+-] return yytext[0];", "", ""},
		{"a rule for nothing", `TOKEN: { <A: []> | "b" }`, "1:11: A can never win: it matches nothing that a text file can hold", ""},
		{"EBNF's own white space", `skip = " " | "\t" | "\r" | "\n". A = "a".`, "", ""},

		{"the empty string", `TOKEN: { <A: ("a")*> }`, "1:11: A matches the empty string", `on "!" the scanner makes no progress`},
		{"the empty string in EBNF", `A = ["a"].`, "1:1: A matches the empty string", ""},

		{"never entered", `TOKEN: { "a" } <S> TOKEN: { "b" : DEFAULT }`, "1:17: the state S is never entered", ""},
		{"entered only by a loser", "%x S\n%%\n. ;\na BEGIN(S);",
			"1:4: the state S is never entered\n" + `4:1: a can never win: ., on line 3, comes first and also matches "a"`, ""},
		{"never left", `TOKEN: { "a" : S } <S> TOKEN: { "b" : S }`, "1:21: the state S is never left", `after "a"`},
		{"left by a pop", "%x S\n%%\na yy_push_state(S);\n<S>b yy_pop_state();", "", ""},
		{"entered and left by code", "%x S\n%%\na if (x) BEGIN(S);\n<S>b if (x) BEGIN(0);",
			"3:10: actions are not run, and these could change the scan: a conditional BEGIN (lines 3, 4)", ""},

		{"a comment of SKIPs", comment, `1:9: the input can end in the state C with no error, as "/*" does`, ""},
		{"a comment of MOREs", `MORE: { "/*" : C } <C> SKIP: { "*/" : DEFAULT } <C> MORE: { <~[]> }`, "", ""},
		{"a line comment", `SKIP: { "//" : C } <C> SKIP: { "\n" : DEFAULT | <~[]> }`, "", ""},
		{"a comment with <<EOF>>", "%x C\n%%\n\"{\" BEGIN(C);\n<C>\"}\" BEGIN(0);\n<C>.|\\n\n<C><<EOF>> return ERROR;", "", ""},
		{"a comment without <<EOF>>", "%x C\n%%\n\"{\" BEGIN(C);\n<C>\"}\" BEGIN(0);\n<C>.|\\n", `3:1: the input can end in the state C with no error, as "{" does`, ""},
		{"a comment in one rule", `SKIP: { <C: "/*" (~["*"])* "*/"> } TOKEN: { <DIV: "/"> | <STAR: "*"> }`,
			`1:10: C gives no error if it is never closed: "/*" scans as DIV STAR`, ""},
		{"whose opening is no token", `SKIP: { <C: "/*" (~["*"])* "*/"> } TOKEN: { <STAR: "*"> }`, "", ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			var got, hints []string
			for _, p := range lint.Check(lextest.Reader(notation.Detect("", test.source).Read).Compile(t, test.source)) {
				got, hints = append(got, lextest.Describe(test.source, &p)), append(hints, p.Hint)
			}
			if strings.Join(got, "\n") != test.want || !strings.HasPrefix(strings.Join(hints, "\n"), test.hint) {
				t.Errorf("got  %q, with the hints %q\nwant %q, %q", got, hints, test.want, test.hint)
			}
		})
	}
}
