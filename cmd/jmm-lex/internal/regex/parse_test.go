package regex

import (
	"errors"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/problem"
)

// dump writes a tree with every operator in front of its operands.
func dump(n *Node) string {
	if len(n.Subs) == 0 {
		return n.Sign()
	}
	parts := []string{n.Sign()}
	for _, sub := range n.Subs {
		parts = append(parts, dump(sub))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

var wellFormed = []struct{ text, tree string }{
	{`(a|b)a*b`, `(· (| a b) (* a) b)`},
	{`a|b|c`, `(| (| a b) c)`},
	{`ab|c+d?`, `(| (· a b) (· (+ c) (? d)))`},
	{" ( a |\tb ) * \n", `(* (| a b))`},
	{`a**`, `(* (* a))`},
	{`^a$'-,`, `(· ^ a $ ' - ,)`},
	{`ε|ϵ|()|( )|""`, `(| (| (| (| ε ε) ε) ε) ε)`},
	{`∅[]`, `(· ∅ ∅)`},
	{`a{2}b{2,}c{ 0 , 3 }`, `(· ({2} a) ({2,} b) ({0,3} c))`},
	{`.\.`, `(· . \.)`},
	{`[a-cx][a..cx]`, `(· [a-cx] [a-cx])`},
	{`[-a][a-][.][a..]`, `(· [\-a] [\-a] \. [.a])`},
	{`[^a-c][^][^\n]`, `(· [^a-c] [^] .)`},
	{`[ \t][ -~][\]\[^]`, `(· [\t ] [ -~] [\[\]\^])`},
	{`[\d_]\s\W`, `(· [0-9_] [\t\n\f\r ] [^0-9A-Z_a-z])`},
	{`\n\x41\u0042\u{1F600}\ud83d\ude00\ud83d`, `(· \n A B 😀 😀 \u{D83D})`},
	{`\ε\∅\ \\\@`, `(· \ε \∅ [ ] \\ @)`},
	{`"a* \""+`, `(+ (· a \* [ ] \"))`},
	{"\x1b\u202e\u0301", `(· \x1B \u{202E} \u{301})`},
}

func TestParse(t *testing.T) {
	for _, test := range wellFormed {
		tree, err := Parse(test.text)
		if err != nil {
			t.Errorf("Parse(%q): %v", test.text, err)
		} else if got := dump(tree); got != test.tree {
			t.Errorf("Parse(%q) = %s, want %s", test.text, got, test.tree)
		}
	}
}

// A § marks the place of the error.
var malformed = []struct{ text, reason string }{
	{` §`, "is empty"},
	{`a§(b`, "( is never closed"},
	{`§(`, "( is never closed"},
	{`ab§)`, ") closes nothing"},
	{`§)`, ") closes nothing"},
	{`a§]`, "] closes nothing"},
	{`a§}`, "} closes nothing"},
	{`(a§|)`, "nothing follows this |"},
	{`a§||b`, "nothing follows this |"},
	{`(§|a)`, "nothing comes before"},
	{`a|§*`, "nothing for this * to repeat"},
	{`(§?:a)`, "nothing for this ? to repeat"},
	{`§{2}`, "nothing for these counts"},
	{`a§{,2}`, "neither {name} nor {n,m}"},
	{`a{2§x}`, "is written {n}"},
	{`a§{3,2}`, "wrong way round"},
	{`a{§1001}`, "at most 1000"},
	{`a{1,§99999999999999999999}`, "at most 1000"},
	{`é§{digit}`, "digit has not been defined"},
	{`§[a-z`, "[ is never closed"},
	{`[§z-a]`, "wrong way round"},
	{`[§\d-z]`, "one character"},
	{`[a§ - z]`, "without blanks"},
	{`[a§ .. z]`, "without blanks"},
	{`[§[:alpha:]]`, "POSIX"},
	{`a§"bc`, `" is never closed`},
	{`a§\`, `nothing follows this \`},
	{`§\b`, `\b is not an escape`},
	{`(a)§\1`, `\1 is not an escape`},
	{`§\x4`, "hexadecimal"},
	{`§\u{110000}`, "hexadecimal"},
	{`§\u{}`, "hexadecimal"},
	{`§\u{41`, "hexadecimal"},
	{"a§\xff", "not UTF-8"},
	{`(a{1000})§{1000}`, "too large"},
	{strings.Repeat("(", MaxNesting) + "§(a", "nested at most"},
}

func checkError(t *testing.T, marked, reason string, read func(string) error) {
	t.Helper()
	err := read(strings.Replace(marked, "§", "", 1))
	got, ok := errors.AsType[*problem.Problem](err)
	if !ok || got.Span.Start != strings.Index(marked, "§") || !strings.Contains(got.Message, reason) {
		t.Errorf("%.40q: got %#v, want %q at the mark", marked, err, reason)
	}
}

func TestMalformed(t *testing.T) {
	for _, test := range malformed {
		checkError(t, test.text, test.reason, func(text string) error {
			_, err := Parse(text)
			return err
		})
	}
}

func TestDefinitions(t *testing.T) {
	var d Reader
	define := func(text string) error {
		_, err := d.Define(text)
		return err
	}
	for _, text := range []string{"digit=[0-9]", " sign = \\+|- ", "int={sign}?{digit}+", "big=a{1000}{150}"} {
		if err := define(text); err != nil {
			t.Fatal(err)
		}
	}
	tree, _, err := d.Parse("{ int }{2}")
	if want := `({2} (· (? (| \+ -)) (+ [0-9])))`; err != nil || dump(tree) != want {
		t.Errorf("got %v, %v; want %s", tree, err, want)
	}
	checkError(t, "§digit=a", "defined twice", define)
	checkError(t, "x=a§{x}", "has not been defined", define)
	checkError(t, "x§", "a definition is", define)
	checkError(t, "§1=a", "a definition is", define)
	checkError(t, "x={big}§{big}", "too large", define)
}

func TestParseAlphabet(t *testing.T) {
	for text, want := range map[string]string{
		"ba": "[ab]", "a-z01": "[01a-z]", "[a,b]": "[,ab]", "[^]": "[^]", "": "[]",
	} {
		if set, err := ParseAlphabet(text); err != nil || set.Class() != want {
			t.Errorf("ParseAlphabet(%q) = %v, %v; want %s", text, set, err, want)
		}
	}
	read := func(text string) error {
		_, err := ParseAlphabet(text)
		return err
	}
	checkError(t, "a§,b", "nothing between them", read)
	checkError(t, "[a]§[b]", "single class", read)
}

func TestString(t *testing.T) {
	for text, want := range map[string]string{
		`((a)(b))|((c))`: `ab|c`,
		`(a|b)(cd)*`:     `(a|b)(cd)*`,
		`"@-"`:           `\@-`,
		`[-]a`:           `\-a`,
		`[\x00-\x20]`:    `[\x00-\x20]`,
	} {
		if tree, err := Parse(text); err != nil || tree.String() != want {
			t.Errorf("Parse(%q) prints as %v, %v; want %s", text, tree, err, want)
		}
	}
	if got, want := Quote([]rune{'a', '"', '\\', '\n', ' ', 'ε', 0xD800}), `"a\"\\\n ε\u{D800}"`; got != want {
		t.Errorf("Quote = %s, want %s", got, want)
	}
}

// Any text gets an error with a place in it, or a tree that prints as something
// that reads back and prints the same.
func FuzzParse(f *testing.F) {
	for _, test := range wellFormed {
		f.Add(test.text)
	}
	for _, test := range malformed {
		f.Add(strings.Replace(test.text, "§", "", 1))
	}
	for _, test := range asBooksPrint {
		f.Add(test.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, notation := range []Notation{Default, Book, JFLAP} {
			checkReadsBack(t, notation, text)
		}
	})
}

func checkReadsBack(t *testing.T, notation Notation, text string) {
	t.Helper()
	tree, found, err := readerOf(t, notation).Parse(text)
	if e, ok := errors.AsType[*problem.Problem](err); ok {
		found = append(found, *e)
	} else if err != nil {
		t.Fatalf("the error %#v has no place", err)
	}
	for _, p := range found {
		if p.Span.Start < 0 || p.Span.Start > p.Span.End || p.Span.End > len(text) {
			t.Fatalf("%+v is outside the text", p)
		}
	}
	if err != nil {
		return
	}
	printed := tree.String()
	again, err := Parse(printed)
	if err != nil && strings.Contains(err.Error(), "nested") {
		return // "ab"* prints as (ab)*, one level deeper
	}
	if err != nil || again.String() != printed {
		t.Fatalf("%q prints as %q, which reads back as %v, %v", text, printed, again, err)
	}
}
