package ebnf_test

import (
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/read/ebnf"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

var read = readtest.Reader(ebnf.Read)

var scans = []readtest.Scan{
	{"a rule that is used is no token",
		`(* numbers *) real = digit {digit} "." [("+" | "-") digit]. digit = "0" | ... | "9".`,
		"12. 3.+4 5", "real(12.) real(3.+4) !no-match"},
	{"ranges among choices", `X = "_" | "a" | ... | "c" | "x" | … | "z".`, "_bdy", "X(_) X(b) !illegal-character X(y)"},
	{"first on a tie", `IF = "if". ID = "i" {"f"}.`, "if iff", "IF(if) ID(iff)"},
	{"quotes", `A = """" '"' "\"" "'" 'a''b'.`, `"""'a'b`, `A("""'a'b)`},
	{"backslashes", `A = "\" "\\" "\t\u00e9".`, "\\\\\té", "A(\\\\\té)"},
	{"skip", `A = "a". skip = "#" {"a"}.`, "a #aa\r\n\ta", "A(a) A(a)"},
	{"a token may be white space", `A = "a". NL = "\n".`, "a \na", "A(a) NL(\n) A(a)"},
	{"ISO's marks", `N = d, {d}; d = "0" | "1";`, "10 1", "N(10) N(1)"},
	{"Go's marks", "/* words */ W = \"a\" … \"c\" { \"0\" ... \"9\" | `\\` | `\"` } . // the end", `b1\"`, `W(b1\")`},
	{"no empty match", `A = {"a"}.`, "ab", "A(a) !illegal-character"},
}

func TestScans(t *testing.T) { read.CheckScans(t, scans) }
func FuzzRead(f *testing.F)  { read.Fuzz(f, scans) }

func TestErrors(t *testing.T) {
	read.CheckErrors(t, map[string]string{
		``:                              "1:1: the grammar has no rules that match text",
		`a = "(" a ")".`:                "1:9: a is recursive: a -> a",
		`T = a. a = b. b = c. c = [a].`: "1:27: a is recursive: a -> b -> c -> a",
		`= "a".`:                        `1:1: expected the name of a rule, not "="`,
		`a = "a" ).`:                    `1:9: expected | or a period, not ")"`,
		`a = "a" |`: "1:10: expected a name, " +
			"a quoted text or an opening bracket, but the grammar ends",
		`a = b.`:                 "1:5: b is not defined",
		"a = \"a\".\na = \"b\".": "2:1: a is already defined, on line 1",
		"a = \"a\"\nb = \"b\".":  "1:8: the rule a needs a period or a semicolon at its end",
		`a ::= "a".`:             "1:1: this rule is in BNF, which is not read",
		`<a> ::= "a"`:            "1:1: this rule is in BNF, which is not read",
		`a: "a".`:                `1:2: expected = after a, not ":"`,
		`one digit = "1";`:       "1:1: the name of a rule cannot have a blank in it",
		`a = "a" | .`:            `1:11: expected a name, a quoted text or an opening bracket, not "."`,
		`a = { "a" ].`:           `1:11: expected } to close the { on line 1, not "]"`,
		`a = b ... "z".`:         `1:7: a range is written "a" ... "z", or "a" | ... | "z"`,
		`a = "a" … b.`:           `1:11: expected a character in quotes, to end the range, not "b"`,
		`a = "a" | ... "z".`:     `1:15: expected | after ..., not "\""`,
		`a = /* any letter */ .`: "1:1: the rule a is empty",
		`a = "a", ;`:             `1:10: expected a name, a quoted text or an opening bracket, not ";"`,
		`a = b - "c";`:           "1:7: ISO's exceptions with - are not read",
		"a = `a.":                "1:5: this quoted text is never closed",
		`a = "ab" | ... | "z".`:  "1:5: each end of a range must be one character in quotes",
		`a = "z" | ... | "a".`:   "1:5: this range runs backwards",
		`a = "a.`:                "1:5: this quoted text is never closed",
		`a = "\q".`:              "1:6: this is not an escape",
		`a = "a". (* open`:       "1:10: this comment is never closed",
		`EOF = "a".`:             "1:1: a token cannot be named EOF, which is the end of the input",
	})
}
