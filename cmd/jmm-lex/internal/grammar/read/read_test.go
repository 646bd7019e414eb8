package read

import "testing"

func TestDetect(t *testing.T) {
	for _, test := range []struct {
		path, source string
		want         Syntax
	}{
		{"a.jj", "", JavaCC},
		{"A.JJT", "", JavaCC},
		{"a.txt", "options {}\nPARSER_BEGIN( P )", JavaCC},
		{"a", `TOKEN : { "a" }`, JavaCC},
		{"a.l", "", Flex},
		{"a.txt", "%%\na return A;", Flex},
		{"a.lex", "%%\nx=y return A;\nb ;\n%%\nint main() {}", Flex},
		{"a.lex", "%%\nx=y return A;\n%%\nint main() {}", Flex},
		{"a.l", "%%\n%%\nint main() {}", Flex},
		{"a.lex", "%%\n%%\na*b { }", JLex},
		{"a.lex", "%%\r\nD = [0-9]\r\n%%\r\n{D} { }", JLex},
		{"a.l", "import a.b;\n%%\n%cup\n%%\na { }", JLex},
		{"a.flex", "%%\n%standalone\n%%\na { }", JLex},
		{"a.jlex", "", JLex},
		{"a.ebnf", "", EBNF},
		{"a.txt", "(* digits *)\ndigit = \"0\".", EBNF},
		{"A.java", "class A { int a = 1; }", Unknown},
	} {
		if got := Detect(test.path, test.source); got != test.want {
			t.Errorf("Detect(%q, %q) = %q, want %q", test.path, test.source, got, test.want)
		}
	}
}
