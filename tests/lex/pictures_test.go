//go:build peers

package lex

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// svgTexts returns the texts that a picture shows.
func svgTexts(t *testing.T, svg string) []string {
	t.Helper()
	var picture struct {
		Texts []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal([]byte(svg), &picture); err != nil {
		t.Fatal(err)
	}
	return picture.Texts
}

func TestGraphvizShowsLabelsAsTheyAre(t *testing.T) {
	dependOnCheckout(t)
	got := svgTexts(t, lex(t, "", "min", `\"<&\\\n[&;a-z]é`, "--format", "svg"))
	for _, want := range []string{`"`, `<`, `&`, `\\`, `\n`, `[&;a-z]`, `é`} {
		if !slices.Contains(got, want) {
			t.Errorf("the picture shows %q, without %s", got, want)
		}
	}
}

// The tutorial says how each of its pictures was made. Graphviz's versions lay
// them out differently, so only their texts are compared.
func TestTheTutorialsPicturesAreCurrent(t *testing.T) {
	dependOnCheckout(t)
	for _, stage := range []string{"nfa", "dfa", "min"} {
		stored, err := os.ReadFile(filepath.Join("..", "..", "docs", "pictures", "example-"+stage+".svg"))
		if err != nil {
			t.Fatal(err)
		}
		got, want := svgTexts(t, string(stored)), svgTexts(t, lex(t, "", stage, "(a|b)a*b", "--format", "svg"))
		if len(want) == 0 || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
			t.Errorf("the picture for %s shows %q, want %q", stage, got, want)
		}
	}
}

func TestThePageInChromium(t *testing.T) {
	dependOnCheckout(t)
	dir := t.TempDir()
	lex(t, dir, "explain", `(a|b)*baa|"</svg><script>"[\]&\\]`, "-o", "page.html")
	dom := run(t, dir, "chromium", "--headless", "--no-sandbox", "--disable-background-networking",
		"--user-data-dir="+filepath.Join(dir, "profile"), "--dump-dom", "page.html")

	var headings []string
	for _, match := range regexp.MustCompile(`<h2>([^<]*)`).FindAllStringSubmatch(dom, -1) {
		headings = append(headings, strings.TrimSpace(match[1]))
	}
	if want := []string{"Syntax tree", "NFA", "Subset construction", "DFA", "Partitions", "Minimal DFA"}; !slices.Equal(headings, want) {
		t.Errorf("the headings are %q, want %q", headings, want)
	}
	if n := strings.Count(dom, "<figure><svg"); n != 4 {
		t.Errorf("the page has %d pictures, want 4", n)
	}
	if found := regexp.MustCompile(`<script|<link|src=|href=`).FindString(dom); found != "" {
		t.Errorf("the page has %s", found)
	}
}
