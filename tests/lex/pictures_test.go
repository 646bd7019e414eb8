//go:build peers

package lex

import (
	"encoding/xml"
	"fmt"
	"html"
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
	want := []string{"Syntax tree", "NFA", "Subset construction", "DFA", "Partitions", "Minimal DFA"}
	if !slices.Equal(headings, want) {
		t.Errorf("the headings are %q, want %q", headings, want)
	}
	if n := len(regexp.MustCompile(`<figure[^>]*><svg`).FindAllString(dom, -1)); n != 4 {
		t.Errorf("the page has %d pictures, want 4", n)
	}
	if found := regexp.MustCompile(`<script|<link|src=|href=`).FindString(dom); found != "" {
		t.Errorf("the page has %s", found)
	}
}

// Exercise 2.7h has the widest NFA of the book. On every screen, each figure
// must show one picture, which fits and has not shrunk to less than half.
func TestPicturesFitTheScreen(t *testing.T) {
	dependOnCheckout(t)
	dir := t.TempDir()
	page := lex(t, dir, "explain", "((aa)*(ab)*(ba)*(bb)*)*")
	const measure = `<script>
		const good = svg => {
			const shown = svg.getBoundingClientRect();
			return shown.right <= innerWidth && shown.width >= svg.width.baseVal.value / 2;
		};
		const visible = [...document.querySelectorAll("svg")].filter(svg => svg.getBoundingClientRect().width > 0);
		parent.document.title += " " + visible.length + "/" + visible.filter(good).length;
	</script>`
	frames := "<title>shown/good</title>"
	for _, width := range []int{360, 700, 1000, 1400} {
		frames += fmt.Sprintf(`<iframe width="%d" srcdoc="%s"></iframe>`, width, html.EscapeString(page+measure))
	}
	if err := os.WriteFile(filepath.Join(dir, "frames.html"), []byte(frames), 0o666); err != nil {
		t.Fatal(err)
	}
	dom := run(t, dir, "chromium", "--headless", "--no-sandbox", "--disable-background-networking",
		"--user-data-dir="+filepath.Join(dir, "profile"), "--dump-dom", "frames.html")
	if got := regexp.MustCompile(`shown/good[^<]*`).FindString(dom); got != "shown/good 4/4 4/4 4/4 4/4" {
		t.Errorf("got %s, want 4/4 on each screen", got)
	}
}

// The pictures have every character that TeX treats specially, captions, and
// arrows longer than TikZ can bend.
func TestTeXCompilesTikZ(t *testing.T) {
	dependOnCheckout(t)
	dir := t.TempDir()
	files := map[string]string{
		"alone.tex": lex(t, dir, "min", `[%#&~^{}\\$_]*"\\end{document}"[é漢ω]`, "--format", "tikz"),
		"large.tex": lex(t, dir, "min", "@j--", "--format", "tikz"),
		"paper.tex": `\documentclass{article}\usepackage{tikz}\begin{document}
			\input{alone}\par\input{large}\par\typeout{still going}\end{document}`,
	}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for name, want := range map[string]string{"alone.tex": "(1 page", "paper.tex": "still going"} {
		log := run(t, dir, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", name)
		if !strings.Contains(log, want) || strings.Contains(log, "Overfull") {
			t.Errorf("%s is cut short or does not fit the page:\n%s", name, log)
		}
	}
}
