//go:build peers

package tests

import (
	"bufio"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"jmm/diag"
	"jmm/scanner"
	"jmm/tests/internal/harness"
	"jmm/token"
)

// javacNames has the kinds that javac names otherwise, underscores apart.
var javacNames = map[string]string{
	"TEXT_BLOCK": "STRINGLITERAL", "LCURLY": "LBRACE", "RCURLY": "RBRACE", "LBRACK": "LBRACKET", "RBRACK": "RBRACKET",
	"AT": "MONKEYS_AT", "COLON_COLON": "COLCOL", "QUESTION": "QUES", "ASSIGN": "EQ", "EQUAL": "EQEQ",
	"NOT_EQUAL": "BANGEQ", "GE": "GTEQ", "LE": "LTEQ", "LNOT": "BANG", "LAND": "AMPAMP", "LOR": "BARBAR",
	"INC": "PLUSPLUS", "DEC": "SUBSUB", "NOT": "TILDE", "MINUS": "SUB", "DIV": "SLASH", "REM": "PERCENT",
	"AND": "AMP", "OR": "BAR", "XOR": "CARET", "ALSHIFT": "LTLT", "ARSHIFT": "GTGT", "LRSHIFT": "GTGTGT",
}

func javacName(kind string) string {
	if operator, ok := strings.CutSuffix(kind, "_ASSIGN"); ok {
		return javacName(operator) + "EQ"
	}
	if name, ok := javacNames[kind]; ok {
		return name
	}
	return strings.ReplaceAll(kind, "_", "")
}

// javacValue writes a token's value as tests/peers/JavacTokens.java does.
func javacValue(t token.Token) string {
	switch t.Kind {
	case token.INT_LITERAL, token.LONG_LITERAL:
		if n, err := scanner.IntValue(t); err == nil {
			return strconv.FormatInt(n, 10)
		}
	case token.FLOAT_LITERAL, token.DOUBLE_LITERAL:
		if x, err := scanner.FloatValue(t); err == nil || strings.Contains(err.Error(), "too small") {
			return strconv.FormatUint(math.Float64bits(x), 16)
		}
	case token.IDENTIFIER, token.CHAR_LITERAL, token.STRING_LITERAL, token.TEXT_BLOCK:
		if runes, err := scanner.Runes(t); err == nil {
			units := []byte("x")
			for c := range runes {
				if high, low := utf16.EncodeRune(c); c > 0xFFFF {
					units = fmt.Appendf(units, "%04x%04x", high, low)
				} else {
					units = fmt.Appendf(units, "%04x", c)
				}
			}
			return string(units)
		}
	default:
		return "-"
	}
	return "none"
}

// verdict is what a scanner made of a file.
type verdict struct {
	rows   []string
	failed bool
}

func ourVerdict(src string) (v verdict, warnings int) {
	s := scanner.New(src, scanner.Options{Dialect: token.Java})
	for t := range s.All() {
		v.rows = append(v.rows,
			fmt.Sprintf("%s %d %d %s", javacName(t.Kind.String()), t.Offset, t.End(), javacValue(t)))
	}
	for _, d := range s.Diagnostics() {
		if d.Severity == diag.Error {
			v.failed = true
		} else {
			warnings++
		}
	}
	return v, warnings
}

// askJavac calls visit with javac's verdict on each file.
func askJavac(t *testing.T, jdk harness.JDK, paths []string, visit func(path string, v verdict)) {
	t.Helper()
	cmd := exec.Command(jdk.Tool("java"), harness.JavacTokens(root, "dump")...)
	cmd.Stdin, cmd.Stderr = strings.NewReader(strings.Join(paths, "\n")), os.Stderr
	out, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	lines := bufio.NewScanner(out)
	lines.Buffer(nil, 1<<26)
	var v verdict
	done := 0
	for lines.Scan() {
		switch line := lines.Text(); line[:2] {
		case "F ":
			v = verdict{}
		case "E ":
			v.failed = line != "E 0"
			visit(paths[done], v)
			done++
		default:
			v.rows = append(v.rows, line)
		}
	}
	must(t, lines.Err())
	must(t, cmd.Wait())
	if done != len(paths) {
		t.Fatalf("javac answered for %d files of %d", done, len(paths))
	}
}

func firstDifference(want, got []string) string {
	for i := range max(len(want), len(got)) {
		if w, g := want[i:min(i+1, len(want))], got[i:min(i+1, len(got))]; !slices.Equal(w, g) {
			return fmt.Sprintf("token %d: javac has %.200q, we have %.200q", i, w, g)
		}
	}
	return ""
}

func TestJDKSourcesAgreeWithJavac(t *testing.T) {
	jdk, err := harness.FindJDK()
	must(t, err)
	paths, err := jdk.Unpack(t.TempDir())
	must(t, err)
	tokens, warnings := 0, 0
	askJavac(t, jdk, paths, func(path string, want verdict) {
		got, warned := ourVerdict(readFile(t, path))
		if diff := firstDifference(want.rows, got.rows); diff != "" || got.failed || want.failed {
			t.Errorf("%s: errors %t, and in javac %t; %s", path, got.failed, want.failed, diff)
		}
		tokens, warnings = tokens+len(got.rows), warnings+warned
	})
	t.Logf("JDK %d: %d files, %d tokens, %d warnings", jdk.Version, len(paths), tokens, warnings)
	if warnings*200 > len(paths) {
		t.Errorf("%d warnings in %d files are not rare", warnings, len(paths))
	}
}

var (
	snippets = []string{
		"int a = 0x1F + 0b10_1L - 017 * 1_000;", "double d = 1.5e-3 + .5f + 0x1.8p+1 + 09.5 + 2D + 3.4028235e38f;",
		`char c = 'a', q = '\'', o = '\377', u = '\u0041';`, `String s = "a\tb\\\"\0\s" + "\\u0041" + "";`,
		"s = \"\"\"\n   a \"b\" \\\n    c\\n \n\n  \\\"\"\" \"\"\";", "a /* b */ c /**/ d // e\nf /** g **/ h",
		"a >>>= b << c -> d :: e ? f : g != h ... @i", `int \u0061b = größe + $_ + \uD835\uDC00 + 2147483647;`,
	}
)

func mutate(random *rand.Rand, text string) string {
	chars := []rune(text)
	for range 1 + random.IntN(3) {
		at := random.IntN(len(chars))
		var insert []rune
		switch random.IntN(5) {
		case 0:
		case 1:
			insert = []rune(fmt.Sprintf(`\u%04x`, chars[at]&0xFFFF))
		case 2:
			insert = []rune(pieces[random.IntN(len(pieces))])
		default:
			insert = append([]rune(pieces[random.IntN(len(pieces))]), chars[at])
		}
		chars = slices.Replace(chars, at, at+1, insert...)
	}
	return string(chars)
}

// isListedDifference reports whether docs/languages.md explains why only one of
// us finds an error: a backslash after half a surrogate pair, two dots in a
// row, or a wrong digit for the base.
func isListedDifference(src string, javac verdict, jdk harness.JDK) bool {
	// An older javac leaves an emoji in a character literal to its parser.
	if strings.Contains(src, `\uD83D\\`) || jdk.Version < 25 && strings.Contains(src, "'🐢'") {
		return true
	}
	s := scanner.New(src, scanner.Options{Dialect: token.Java})
	previous := token.Token{}
	for t := range s.All() {
		if javac.failed && t.Kind != token.ELLIPSIS && previous.Kind == token.DOT && previous.End() == t.Offset &&
			(strings.HasPrefix(t.Text, ".") || strings.HasPrefix(t.Text, `\u002e`)) {
			return true
		}
		previous = t
	}
	return !javac.failed && !slices.ContainsFunc(s.Diagnostics(), func(d diag.Diagnostic) bool {
		return d.Severity == diag.Error && !strings.Contains(d.Message, "an 8 or a 9") &&
			!strings.Contains(d.Message, "other than 0 and 1")
	})
}

func TestMutationsAgreeWithJavac(t *testing.T) {
	jdk, err := harness.FindJDK()
	must(t, err)
	dir, random := t.TempDir(), rand.New(rand.NewPCG(1, 2))
	var paths []string
	for i := range 40000 {
		paths = append(paths, filepath.Join(dir, strconv.Itoa(i)))
		writeFile(t, paths[i], mutate(random, snippets[i%len(snippets)]))
	}
	sound := 0
	askJavac(t, jdk, paths, func(path string, want verdict) {
		src := readFile(t, path)
		switch got, _ := ourVerdict(src); {
		case got.failed != want.failed && !isListedDifference(src, want, jdk):
			t.Errorf("%q: errors %t, but in javac %t", src, got.failed, want.failed)
		case !got.failed && !want.failed:
			sound++
			if diff := firstDifference(want.rows, got.rows); diff != "" {
				t.Errorf("%q: %s", src, diff)
			}
		}
	})
	if sound < len(paths)/5 || sound > len(paths)*4/5 {
		t.Errorf("%d mutations of %d are sound, which tests one side too little", sound, len(paths))
	}
}
