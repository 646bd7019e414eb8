package load_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/load"
	"jmm/cmd/jmm-lex/internal/grammar/read"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const spec = "%%\r\n[a-z]+ return WORD;\r\n"
	utf16 := strings.Join(strings.Split(spec, ""), "\x00") + "\x00"
	for _, test := range []struct{ name, text, wantError string }{
		{"a byte-order mark", "\ufeff" + spec, ""},
		{"UTF-16", "\xff\xfe" + utf16, ""},
		{"UTF-16 without a mark", utf16, ""},
		{"Latin-1 in a comment", "/* caf\xe9 */\n" + spec, ""},
		{"Latin-1 in a pattern", spec + "caf\xe9 ;", "holds bytes that are not UTF-8"},
		{"no grammar", "class A {}", "does not look like a grammar"},
		{"too large", spec + strings.Repeat("\n", 8<<20), "larger than 8 MB"},
	} {
		path := filepath.Join(t.TempDir(), "g.txt")
		if err := os.WriteFile(path, []byte(test.text), 0o666); err != nil {
			t.Fatal(err)
		}
		switch f, err := load.Grammar(path, read.Unknown); {
		case err != nil && (test.wantError == "" || !strings.Contains(err.Error(), test.wantError)):
			t.Errorf("%s: %v", test.name, err)
		case err == nil && (test.wantError != "" || f.Grammar.Expression("WORD") == nil):
			t.Errorf("%s: read with the kinds %v", test.name, f.Grammar.Kinds)
		}
	}
}
