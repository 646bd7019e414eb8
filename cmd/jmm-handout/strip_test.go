package main

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
)

const answer = "// Exercise 3.1: a task.\nvar x = strings.Repeat(u.Version, int(token.EOF))\n// End of exercise 3.1.\n"

func TestStripMendsImports(t *testing.T) {
	const note = "\n// TODO(exercise 3.1): a task.\n"
	for imports, want := range map[string]string{
		"import (\n\t\"strings\"\n\tu \"unicode\"\n)\n": "",
		"import (\n\t\"strings\"\n\n\t\"jmm/token\"\n)\n": "\nimport (\n\t\"jmm/token\"\n)" +
			keepingImports + "var _ token.Kind\n",
	} {
		got, err := newStripper(nil).strip("a.go", "package p\n\n"+imports+"\n"+answer)
		if diff := cmp.Diff("package p\n"+want+note, string(got)); diff != "" || err != nil {
			t.Errorf("%v\n%s", err, diff)
		}
	}
}

func TestABadMarkHandsOutNothing(t *testing.T) {
	for _, slip := range [][2]string{
		{"// Exercise", "//exercise"}, {"Exercise 3.1", "Exercise 3"}, {"End of", "end of"}, {"3.1.", "3.2."},
	} {
		src := "package p\n" + strings.Replace(answer, slip[0], slip[1], 1)
		if got, err := newStripper(nil).strip("a.go", src); err == nil {
			t.Errorf("with %s, students get\n%s", slip[1], got)
		}
	}
}

func TestLinksLeadOnlyToWhatStudentsHave(t *testing.T) {
	files := map[string][]byte{
		pages[0]: []byte("[a](../scanner) [`b`](speed.md#top) ![c](c.svg \"title\") " +
			"`[d](e)` [f](https://go.dev)"),
		"scanner/a.go": nil,
	}
	err := mendLinks(fstest.MapFS{"docs/c.svg": {Data: []byte("<svg/>")}}, files)
	want := "[a](../scanner) `b` ![c](c.svg \"title\") `[d](e)` [f](https://go.dev)"
	if got := string(files[pages[0]]); got != want || string(files["docs/c.svg"]) != "<svg/>" || err != nil {
		t.Errorf("got %s and %v", got, err)
	}
}
